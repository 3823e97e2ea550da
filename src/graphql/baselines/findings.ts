import {
  meaningOf,
  WARNING_KINDS,
  type Assumption,
  type TimetableWarning,
  type WarningCase,
  type WarningKind,
} from '../../files/open-timetable/reading/findings.js';
import { builder } from '../core/builder.js';
import { withReason } from '../core/reason.js';

export const AssumptionType = builder.objectRef<Assumption>('TimetableAssumption').implement({
  description: 'Something that a timetable does not say, and how it was filled in.',
  fields: (t) => ({
    option: t.exposeString('option', {
      nullable: true,
      description: 'The field of `TimetableImportInput` that replaces it, if there is one.',
    }),
    message: t.exposeString('message', { description: 'For people.' }),
  }),
});
withReason(AssumptionType);

const Kind = builder.enumType('TimetableWarningKind', {
  description: 'The kind of a `TimetableWarning`.',
  values: Object.fromEntries(
    WARNING_KINDS.map((kind) => [kind, { description: meaningOf(kind) }]),
  ) as Record<WarningKind, { description: string }>,
});

const Case = builder.objectRef<WarningCase>('TimetableWarningCase').implement({
  description: 'One place in the file that a warning is about.',
  fields: (t) => ({
    rows: t.exposeIntList('rows', { description: 'As a spreadsheet numbers them.' }),
    message: t.exposeString('message', { description: 'The stops and times concerned.' }),
  }),
});
withReason(Case);

export const WarningType = builder.objectRef<TimetableWarning>('TimetableWarning').implement({
  description: 'One way in which a timetable contradicts itself, or was changed. It stops nothing.',
  fields: (t) => ({
    kind: t.expose('kind', { type: Kind, description: 'For programs.' }),
    message: t.exposeString('message', {
      description: 'What was found, in how many rows, and what to do.',
    }),
    cases: t.expose('cases', { type: [Case], description: 'In the order of the file.' }),
  }),
});
withReason(WarningType);
