import { PLANNERS, repeatable, type Row } from '../../support/rights.js';

const input = ({ scenarioId }) => ({
  scenarioId,
  file: { name: 'lenders.csv', text: 'key,duration\nfarm,15' },
});

export const rows: Row[] = [
  repeatable('sheetImport', PLANNERS, input),
  {
    field: 'Query.sheetPreview',
    may: PLANNERS,
    isRepeatable: true,
    args: (world) => ({ input: input(world) }),
    select: 'userErrors { code message }',
  },
];
