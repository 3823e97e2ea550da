import { useState } from 'react';
import { graphql, USER_ERROR, type ResultOf, type VariablesOf } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useAction, type Action } from '../../../api/use-action';
import { translated } from '../../../language/language';
import { toast } from '../../../ui/toast';
import { useRemembered } from '../../../use-remembered';
import { useScenario } from '../../shell/scenario';
import { useChangeSummary } from '../model/measures';
import { PLAN_IN_FULL } from '../model/plan-query';
import { editedPlan } from '../model/use-board';

const useTexts = translated({
  en: { undone: 'Undone', redone: 'Done again' },
  nb: { undone: 'Angret', redone: 'Gjort om igjen' },
});

const NEXT_VERSION = graphql(
  `
    fragment NextVersion on PlanPayload {
      plan {
        ...PlanInFull
        parent {
          id
          version
          elapsedMinutes
          distanceMetres
          cost
        }
      }
      userErrors {
        ...UserError
      }
    }
  `,
  [PLAN_IN_FULL, USER_ERROR],
);

const EDIT = graphql(
  `
    mutation EditWorkingPlan($input: WorkingPlanEditInput!) {
      payload: workingPlanEdit(input: $input) {
        ...NextVersion
      }
    }
  `,
  [NEXT_VERSION],
);

const ADOPT = graphql(
  `
    mutation AdoptPlan($input: PlanAdoptInput!) {
      payload: planAdopt(input: $input) {
        ...NextVersion
      }
    }
  `,
  [NEXT_VERSION],
);

export type Edit = VariablesOf<typeof EDIT>['input']['edits'][number];
type Payload = ResultOf<typeof NEXT_VERSION>;

interface Version {
  id: string;
  version: number;
}

interface Step {
  label: string;
  before: Version;
  after: Version;
}

export interface Editing {
  action: Action;
  /** The edit that last met someone else's, so that it can be made again. */
  conflicting?: { label: string; edits: Edit[] };
  edit: (label: string, edits: Edit[]) => Promise<boolean>;
  /** Makes another plan the working plan. */
  adopt: (label: string, planId: string, how: 'merge' | 'replace') => Promise<boolean>;
  undo?: { label: string; run: () => void };
  redo?: { label: string; run: () => void };
}

const STEPS_KEPT = 50;

/** Changes to the working plan. `shownVersion` is the one that the planner is looking at. */
export function useEditing(shownVersion?: number): Editing {
  const texts = useTexts();
  const changeSummary = useChangeSummary();
  const { id: scenarioId, workingPlan } = useScenario();
  const expectedVersion = shownVersion ?? workingPlan?.version ?? 0;
  const action = useAction();
  const [conflicting, setConflicting] = useState<Editing['conflicting']>();
  const [steps, setSteps] = useRemembered<Record<'done' | 'undone', Step[]>>(
    `steps:${scenarioId}`,
    { done: [], undone: [] },
  );

  const take = (label: string, { plan, userErrors }: Payload): void => {
    if (!plan?.parent || userErrors.length > 0 || plan.version === expectedVersion) return;
    editedPlan.set({ scenarioId, plan });
    const step = { label, before: plan.parent, after: { id: plan.id, version: plan.version } };
    setSteps({ done: [...steps.done, step].slice(-STEPS_KEPT), undone: [] });
    toast(`${label}: ${changeSummary(plan.parent, plan)}`);
  };

  // The server takes back only the runs that differ between the two, so others' later work stays.
  const travel = (from: Version, to: Version, message: string, next: typeof steps): void =>
    void action.run(async () => {
      setConflicting(undefined);
      const input = { planId: to.id, expectedVersion: from.version };
      const { payload } = await send(ADOPT, { input }, ['Plan']);
      if (payload.userErrors.length > 0) return payload;
      setSteps(next);
      toast(message);
    });

  const [done, undone] = [steps.done.at(-1), steps.undone.at(-1)];
  return {
    action,
    conflicting,
    edit: (label, edits) =>
      action.run(async () => {
        const input = { scenarioId, expectedVersion, edits };
        const { payload } = await send(EDIT, { input }, ['Plan']);
        const isConflict = payload.userErrors.some(({ code }) => code === 'CONFLICT');
        setConflicting(isConflict ? { label, edits } : undefined);
        if (edits.length > 0) take(label, payload);
        return payload;
      }),
    adopt: (label, planId, how) =>
      action.run(async () => {
        setConflicting(undefined);
        const input = { planId, expectedVersion: how === 'replace' ? expectedVersion : null };
        const { payload } = await send(ADOPT, { input }, ['Plan', 'Solve']);
        take(label, payload);
        return payload;
      }),
    undo: done && {
      label: done.label,
      run: () =>
        travel(done.after, done.before, `${texts.undone}: ${done.label}`, {
          done: steps.done.slice(0, -1),
          undone: [...steps.undone, done],
        }),
    },
    redo: undone && {
      label: undone.label,
      run: () =>
        travel(undone.before, undone.after, `${texts.redone}: ${undone.label}`, {
          done: [...steps.done, undone],
          undone: steps.undone.slice(0, -1),
        }),
    },
  };
}
