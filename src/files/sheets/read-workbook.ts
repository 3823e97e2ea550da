import { term } from '../../words.js';
import { tidyRules } from '../document/derived.js';
import { KINDS, type Entries, type PinnedDay } from '../document/document.js';
import { ENTITIES, fieldsOf } from '../document/entities.js';
import { reference, type Field } from '../document/field.js';
import { oneOf } from '../table/cells.js';
import { FileError } from '../table/fault.js';
import type { Sheet } from '../table/sheet.js';
import { type AnyRow, Draft, sheetCalled } from './draft.js';
import {
  DISTANCE_SHEET,
  EXPORTED_ROADS,
  PINNED_RUNS,
  RULES,
  TRAVEL_SHEET,
} from './other-sheets.js';
import { readEntries } from './read-entries.js';
import { columnsFor } from './read-lines.js';
import { sheetReasons } from './reasons.js';

export interface WorkbookTravel {
  /** The travel times of each season that has a sheet of them. */
  sheets: Map<string, Sheet>;
  distanceSheets: Map<string, Sheet>;
  /** Absent from a workbook that had no roads, or that 0.1.0 wrote. */
  exportedRoads?: Entries['roads'][];
}

export const isWorkbook = (sheets: Sheet[]): boolean =>
  [RULES, ENTITIES.seasons].every(({ names }) => sheetCalled(sheets, names));

/**
 * Lays a whole workbook over the draft. A sheet that is missing leaves its kind as it is.
 */
export function readWorkbook(draft: Draft, sheets: Sheet[]): WorkbookTravel {
  const rules = sheetCalled(sheets, RULES.names);
  if (!rules) {
    const reason = sheetReasons.NO_RULES_SHEET();
    throw new FileError([{ ...reason }]);
  }
  const readPlacedRules = readRules(draft, rules);
  for (const kind of KINDS) {
    const sheet = sheetCalled(sheets, ENTITIES[kind].names);
    if (!sheet?.rows.length) continue;
    const columns = {
      ...columnsFor(kind),
      ...(kind === 'seasons' && { sheet: TRAVEL_SHEET, distanceSheet: DISTANCE_SHEET }),
    };
    readEntries(draft, kind, draft.open(sheet, kind, columns));
  }
  readPlacedRules();
  const pinnedRuns = sheetCalled(sheets, PINNED_RUNS.names);
  if (pinnedRuns?.rows.length) readPinnedRuns(draft, pinnedRuns);

  const travel = travelSheets(draft, sheets, 'sheet');
  const distanceSheets = travelSheets(draft, sheets, 'distanceSheet');
  const exported = sheetCalled(sheets, EXPORTED_ROADS);
  const read = new Set([
    exported,
    ...draft.tables.map(({ table }) => table.sheet),
    ...travel.values(),
    ...distanceSheets.values(),
  ]);
  for (const { name = '' } of sheets.filter((sheet) => sheet.rows.length > 0 && !read.has(sheet))) {
    draft.note(sheetReasons.SHEET_IGNORED({ name }));
  }
  return {
    sheets: travel,
    distanceSheets,
    exportedRoads: exported && readExportedRoads(draft, exported),
  };
}

function readExportedRoads({ document, options }: Draft, sheet: Sheet): Entries['roads'][] {
  const apart = new Draft({ ...document, roads: [] }, options);
  const table = apart.open(sheet, 'roads', fieldsOf('roads'));
  const cells = (row: AnyRow): [string, unknown][] =>
    Object.entries(fieldsOf('roads')).map(([column, field]) => [
      column,
      column === 'season' ? row.raw(column) : apart.cell(row, column, field),
    ]);
  return table.read((row) => Object.fromEntries(cells(row)) as unknown as Entries['roads']);
}

