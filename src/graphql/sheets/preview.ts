import { KINDS } from '../../files/document/document.js';
import type { EntryChange, FieldChange } from '../../files/sheets/changes.js';
import type { FoundColumn } from '../../files/table/table.js';
import type { SheetPreview } from '../../planning/importing/sheets/import.js';
import type { Report, TableReport } from '../../planning/importing/sheets/propose.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { UserErrorType } from '../core/payload.js';
import { WarningType } from '../core/reason.js';
import { ChangeKind } from '../scenarios/scenario-changes.js';

export const SheetKindType = builder.enumType('SheetKind', {
  description: 'What a spreadsheet holds.',
  values: {
    LENDERS: { description: 'A row for each lender.' },
    HOTELS: { description: 'A row for each hotel.' },
    PLACES: { description: 'A row for each place.' },
    WORKBOOK: { description: 'A whole scenario, laid out as its export is.' },
  },
});

const OF = `\`rules\`, or one of ${KINDS.map((kind) => `\`${kind}\``).join(', ')}.`;

export const SheetColumn = builder.objectRef<FoundColumn>('SheetColumn').implement({
  description: 'A column of the file, and what it was taken for.',
  fields: (t) => ({
    letter: t.exposeString('letter', { description: 'Such as `C`.' }),
    header: t.exposeString('header', { nullable: true, description: 'Null if it has none.' }),
    field: t.exposeString('field', { nullable: true, description: 'Null if it is ignored.' }),
    samples: t.exposeStringList('samples', { description: 'Its first few values.' }),
  }),
});

const SheetField = builder.objectRef<TableReport['fields'][0]>('SheetField').implement({
  description: 'What a column can be mapped to.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'For `ColumnMappingInput.field`.' }),
    headers: t.exposeStringList('headers', {
      description: 'Those that it is found by: the English, the Norwegian, and then others.',
    }),
  }),
});

const SheetTable = builder.objectRef<TableReport>('SheetTable').implement({
  description: 'A table that was read. It is here even if a column that it needs was not found.',
  fields: (t) => ({
    sheet: t.exposeString('sheet', { nullable: true, description: 'Null in a CSV file.' }),
    holds: t.exposeString('holds', { description: 'Such as `lenders`.' }),
    headerRow: t.exposeInt('headerRow', { description: 'From 1, or 0 if it has no header.' }),
    rowCount: t.exposeInt('rowCount', { description: 'Below the header, and not empty.' }),
    columns: t.expose('columns', { type: [SheetColumn], description: 'From the left.' }),
    fields: t.expose('fields', { type: [SheetField], description: 'All that it may have.' }),
  }),
});

const SheetFieldChange = builder.objectRef<FieldChange>('SheetFieldChange').implement({
  description: 'One value before and after, as a sheet in English shows it. Null: empty.',
  fields: (t) => ({
    field: t.exposeString('field', { description: "A field's name, or a leg of a season." }),
    before: t.exposeString('before', { nullable: true, description: 'As it is stored.' }),
    after: t.exposeString('after', { nullable: true, description: 'As the file has it.' }),
  }),
});

const SheetChange = builder.objectRef<EntryChange>('SheetChange').implement({
  description: 'Something that the file adds, changes or removes.',
  fields: (t) => ({
    of: t.exposeString('of', { description: OF }),
    kind: t.expose('kind', { type: ChangeKind, description: 'What happens to it.' }),
    key: t.exposeString('key', { description: 'Its key, or else words that tell it apart.' }),
    name: t.exposeString('name', { nullable: true, description: 'If it has one.' }),
    sheet: t.exposeString('sheet', { nullable: true, description: 'Where a workbook has it.' }),
    row: t.exposeInt('row', { nullable: true, description: 'Where the file has it.' }),
    fields: t.expose('fields', { type: [SheetFieldChange], description: 'Those that differ.' }),
  }),
});

const SheetMissing = builder.objectRef<Report['missing'][0]>('SheetMissing').implement({
  description: 'Something that the scenario has and the file lacks.',
  fields: (t) => ({
    of: t.exposeString('of', { description: OF }),
    key: t.exposeString('key', { description: 'Its key, or else words that tell it apart.' }),
    name: t.exposeString('name', { nullable: true, description: 'If it has one.' }),
  }),
});

const [changeList, missingList] = [connectionOf(SheetChange), connectionOf(SheetMissing)];

export const SheetPreviewType = builder.objectRef<SheetPreview>('SheetPreview').implement({
  description: 'What an import of a spreadsheet does.',
  fields: (t) => ({
    kind: t.expose('kind', {
      type: SheetKindType,
      nullable: true,
      description: 'What the file was read as. Null if it could not be read.',
    }),
    userErrors: t.expose('userErrors', {
      type: [UserErrorType],
      description: 'Why the import would be refused, by row. Empty if it would not.',
    }),
    sheets: t.exposeStringList('sheets', { description: 'All those of a workbook.' }),
    tables: t.expose('tables', { type: [SheetTable], description: 'Those that were read.' }),
    notes: t.stringList({
      description: 'The messages of `assumptions`.',
      resolve: ({ notes }) => notes.map(({ message }) => message),
    }),
    assumptions: t.expose('notes', { type: [WarningType], description: 'What was assumed.' }),
    changes: changeList(
      t,
      'By what they are of, and then in the order of the scenario.',
      ({ changes }, _, { kind, of }) =>
        changes.filter((each) => each.kind === (kind ?? each.kind) && each.of === (of ?? each.of)),
      {
        kind: t.arg({ type: ChangeKind, description: 'Only these.' }),
        of: t.arg.string({ description: 'Only of these, such as `lenders`.' }),
      },
    ),
    missing: missingList(t, 'What `removeMissing` removes.', ({ missing }) => missing),
    changeCursor: t.exposeString('changeCursor', {
      nullable: true,
      description: 'Pass it to `sheetImport` as `expectedCursor`. Null for a new scenario.',
    }),
  }),
});
