import {
  BRANCH_PLANNERS,
  COUNTY_PLANNERS,
  MEMBERS,
  mutation,
  PLANNERS,
  type Row,
} from '../../support/rights.js';

export const rows: Row[] = [
  mutation('solveStart', PLANNERS, ({ scenarioId }) => ({ scenarioId })),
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
  mutation('solveCancel', COUNTY_PLANNERS, ({ solveId }) => ({ solveId }), "of another's solve"),
  {
    field: 'Subscription.solveProgress',
    may: MEMBERS,
    args: ({ solveId }) => ({ solveId }),
  },
];
