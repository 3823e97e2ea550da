import type { InputShapeFromFields } from '@pothos/core';
import {
  emptyPreview,
  importSheet,
  previewSheet,
  type ImportedSheet,
} from '../../planning/importing/sheets/import.js';
import type { SheetInput } from '../../planning/importing/sheets/input.js';
import { Refusal } from '../../planning/refusal.js';
import { builder } from '../core/builder.js';
import {
  CoordinateSystemType,
  FileInput,
  StopPositionInput,
  TableInput,
  tableOptionsOf,
  uploadOf,
} from '../core/file.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { UserErrorType, type Payload } from '../core/payload.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { SheetKindType, SheetPreviewType } from './preview.js';

const SheetDepotInput = builder.inputType('SheetDepotInput', {
  description: 'Where the vehicles start and end their days.',
  fields: (t) => ({
    name: t.string({ description: 'Absent: "Depot".' }),
    latitude: t.float({ required: true, description: 'Degrees north.' }),
    longitude: t.float({ required: true, description: 'Degrees east.' }),
  }),
});

const SheetFleetInput = builder.inputType('SheetFleetInput', {
  description: 'What a sheet of lenders does not say. The `notes` tell what is assumed without it.',
  fields: (t) => ({
    depot: t.field({ type: SheetDepotInput, description: 'Absent: at the most central stop.' }),
    vehicles: t.int({ description: 'How many. Absent: enough for the work.' }),
    weeks: t.int({ description: 'Of the cycle. Absent: the fewest that hold every frequency.' }),
    weekdays: t.intList({ description: 'With runs; 1 is Monday. Absent: 1 to 5, and any named.' }),
    dayStart: t.field({ type: 'ClockTime', description: 'Absent: 08:00, or as windows need.' }),
    dayEnd: t.field({ type: 'ClockTime', description: 'Absent: 21:00, or as windows need.' }),
    maxDayMinutes: t.int({ description: 'Absent: 540, or as the farthest lender needs.' }),
    breakMinutes: t.int({ description: "Of each day's break. Absent: none." }),
  }),
});

// The type of these fields is Pothos's to work out.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
const sheetFields = (t: InputBuilder) => ({
  file: t.field({ type: FileInput, required: true, description: 'CSV or xlsx.' }),
  kind: t.field({
    type: SheetKindType,
    description: 'Absent: a workbook if it is one, else lenders.',
  }),
  scenarioId: t.id({ description: 'Absent: a new scenario, from lenders or a workbook.' }),
  removeMissing: t.boolean({ description: 'Whether to remove what the file lacks. Absent: no.' }),
  table: t.field({ type: TableInput, description: 'For any kind but a workbook.' }),
  positions: t.field({
    type: [StopPositionInput],
    description: 'For stops that the file does not place.',
  }),
  coordinates: t.field({
    type: CoordinateSystemType,
    description: 'Absent: degrees, if they look right.',
  }),
  durationMinutes: t.int({
    description: 'For new lenders with none. Absent: 20 if no column has it.',
  }),
  name: t.string({ description: "For a new scenario. Absent: the workbook's, or the file's." }),
  fleet: t.field({
    type: SheetFleetInput,
    description: 'For a new scenario whose file has no depot.',
  }),
  serviceId: t.id({ description: 'For a new scenario. Absent: a new service.' }),
  timeZone: t.string({ description: 'For a new service: an IANA name.' }),
  locale: t.string({ description: 'For a new service: a language tag.' }),
});

type Given<Value> = Value extends unknown[] | string | number | boolean
  ? Value
  : { [Key in keyof Value]: Given<Exclude<Value[Key], null>> };

/** Null means the same as leaving a field out. */
function given<Value extends object>(value: Value): Given<Value> {
  const entries = Object.entries<unknown>(value as Record<string, unknown>).flatMap(
    ([name, own]) => {
      if (own === null || own === undefined) return [];
      return [[name, typeof own === 'object' && !Array.isArray(own) ? given(own) : own]];
    },
  );
  return Object.fromEntries(entries) as Given<Value>;
}

function inputOf({
  file,
  table,
  ...rest
}: InputShapeFromFields<ReturnType<typeof sheetFields>>): SheetInput {
  return { ...given(rest), upload: uploadOf(file), table: tableOptionsOf(table) };
}

const SheetPreviewInput = builder.inputType('SheetPreviewInput', {
  description: 'For `sheetPreview`.',
  fields: sheetFields,
});

builder.queryField('sheetPreview', (t) =>
  t.field({
    type: SheetPreviewType,
    description: 'What `sheetImport` would add, change and remove. It stores nothing.',
    args: {
      input: t.arg({ type: SheetPreviewInput, required: true, description: 'What to try.' }),
    },
    resolve(_, { input }, { db, actor }) {
      try {
        return previewSheet(db, actor, inputOf(input));
      } catch (error) {
        if (error instanceof Refusal) return emptyPreview(error.errors);
        throw error;
      }
    },
  }),
);

const SheetImportPayload = builder
  .objectRef<Payload<ImportedSheet>>('SheetImportPayload')
  .implement({
    description: 'The result of `sheetImport`.',
    fields: (t) => ({
      scenario: t.field({
        type: ScenarioType,
        nullable: true,
        description: 'As it now stands. Null after any error but a `CONFLICT`.',
        resolve: ({ entity }) => entity?.scenario,
      }),
      preview: t.field({
        type: SheetPreviewType,
        nullable: true,
        description: 'What was done, and what was assumed. Null after an error.',
        resolve: ({ entity }) => entity?.preview,
      }),
      userErrors: t.expose('userErrors', {
        type: [UserErrorType],
        description: 'Empty on success.',
      }),
    }),
  });

defineMutation('sheetImport', {
  description: 'Stores lenders, hotels, places or a whole workbook, from CSV or xlsx.',
  payload: SheetImportPayload,
  input: (t) => ({
    ...sheetFields(t),
    expectedCursor: t.string({
      description: "The preview's `changeCursor`: any change since then is a `CONFLICT`.",
    }),
  }),
  change: (db, actor, input, { routers }) => importSheet(db, actor, inputOf(input), routers),
});
