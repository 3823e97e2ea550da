import { useState } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useData, type Loadable } from '../../api/use-data';
import type { Solve } from '../plan/solving/use-solving';
import { useScenario } from '../shell/scenario';

const OUTLINE = graphql(`
  fragment PlanOutline on Plan {
    id
    status
    prize
    elapsedMinutes
    distanceMetres
    cost
    travelIsEstimated
  }
`);

const PLAN_HISTORY = graphql(
  `
    query PlanHistory($id: ID!, $first: Int!) {
      scenario(id: $id) {
        workingPlanHistory(first: $first) {
          totalCount
          nodes {
            version
            createdAt
            by: createdBy
            change {
              added: addedLenderKeys
              removed: removedLenderKeys
              moved: movedLenderKeys
              retimed: retimedLenderKeys
            }
            plan {
              ...PlanOutline
            }
          }
        }
        solves(first: $first) {
          totalCount
          nodes {
            id
            state
            createdAt
            by: startedBy
            plan {
              ...PlanOutline
            }
          }
        }
      }
    }
  `,
  [OUTLINE],
);

/** A version of the working plan, or a solve. */
export interface Entry {
  id: string;
  createdAt: string;
  by: string;
  plan: ResultOf<typeof OUTLINE> | null;
  version?: number;
  /** The keys of the lenders that a version touched. */
  change?: Record<'added' | 'removed' | 'moved' | 'retimed', string[]>;
  state?: Solve['state'];
}

const FIRST_SHOWN = 30;
const MOST_SHOWN = 1000;

/** Newest first. */
export function usePlanHistory(): Loadable<{ entries: Entry[]; hasMore: boolean }> & {
  showMore: () => void;
} {
  const { id } = useScenario();
  const [first, setFirst] = useState(FIRST_SHOWN);
  const answer = useData(PLAN_HISTORY, { id, first }, { keepsLast: true });
  const scenario = answer.data?.scenario;
  const showMore = (): void => setFirst(Math.min(first * 3, MOST_SHOWN));
  if (!scenario) return { ...answer, data: undefined, showMore };
  const { workingPlanHistory: versions, solves } = scenario;
  const entries = [
    ...versions.nodes.map((node) => ({ ...node, id: node.plan.id })),
    ...solves.nodes,
  ]
    .sort((one, other) => other.createdAt.localeCompare(one.createdAt))
    .slice(0, first);
  const hasMore = first < Math.min(versions.totalCount + solves.totalCount, MOST_SHOWN);
  return { ...answer, data: { entries, hasMore }, showMore };
}
