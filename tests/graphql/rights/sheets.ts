import { PLANNERS, mutation, type Row } from '../../support/rights.js';

const input = ({ scenarioId }) => ({
  scenarioId,
  file: { name: 'lenders.csv', text: 'key,duration\nfarm,15' },
});

export const rows: Row[] = [
  mutation('sheetImport', PLANNERS, input),
  {
    field: 'Query.sheetPreview',
    may: PLANNERS,
    args: (world) => ({ input: input(world) }),
    select: 'userErrors { code message }',
  },
];
