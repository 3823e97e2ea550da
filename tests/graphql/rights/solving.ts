import {
  BRANCH_PLANNERS,
  COUNTY_PLANNERS,
  MEMBERS,
  mutation,
  PLANNERS,
  repeatable,
  type Row,
} from '../../support/rights.js';

export const rows: Row[] = [
  repeatable('solveStart', PLANNERS, ({ scenarioId }) => ({ scenarioId })),
  mutation(
    'solveStart',
    BRANCH_PLANNERS,
    async ({ scenarioId, planId, idOf }) => ({
      scenarioId,
      startFromPlanId: planId,
      depotId: await idOf('depot', 'branch'),
    }),
    'for the branch',
  ),
  repeatable('solveCancel', COUNTY_PLANNERS, ({ solveId }) => ({ solveId }), "of another's solve"),
  {
    field: 'Subscription.solveProgress',
    may: MEMBERS,
    isRepeatable: true,
    args: ({ solveId }) => ({ solveId }),
  },
];
