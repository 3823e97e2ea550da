import { graphql, type ResultOf } from '../../api/graphql';
import { ask, send } from '../../api/request';
import type { Language } from '../../language/language';
import type { FoundTable } from './file/columns';
import { FILE_FAULT } from './file/faults';
import { FILE_COLUMN, tableOf, type Reading, type SheetInput } from './file/reading';
import type { Upload } from './file/upload';

const CHANGES = graphql(`
  fragment SheetChanges on SheetChangeConnection {
    totalCount
    nodes {
      of
      key
      name
      row
      fields {
        field
        before
        after
      }
    }
  }
`);

// A further page would mean sending the file again, so each list is cut.
const PREVIEW = graphql(
  `
    query SheetPreview($input: SheetPreviewInput!) {
      sheetPreview(input: $input) {
        kind
        sheets
        notes: assumptions {
          reason
          values
          message
        }
        changeCursor
        userErrors {
          ...FileFault
        }
        tables {
          sheet
          columns {
            ...FileColumn
          }
          fields {
            name
            headers
          }
        }
        added: changes(kind: ADDED, first: 300) {
          ...SheetChanges
        }
        changed: changes(kind: CHANGED, first: 300) {
          ...SheetChanges
        }
        removed: changes(kind: REMOVED, first: 300) {
          ...SheetChanges
        }
        lenders: changes(kind: ADDED, of: "lenders", first: 300) {
          ...SheetChanges
        }
        places: changes(kind: ADDED, of: "places", first: 0) {
          totalCount
        }
        vehicles: changes(kind: ADDED, of: "vehicles", first: 0) {
          totalCount
        }
        runs: changes(kind: ADDED, of: "runs", first: 0) {
          totalCount
        }
        missing(first: 300) {
          totalCount
          nodes {
            of
            key
            name
          }
        }
      }
    }
  `,
  [FILE_FAULT, FILE_COLUMN, CHANGES],
);

const IMPORT = graphql(
  `
    mutation SheetImport($input: SheetImportInput!) {
      payload: sheetImport(input: $input) {
        scenario {
          id
          service {
            id
            version
          }
        }
        userErrors {
          ...FileFault
        }
      }
    }
  `,
  [FILE_FAULT],
);

export type SheetPreview = ResultOf<typeof PREVIEW>['sheetPreview'];
export type SheetKind = NonNullable<SheetPreview['kind']>;
export type Change = ResultOf<typeof CHANGES>['nodes'][number];
export type Imported = ResultOf<typeof IMPORT>['payload'];

export const previewSheet = async (input: SheetInput): Promise<SheetPreview> =>
  (await ask(PREVIEW, { input })).sheetPreview;

export const importSheet = async (
  input: SheetInput & { expectedCursor?: string | null },
): Promise<Imported> => (await send(IMPORT, { input })).payload;

/** With no kind, the server tells a workbook from a sheet of lenders. */
export function sheetInput({ file }: Upload, reading: Reading, kind?: SheetKind): SheetInput {
  const table = kind && kind !== 'WORKBOOK' ? tableOf(reading) : undefined;
  return { file, kind, table, coordinates: reading.coordinates, positions: reading.positions };
}

/** Each field of the preview's tables, with its header in a language. */
export const fieldsIn = ({ tables }: SheetPreview, language: Language): FoundTable['fields'] =>
  tables.flatMap(({ fields }) =>
    fields.map(({ name, headers }): [string, string] => [name, headers[language === 'en' ? 0 : 1]]),
  );

export function tableIn(preview: SheetPreview, language: Language): FoundTable | undefined {
  if (preview.kind === 'WORKBOOK' || preview.tables.length === 0) return undefined;
  return { columns: preview.tables[0].columns, fields: fieldsIn(preview, language) };
}
