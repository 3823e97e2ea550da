// What runs on a thread: from a file and a stored scenario to the change that the file asks for.
import {
  emptyDocument,
  entriesOf,
  FIRST_RULES,
  type Kind,
  type ScenarioDocument,
} from '../../../files/document/document.js';
import type { EntryChange } from '../../../files/sheets/changes.js';
import { Draft } from '../../../files/sheets/draft.js';
import { isWorkbook } from '../../../files/sheets/read-workbook.js';
import { FileError, type FileFault } from '../../../files/table/fault.js';
import { readSheets } from '../../../files/formats/read.js';
import type { FoundColumn } from '../../../files/table/table.js';
import type { Reason } from '../../../reasons.js';
import { brokenTextRule } from '../../../text-rule.js';
import { documentOf } from '../../scenarios/rows.js';
import type { ServiceSettings } from '../../services.js';
import { layOver } from './lay-over.js';
import type { Outcome, SheetKind, SheetRequest } from './request.js';
import type { StoredScenario } from './stored.js';

export interface TableReport {
  sheet: string | null;
  holds: string;
  headerRow: number;
  rowCount: number;
  columns: FoundColumn[];
  /** Every field that a column can be mapped to. */
  fields: { name: string; headers: readonly string[] }[];
}

/** What a preview shows. */
export interface Report {
  kind: SheetKind;
  sheets: string[];
  tables: TableReport[];
  faults: FileFault[];
  notes: Reason[];
  changes: EntryChange[];
  /** Stored entries that the file lacks, whether or not they are removed. */
  missing: { of: Kind; key: string; name: string | null }[];
}

export async function proposeImport(
  request: SheetRequest,
  stored?: StoredScenario,
): Promise<{ report: Report; outcome?: Outcome }> {
  const sheets = await readSheets(request.upload);
  const kind = request.kind ?? (isWorkbook(sheets) ? 'WORKBOOK' : 'LENDERS');
  const before = stored ? documentOf(stored) : firstDocument(request.upload.name, request);
  const draft = new Draft(before, { ...request, isExact: kind === 'WORKBOOK' });
  const reportOf = (changes: EntryChange[], faults: FileFault[]): Report => ({
    ...{ kind, changes, faults },
    sheets: sheets.flatMap(({ name }) => name ?? []),
    tables: draft.tables.map(({ table, holds }) => ({
      sheet: table.sheet.name ?? null,
      holds,
      headerRow: table.headerRow,
      rowCount: table.rows.length,
      columns: table.columns,
      fields: Object.entries(table.specs).map(([name, { names }]) => ({ name, headers: names })),
    })),
    notes: faults.length > 0 ? [] : draft.notes,
    missing: [...draft.missing].flatMap(([of, keys]) =>
      entriesOf(before, of).flatMap(({ key, name = null }) =>
        keys.has(key) ? { of, key, name } : [],
      ),
    ),
  });
  try {
    const { changes, outcome } = layOver(draft, sheets, { ...request, kind }, stored);
    return { report: reportOf(changes, []), outcome };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const inOrder = error.faults.toSorted(
      (one, other) => (one.row ?? Infinity) - (other.row ?? Infinity) || 0,
    );
    return { report: reportOf([], inOrder) };
  }
}

export function firstDocument(
  fileName: string,
  { timeZone, locale }: ServiceSettings,
): ScenarioDocument {
  const name = fileName.replace(/\.\w+$/, '').trim();
  return emptyDocument({
    ...FIRST_RULES,
    name: name && !brokenTextRule(name) ? name : 'Scenario',
    timeZone: timeZone ?? FIRST_RULES.timeZone,
    locale: locale ?? FIRST_RULES.locale,
  });
}