/** The rules that name entries are read by the function that it returns, once those are there. */
function readRules(draft: Draft, sheet: Sheet): () => void {
  const table = draft.open(sheet, 'rules', RULES.columns);
  table.require('rule');
  table.require('value');
  const fields: Record<string, Field> = RULES.fields;
  const readRule = oneOf(
    Object.entries(fields).map(([rule, { names }]): [string, string[]] => [rule, [...names, rule]]),
    term(['a rule', 'en regel']),
  );
  const given = new Map<string, unknown>();
  table.read((row) => {
    const rule = row.need('rule', readRule);
    if (rule === undefined) return;
    if (draft.ruleRows.has(rule)) row.fault('rule', sheetReasons.RULE_TWICE());
    if (!fields[rule].refers) given.set(rule, draft.cell(row, 'value', fields[rule]));
    draft.ruleRows.set(rule, row);
  });
  const earlier = draft.document.rules;
  draft.document.rules = { ...earlier, ...Object.fromEntries(given) };
  return () => {
    const placed = [...draft.ruleRows]
      .filter(([rule]) => fields[rule].refers)
      .map(([rule, row]) => [rule, draft.cell(row, 'value', fields[rule])] as const);
    table.throwIfFaulty();
    draft.document.rules = tidyRules(earlier, {
      ...draft.document.rules,
      ...Object.fromEntries(placed),
    });
  };
}

const VISITED = reference('Lender|Låner', 'lenders');

function readPinnedRuns(draft: Draft, sheet: Sheet): void {
  const { fields } = PINNED_RUNS;
  const table = draft.open(sheet, 'pinnedRuns', fields);
  const pins = draft.document.pins.filter(({ kind }) => kind === 'RUN');
  const daysOf = new Map(pins.map(({ run }): [string | null, PinnedDay[]] => [run, []]));
  table.read((row) => {
    const cell = <Column extends keyof typeof fields>(column: Column): never =>
      draft.cell(row, column, fields[column] as Field) as never;
    const [run, day]: [string?, number?] = [cell('run'), cell('day')];
    if (run === undefined || day === undefined) return;
    const days = daysOf.get(run);
    if (!days) return row.fault('run', sheetReasons.RUN_NOT_PINNED());
    if (day > days.length + 1)
      return row.fault('day', sheetReasons.DAY_OUT_OF_TURN({ day: days.length + 1 }));
    const own = { start: cell('dayStart'), end: cell('dayEnd'), hotel: cell('hotel') };
    const { stops, ...first } = (days[day - 1] ??= { ...own, stops: [] });
    if (JSON.stringify(first) !== JSON.stringify(own)) {
      row.fault('dayStart', sheetReasons.DAY_ROWS_DIFFER());
    }
    if (!row.text('lender') && !row.text('start')) return;
    stops.push({
      lender: draft.cell(row, 'lender', VISITED) as string,
      start: cell('start'),
      breakAfter: cell('breakAfter'),
      breakStart: cell('breakStart'),
    });
  });
  // A pin that the file lacks, and that stays, keeps its days.
  const listed = pins.filter(({ key }) => !draft.missing.get('pins')?.has(key));
  draft.put(
    'pins',
    listed.map((pin): Entries['pins'] => {
      const whole = { ...pin, days: daysOf.get(pin.run) ?? [] };
      const row = draft.origins.get(pin);
      if (row) draft.origins.set(whole, row);
      return whole;
    }),
  );
}

function travelSheets(draft: Draft, sheets: Sheet[], column: string): Map<string, Sheet> {
  const found = new Map<string, Sheet>();
  for (const season of draft.document.seasons) {
    const row: AnyRow | undefined = draft.origins.get(season);
    const name = row?.text(column);
    if (!row || !name) continue;
    const sheet = sheets.find((each) => each.name === name) ?? sheetCalled(sheets, [name]);
    if (sheet) found.set(season.key, sheet);
    else row.fault(column, sheetReasons.NO_TRAVEL_SHEET({ name }));
    row.table.throwIfFaulty();
  }
  return found;
}
