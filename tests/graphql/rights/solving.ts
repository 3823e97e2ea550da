import { MEMBERS, mutation, PLANNERS, type Row } from '../../support/rights.js';

export const rows: Row[] = [
  mutation('solveStart', PLANNERS, ({ scenarioId }) => ({ scenarioId })),
  mutation('solveCancel', PLANNERS, ({ solveId }) => ({ solveId })),
  { field: 'Subscription.solveProgress', may: MEMBERS, args: ({ solveId }) => ({ solveId }) },
];
