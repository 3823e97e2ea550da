import { OPERATOR } from '../../../src/planning/actor.js';
import { startAppraisal } from '../../../src/planning/appraisals/start.js';
import { MEMBERS, mutation, PLANNERS, type Row, type World } from '../../support/rights.js';

const order = ({ scenarioId, planId }: World) => ({
  scenarioId,
  referencePlanId: planId,
  options: [{}],
});

export const rows: Row[] = [
  mutation('appraisalStart', PLANNERS, order),
  {
    field: 'Query.appraisal',
    may: MEMBERS,
    args: async (world) => ({ id: (await startAppraisal(world.db, OPERATOR, order(world))).id }),
  },
];
