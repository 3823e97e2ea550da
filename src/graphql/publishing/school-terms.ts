import { readPeriods, setSchoolTerms } from '../../planning/publishing/records/school-terms.js';
import type { CalendarEntry, NamedRange } from '../../planning/timetable/calendar-entries.js';
import { builder } from '../core/builder.js';
import { FileInput, uploadOf } from '../core/file.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { settle, UserErrorType, warnedPayloadOf, type Payload } from '../core/payload.js';
import { defineEntries, entryFields } from './calendar-entry.js';

const PeriodsAre = builder.enumType('SchoolPeriodKind', {
  description: "What a school's listed dates are.",
  values: {
    TERMS: { description: 'Its lenders are visited only on these dates.' },
    HOLIDAYS: { description: 'Its lenders are visited on all dates but these.' },
  },
});

const PeriodType = builder.objectRef<NamedRange>('SchoolPeriod').implement({
  description: 'A term or a holiday. Both dates are included.',
  fields: (t) => ({
    name: t.exposeString('name', { nullable: true, description: 'Such as "Autumn term".' }),
    from: t.expose('from', { type: 'Date', description: 'The first date.' }),
    to: t.expose('to', { type: 'Date', description: 'The last date.' }),
  }),
});

const PeriodInput = builder.inputType('SchoolPeriodInput', {
  description: 'A term or a holiday. Both dates are included.',
  fields: (t) => ({
    name: t.string({ description: 'Such as "Autumn term".' }),
    from: t.field({ type: 'Date', required: true, description: 'The first date.' }),
    to: t.field({ type: 'Date', required: true, description: 'The last date.' }),
  }),
});

const schoolOf = ({ school }: CalendarEntry): NonNullable<CalendarEntry['school']> =>
  school as NonNullable<CalendarEntry['school']>;

const SchoolTermsType = builder.objectRef<CalendarEntry>('SchoolTerms').implement({
  description: 'A named set of dates, for lenders that are visited only in term.',
  fields: (t) => ({
    ...entryFields(t),
    name: t.string({
      description: 'Never shown to the public.',
      resolve: (of) => schoolOf(of).name,
    }),
    periods: t.field({
      type: [PeriodType],
      description: 'By date.',
      resolve: (of) => schoolOf(of).periods,
    }),
    periodsAre: t.field({
      type: PeriodsAre,
      description: 'How to read them.',
      resolve: (of) => schoolOf(of).periodsAre,
    }),
    lenderKeys: t.stringList({
      description: 'Who follows them.',
      resolve: ({ lenderKeys = [] }) => lenderKeys,
    }),
    notice: t.exposeString('notice', {
      nullable: true,
      description: 'For the public, beside each visit that they cancel.',
    }),
  }),
});

const payload = warnedPayloadOf(SchoolTermsType, 'Says when the last term ends.');

defineMutation('schoolTermsSet', {
  description:
    "Cancels some lenders' visits outside term, under any cycle. It replaces the terms of the " +
    'same name. It needs a planner for every depot that visits them.',
  payload,
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: 'The service.' }),
    name: t.string({ required: true, description: 'Such as "Schools in Gol".' }),
    lenderKeys: t.stringList({ required: true, description: 'Who follows them.' }),
    periods: t.field({ type: [PeriodInput], description: 'Give these or `file`.' }),
    file: t.field({ type: FileInput, description: 'An iCalendar file. Each event is a period.' }),
    periodsAre: t.field({ type: PeriodsAre, description: 'Absent: `TERMS`.' }),
    from: t.field({ type: 'Date', description: 'The first date that they decide. Absent: today.' }),
    notice: t.string({ description: 'For the public, beside each visit that they cancel.' }),
  }),
  change: (db, actor, { file, ...input }) =>
    setSchoolTerms(db, actor, { ...input, file: file ? uploadOf(file) : undefined }),
});

defineEntries(SchoolTermsType, payload, {
  kind: 'SCHOOL_TERMS',
  list: 'schoolTerms',
  end: 'schoolTermsEnd',
  idField: 'schoolTermsId',
});

const SchoolPeriodsInFile = builder
  .objectRef<Payload<NamedRange[]>>('SchoolPeriodsInFile')
  .implement({
    description: 'The events of an iCalendar file.',
    fields: (t) => ({
      periods: t.field({
        type: [PeriodType],
        description: 'By date.',
        resolve: ({ entity = [] }) => entity,
      }),
      userErrors: t.expose('userErrors', {
        type: [UserErrorType],
        description: 'Empty if it was read.',
      }),
    }),
  });

builder.queryField('schoolPeriodsInFile', (t) =>
  t.field({
    type: SchoolPeriodsInFile,
    description:
      'For a planner: the events of an iCalendar file, to choose from. Nothing is stored.',
    args: {
      serviceId: t.arg.id({
        required: true,
        description: 'Its time zone gives an instant a date.',
      }),
      file: t.arg({ type: FileInput, required: true, description: 'An `.ics` file.' }),
    },
    resolve: (_, { serviceId, file }, context) => {
      const read = async (): Promise<NamedRange[]> =>
        await readPeriods(context.db, context.actor, serviceId, uploadOf(file));
      return settle(context, read());
    },
  }),
);
