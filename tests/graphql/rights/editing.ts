import { valleyProblem } from '../../support/problems.js';
import { mutation, PLANNERS, type Row } from '../../support/rights.js';

export const rows: Row[] = [
  mutation('scenarioImport', PLANNERS, ({ serviceId }) => ({
    serviceId,
    problem: valleyProblem(),
  })),
  mutation('lenderUpdate', PLANNERS, async ({ idOf }) => ({
    lenderId: await idOf('lender', 'farm'),
    expectedVersion: 1,
    name: 'Dale Farm',
  })),
];
