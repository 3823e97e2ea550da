// What runs on a thread: from a file and a stored scenario to the change that the file asks for.
import { emptyBook, entriesOf, type Book, type Kind } from '../../../files/sheets/book.js';
import { changesBetween, type EntryChange } from '../../../files/sheets/changes.js';
import { Draft, sheetCalled, type DraftOptions } from '../../../files/sheets/draft.js';
import {
  addFirstFleet,
  lacksOnlyFleet,
  type FleetOptions,
} from '../../../files/sheets/first-fleet.js';
import { LAYOUTS } from '../../../files/sheets/layout.js';
import { readEntries } from '../../../files/sheets/read-entries.js';
import { columnsFor } from '../../../files/sheets/read-lines.js';
import { isWorkbook, readWorkbook } from '../../../files/sheets/read-workbook.js';
import { FileError, type FileFault } from '../../../files/table/fault.js';
import { readSheets } from '../../../files/table/read.js';
import type { Sheet, Upload } from '../../../files/table/sheet.js';
import { findTable, type FoundColumn, type TableOptions } from '../../../files/table/table.js';
import type { ScenarioRows } from '../../scenarios/contents.js';
import { FIRST_SEASON } from '../../scenarios/store.js';
import type { ServiceSettings } from '../../services.js';
import { brokenTextRule } from '../../text.js';
import { bookOf } from './book-of-rows.js';
import { checkAsProblem, checkBook } from './check.js';
import { matrixOf } from './matrix-rows.js';
import { noRows, rowsOf } from './rows-of-book.js';
import { importedTravel } from './seasons.js';
import type { StoredMatrix, StoredScenario } from './stored.js';

export type SheetKind = 'LENDERS' | 'HOTELS' | 'PLACES' | 'WORKBOOK';

export interface SheetRequest extends Omit<DraftOptions, 'isExact'> {
  upload: Upload;
  /** Absent: a workbook if it is one, and else lenders. */
  kind?: SheetKind;
  table?: TableOptions;
  removeMissing?: boolean;
  /** These count only for a new scenario. */
  name?: string;
  timeZone?: string;
  locale?: string;
  fleet?: FleetOptions;
}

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
  notes: string[];
  changes: EntryChange[];
  /** Stored entries that the file lacks, whether or not they are removed. */
  missing: { of: Kind; key: string; name: string | null }[];
}

/** The scenario after the import. Each list of `rows` is in the order of the book's. */
export interface Outcome {
  book: Book;
  before: Book;
  rows: ScenarioRows;
  /** Those that a workbook changes. Without a workbook, travel follows the places. */
  matrices?: StoredMatrix[];
}

export async function proposeImport(
  request: SheetRequest,
  stored?: StoredScenario,
): Promise<{ report: Report; outcome?: Outcome }> {
  const sheets = await readSheets(request.upload);
  const kind = request.kind ?? (isWorkbook(sheets) ? 'WORKBOOK' : 'LENDERS');
  const before = stored ? bookOf(stored) : firstBook(request.upload.name, request);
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
    notes: faults.length > 0 ? [] : [...draft.notes],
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

export function firstBook(fileName: string, { timeZone, locale }: ServiceSettings): Book {
  const name = fileName.replace(/\.\w+$/, '').trim();
  return emptyBook({
    name: name && !brokenTextRule(name) ? name : 'Scenario',
    ...{ weeks: 4, dayStart: 8 * 60, dayEnd: 21 * 60, periodMinutes: 5 },
    ...{ breakMinutes: null, breakToleranceMinutes: null, activeSeason: FIRST_SEASON },
    timeZone: timeZone ?? 'Europe/Oslo',
    locale: locale ?? 'nb-NO',
  });
}

function layOver(
  draft: Draft,
  sheets: Sheet[],
  request: SheetRequest & { kind: SheetKind },
  stored: StoredScenario | undefined,
): { changes: EntryChange[]; outcome: Outcome } {
  const { book, before } = draft;
  const travelSheets = request.kind === 'WORKBOOK' ? readWorkbook(draft, sheets) : undefined;
  if (!travelSheets) readList(draft, sheets, request, !stored);
  if (request.removeMissing) draft.removeMissing();
  if (!stored && lacksOnlyFleet(book)) {
    const { weeks, dayStart, dayEnd, breakMinutes } = book.rules;
    const ruled = travelSheets && { weeks, dayStart, dayEnd, breakMinutes: breakMinutes ?? 0 };
    addFirstFleet(draft, { ...ruled, ...request.fleet });
  }

  const settings = stored?.service ?? request;
  book.rules = {
    ...book.rules,
    name: (stored ? undefined : request.name) ?? book.rules.name,
    timeZone: settings.timeZone ?? book.rules.timeZone,
    locale: settings.locale ?? book.rules.locale,
  };
  if (book.seasons.length === 0)
    book.seasons = [{ key: book.rules.activeSeason, source: 'ESTIMATE' }];
  checkBook(draft);
  const rows = rowsOf(book, before, stored?.rows ?? noRows());
  checkAsProblem(draft, rows);

  const changes = changesBetween(before, book, (entry) => {
    const row = draft.origins.get(entry);
    return { sheet: row?.table.sheet.name, row: row?.number };
  });
  if (!travelSheets) return { changes, outcome: { book, before, rows } };

  const touchesAll = changes.some(
    ({ of }) => of === 'places' || of === 'roads' || of === 'corrections',
  );
  const matrices = book.seasons.flatMap((season) => {
    const { key } = season;
    const { travel, changes: legs } = importedTravel(draft, season, travelSheets.get(key), stored);
    const own = changes.find((change) => change.of === 'seasons' && change.key === key);
    if (own) own.fields.push(...legs);
    else if (legs.length > 0)
      changes.push({ of: 'seasons', kind: 'CHANGED', key, name: null, fields: legs });
    if (!own && legs.length === 0 && !touchesAll) return [];
    return matrixOf(
      book,
      season,
      travel,
      rows,
      stored?.matrices.find((each) => each.season === key)?.id,
    );
  });
  return { changes, outcome: { book, before, rows, matrices } };
}

function readList(
  draft: Draft,
  sheets: Sheet[],
  request: SheetRequest & { kind: SheetKind },
  isNew: boolean,
): void {
  const kind = request.kind.toLowerCase() as Kind;
  const named = sheetCalled(sheets, LAYOUTS[kind].names);
  const options = {
    ...request.table,
    sheet: request.table?.sheet ?? (named?.rows.length ? named.name : undefined),
  };
  const table = findTable(sheets, columnsFor(kind), options);
  draft.tables.push({ table, holds: kind });
  if (table.rows.length === 0) {
    const message =
      'There is no row below the header. If this row is no header, set the header row to 0.';
    table.faults.push({ ...table.locate(), row: table.headerRow, message });
  }
  readEntries(draft, kind, table);
  if (sheets.filter(({ rows }) => rows.length > 0).length > 1) {
    draft.notes.add(`Only the sheet "${table.sheet.name}" is read.`);
  }
  if (draft.book.places.length > draft.before.places.length) {
    draft.notes.add(
      isNew
        ? 'Travel times are estimated from coordinates.'
        : "New places get travel times from each season's roads or routing service, or else estimates.",
    );
  }
}
