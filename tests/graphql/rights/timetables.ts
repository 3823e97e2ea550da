import { PLANNERS, mutation, SIGNED_IN, type Row } from '../../support/rights.js';
import { timetableCsv } from '../../support/timetables.js';

const file = { name: 'timetable.csv', text: timetableCsv([{ stop: 'Torget' }]) };
const preview = {
  field: 'Query.timetablePreview',
  select: 'userErrors { code message }',
};

export const rows: Row[] = [
  mutation('timetableImport', PLANNERS, ({ serviceId }) => ({ serviceId, file })),
  { ...preview, may: PLANNERS, args: ({ serviceId }) => ({ input: { serviceId, file } }) },
  { ...preview, about: 'for a new service', may: SIGNED_IN, args: () => ({ input: { file } }) },
];
