import type { ReadTimetable, TimetableReading } from '../../planning/importing/read-timetable.js';
import {
  importTimetable,
  previewTimetable,
  type ImportedTimetable,
} from '../../planning/importing/timetable.js';
import { Refusal } from '../../planning/refusal.js';
import { builder } from '../core/builder.js';
import { settle, UserErrorType, type Payload } from '../core/payload.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { SheetColumn } from '../sheets/preview.js';
import { DESCRIBE_MINUTES } from './baseline.js';
import { AssumptionType, WarningType } from './findings.js';
import { TimetableImportInput, timetableImportOf } from './import-input.js';

const ASSUMPTIONS = 'What the timetable does not say, and how it was filled in.';
const WARNINGS = 'Where it contradicts itself or was changed, the gravest kind first.';

const Summary = builder.objectRef<ReadTimetable>('TimetableSummary').implement({
  description: 'The scenario that a timetable would become.',
  fields: (t) => ({
    name: t.string({
      description: 'What it would be called.',
      resolve: ({ problem }) => problem.name,
    }),
    weeks: t.int({ description: 'The length of the cycle.', resolve: ({ today }) => today.weeks }),
    lenderCount: t.int({
      description: 'A stop that is visited on several days may be several lenders.',
      resolve: ({ problem }) => problem.lenders.length,
    }),
    visitCount: t.int({
      description: 'In a cycle.',
      resolve: ({ today }) => today.days.flatMap(({ visits }) => visits).length,
    }),
    dayCount: t.int({
      description: 'Days on the road in a cycle, over all vehicles.',
      resolve: ({ today }) => today.days.length,
    }),
    vehicles: t.stringList({
      description: 'Their names, as `depots` takes them.',
      resolve: ({ problem }) => problem.vehicles.map(({ id, name }) => name ?? id),
    }),
    timetableMinutes: t.int({
      description: DESCRIBE_MINUTES.timetable,
      resolve: ({ today }) => today.timetableMinutes,
    }),
    retimedMinutes: t.exposeInt('retimedMinutes', {
      description: `${DESCRIBE_MINUTES.retimed} An estimate, from coordinates.`,
    }),
    baselineIsValid: t.exposeBoolean('baselineIsValid', {
      description: "Whether today's plan keeps the scenario's rules.",
    }),
  }),
});

const Preview = builder.objectRef<TimetableReading>('TimetablePreview').implement({
  description: 'What `timetableImport` would do with the same input.',
  fields: (t) => ({
    summary: t.expose('timetable', {
      type: Summary,
      nullable: true,
      description: 'Null after any error.',
    }),
    assumptions: t.field({
      type: [AssumptionType],
      description: ASSUMPTIONS,
      resolve: ({ timetable }) => timetable?.assumptions ?? [],
    }),
    warnings: t.field({
      type: [WarningType],
      description: WARNINGS,
      resolve: ({ timetable }) => timetable?.warnings ?? [],
    }),
    columns: t.expose('columns', {
      type: [SheetColumn],
      description: 'What each column was taken for. Empty if the file is no table.',
    }),
    userErrors: t.expose('userErrors', {
      type: [UserErrorType],
      description: 'Why it could not be imported.',
    }),
  }),
});

const ImportPayload = builder
  .objectRef<Payload<ImportedTimetable>>('TimetableImportPayload')
  .implement({
    description: 'The result of importing a timetable.',
    fields: (t) => ({
      scenario: t.field({
        type: ScenarioType,
        nullable: true,
        description: 'With its `baseline`. Null after any error.',
        resolve: ({ entity }) => entity?.scenario,
      }),
      assumptions: t.field({
        type: [AssumptionType],
        description: ASSUMPTIONS,
        resolve: ({ entity }) => entity?.assumptions ?? [],
      }),
      warnings: t.field({
        type: [WarningType],
        description: WARNINGS,
        resolve: ({ entity }) => entity?.warnings ?? [],
      }),
      userErrors: t.expose('userErrors', {
        type: [UserErrorType],
        description: 'Empty on success.',
      }),
    }),
  });

const INPUT = { type: TimetableImportInput, required: true, description: 'What to read.' } as const;

builder.queryField('timetablePreview', (t) =>
  t.field({
    type: Preview,
    description: 'Reads a timetable in the open format, and stores nothing.',
    args: { input: t.arg(INPUT) },
    async resolve(_, { input }, { db, actor }) {
      try {
        return await previewTimetable(db, actor, timetableImportOf(input));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { columns: [], userErrors: error.errors };
      }
    },
  }),
);

builder.mutationField('timetableImport', (t) =>
  t.field({
    type: ImportPayload,
    description:
      "Stores a timetable in the open format as a new scenario, with today's plan as its baseline.",
    args: { input: t.arg(INPUT) },
    resolve(_, { input }, context) {
      // Reading the input may refuse too.
      const change = async (): Promise<ImportedTimetable> =>
        importTimetable(context.db, context.actor, timetableImportOf(input));
      return settle(context, change());
    },
  }),
);
