import { defineReasons } from '../../reasons.js';

export const solveReasons = defineReasons({
  SOLVE_QUEUE_FULL: ({ most }: { most: number }) =>
    `A service may have ${most} queued solves at most. Wait, or cancel one.`,
  SOLVE_TIME_LIMIT: ({ most }: { most: number }) => `must be above 0 and at most ${most}`,
  SOLVE_SEED_NEGATIVE: () => 'must be 0 or more',
  SOLVE_MOVE_PRICE: ({ most }: { most: number }) => `must be from 0 to ${most}`,
  SOLVE_NEEDS_START: () => 'needs a plan or cycle to start from',
  SOLVE_HAS_TWO_STARTS: () => 'must be left out when startFromPlanId is given',

  // Why a solve has failed.
  SOLVE_WORKER_LOST: ({ times }: { times: number }) =>
    `Its worker died or stalled ${times} times. The log of the server or the worker says more.`,
  SOLVE_CRASHED: () => 'The solver failed. The cause is in the log of its worker.',
  SOLVE_OUT_OF_TIME: ({
    processorSeconds,
    seconds,
  }: {
    processorSeconds: number;
    seconds: number;
  }) =>
    `The solve got ${processorSeconds} s of processor time in ${seconds} s, too little to search ` +
    'for a valid plan. Give it more time, or try when the machine is less busy.',
  SOLVER_WARNED: '{detail}',
  OTHER_DEPOTS_DO_NOT_FIT:
    'The runs of {depots:list} no longer fit the scenario, so solve all depots, or put those runs right first.',
});
