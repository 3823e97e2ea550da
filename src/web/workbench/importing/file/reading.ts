import { graphql, type ResultOf, type VariablesOf } from '../../../api/graphql';
import { ask } from '../../../api/request';
import { useLoad } from '../../../api/use-data';
import { hasSheets, type Upload } from './upload';

export const FILE_COLUMN = graphql(`
  fragment FileColumn on SheetColumn {
    letter
    header
    field
    samples
  }
`);

const SHEETS = graphql(`
  query SheetsOfFile($input: SheetPreviewInput!) {
    sheetPreview(input: $input) {
      sheets
    }
  }
`);

export type FileColumn = ResultOf<typeof FILE_COLUMN>;
export type SheetInput = VariablesOf<typeof SHEETS>['input'];
type TableInput = NonNullable<SheetInput['table']>;

/** What the planner has said about how to read a file. The server works out the rest. */
export interface Reading extends Omit<TableInput, 'mapping'> {
  coordinates?: SheetInput['coordinates'];
  positions?: SheetInput['positions'];
  /** For a field, its column's letter. Null: no column. */
  mapping?: Record<string, string | null>;
}

export interface ReadingProps {
  reading: Reading;
  onChange: (reading: Reading) => void;
}

export function tableOf({ sheet, headerRow, dateOrder, mapping = {} }: Reading): TableInput {
  const columns = Object.entries(mapping).map(([field, column]) => ({ field, column }));
  return { sheet, headerRow, dateOrder, mapping: columns };
}

/** The names of a file's sheets, for an import that does not tell them itself. */
export function useSheets(upload: Upload | undefined): string[] {
  const read = async (): Promise<string[]> =>
    upload ? (await ask(SHEETS, { input: { file: upload.file } })).sheetPreview.sheets : [];
  const key = upload && hasSheets(upload) ? String(upload.id) : null;
  return useLoad(key, read, { changesWith: [] }).data ?? [];
}
