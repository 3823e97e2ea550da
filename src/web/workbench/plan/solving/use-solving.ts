import { useEffect, useEffectEvent, useState } from 'react';
import { announceChange } from '../../../api/changes';
import { graphql, USER_ERROR, type ResultOf, type VariablesOf } from '../../../api/graphql';
import { send } from '../../../api/request';
import { useAction, type Action } from '../../../api/use-action';
import { useData } from '../../../api/use-data';
import { useEvents } from '../../../api/use-events';
import { useScenario } from '../../shell/scenario';
import { isValid } from '../model/status';

export const FIRST_SOLVE_SECONDS = 10;

/** Solves are not among a scenario's changes, so someone else's is found by asking. */
const POLL_MS = 15_000;
const SECONDS_AN_EDITION = 2;

const SOLVE = graphql(`
  fragment SolveOnOffer on Solve {
    id
    state
    startedBy
    finishedAt
    timeLimitSeconds
    seconds
    failure
    failureReason
    failureValues
    notices {
      reason
      values
      message
    }
    startPlan {
      id
    }
    plan {
      id
      status
      isCurrent
      prize
      elapsedMinutes
      cost
      distanceMetres
      travelIsEstimated
    }
  }
`);

const LATEST_SOLVE = graphql(
  `
    query LatestSolve($id: ID!) {
      scenario(id: $id) {
        proposals(first: 4) {
          nodes {
            ...SolveOnOffer
          }
        }
        solves(first: 1) {
          nodes {
            ...SolveOnOffer
          }
        }
        lastAdoptedAt
      }
    }
  `,
  [SOLVE],
);

const HISTORY = graphql(`
  query SolveHistory($id: ID!) {
    solve(id: $id) {
      history {
        seconds
        prize
        elapsedMinutes
        cost
        bound {
          prize
          elapsedMinutes
          cost
        }
      }
    }
  }
`);

const PROGRESS = graphql(`
  subscription SolveProgress($id: ID!) {
    solveProgress(solveId: $id) {
      state
      phase
      seconds
      prize
      elapsedMinutes
      cost
      bound {
        prize
        elapsedMinutes
        cost
      }
    }
  }
`);

const START = graphql(
  `
    mutation StartSolve($input: SolveStartInput!) {
      solveStart(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

const STOP = graphql(
  `
    mutation StopSolve($id: ID!) {
      solveCancel(input: { solveId: $id }) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [USER_ERROR],
);

export type Solve = ResultOf<typeof SOLVE>;
export type Step = NonNullable<ResultOf<typeof HISTORY>['solve']>['history'][number];
export type Progress = ResultOf<typeof PROGRESS>['solveProgress'];
export type SolveOrder = Omit<VariablesOf<typeof START>['input'], 'scenarioId'>;

export interface Solving {
  isLoading: boolean;
  latest?: Solve;
  isRunning: boolean;
  /** Whether the latest solve has a plan that nobody has adopted. */
  isProposal: boolean;
  /** The other solves since the last adoption that have a valid plan, newest first. */
  earlier: Solve[];
  progress?: Progress;
  steps: Step[];
  /** Changes when the latest solve's plan is worth reading again. */
  edition: string;
  action: Action;
  start: (order: SolveOrder) => Promise<boolean>;
  stop: () => void;
}

const goesOn = (state: Solve['state']): boolean => state === 'QUEUED' || state === 'RUNNING';

/** The scenario's latest solve. All of it is read from the server, so a reload loses nothing. */
export function useSolving(): Solving {
  const { id: scenarioId } = useScenario();
  const action = useAction();
  const answer = useData(LATEST_SOLVE, { id: scenarioId });
  const scenario = answer.data?.scenario;
  const latest = scenario?.solves.nodes.at(0);
  const isRunning = latest !== undefined && goesOn(latest.state);
  const poll = useEffectEvent(() => document.hidden || answer.retry());
  useEffect(() => {
    const timer = setInterval(poll, POLL_MS);
    return () => clearInterval(timer);
  }, []);

  const id = latest?.id;
  const history =
    useData(HISTORY, id ? { id } : null, { changesWith: [] }).data?.solve?.history ?? [];
  const [live, setLive] = useState<{ id?: string; steps: Progress[] }>({ steps: [] });
  useEvents(PROGRESS, id && isRunning ? { id } : null, ({ solveProgress: step }) => {
    setLive((last) => ({ id, steps: [...(last.id === id ? last.steps : []), step] }));
    const hasFirstPlan = step.prize !== null && !latest?.plan;
    if (!goesOn(step.state) || hasFirstPlan) announceChange(['Solve']);
  });
  const liveSteps = live.id === id ? live.steps : [];
  const progress = isRunning ? liveSteps.at(-1) : undefined;
  const stored = history.at(-1)?.seconds ?? -1;

  return {
    isLoading: answer.isLoading,
    latest,
    isRunning,
    isProposal: id !== undefined && scenario?.proposals.nodes.at(0)?.id === id,
    earlier: (scenario?.proposals.nodes ?? []).filter(
      (solve) =>
        solve.id !== id &&
        solve.plan &&
        isValid(solve.plan.status) &&
        (solve.finishedAt ?? '') > (scenario?.lastAdoptedAt ?? ''),
    ),
    progress,
    steps: [...history, ...liveSteps.filter(({ seconds }) => seconds > stored)],
    edition: isRunning ? String(Math.floor((progress?.seconds ?? 0) / SECONDS_AN_EDITION)) : '',
    action,
    start: (order) =>
      action.run(
        async () => (await send(START, { input: { ...order, scenarioId } }, ['Solve'])).solveStart,
      ),
    stop: () =>
      void action.run(async () =>
        id ? (await send(STOP, { id }, ['Solve'])).solveCancel : undefined,
      ),
  };
}
