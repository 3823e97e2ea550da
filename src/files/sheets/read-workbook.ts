import { KINDS, type Entries, type PinnedDay } from '../document/document.js';
import { ENTITIES } from '../document/entities.js';
import type { Field } from '../document/field.js';
import { oneOf } from '../table/cells.js';
import { FileError, quote } from '../table/fault.js';
import type { Sheet } from '../table/sheet.js';
import { sheetCalled, type AnyRow, type Draft } from './draft.js';
import { PINNED_RUNS, RULES, TRAVEL_SHEET } from './other-sheets.js';
import { readEntries } from './read-entries.js';
import { columnsFor } from './read-lines.js';

export const isWorkbook = (sheets: Sheet[]): boolean =>
  [RULES, ENTITIES.seasons].every(({ names }) => sheetCalled(sheets, names));

/**
 * Lays a whole workbook over the draft. A sheet that is missing leaves its kind as it is.
 * Returns the sheet of travel times of each season that has one.
 */
export function readWorkbook(draft: Draft, sheets: Sheet[]): Map<string, Sheet> {
  const rules = sheetCalled(sheets, RULES.names);
  if (!rules) {
    const message =
      'The file has no sheet "Rules", so it is no workbook of a scenario. ' +
      'Export a scenario to get one, or import the file as lenders.';
    throw new FileError([{ message }]);
  }
  readRules(draft, rules);
  for (const kind of KINDS) {
    const sheet = sheetCalled(sheets, ENTITIES[kind].names);
    if (!sheet?.rows.length) continue;
    const columns = { ...columnsFor(kind), ...(kind === 'seasons' && { sheet: TRAVEL_SHEET }) };
    readEntries(draft, kind, draft.open(sheet, kind, columns));
  }
  const pinnedRuns = sheetCalled(sheets, PINNED_RUNS.names);
  if (pinnedRuns?.rows.length) readPinnedRuns(draft, pinnedRuns);

  const travel = travelSheets(draft, sheets);
  const read = new Set([...draft.tables.map(({ table }) => table.sheet), ...travel.values()]);
  for (const { name = '' } of sheets.filter((sheet) => sheet.rows.length > 0 && !read.has(sheet))) {
    draft.notes.add(`The sheet ${quote(name)} is ignored.`);
  }
  return travel;
}

function readRules(draft: Draft, sheet: Sheet): void {
  const table = draft.open(sheet, 'rules', RULES.columns);
  table.require('rule');
  table.require('value');
  const fields: Record<string, Field> = RULES.fields;
  const readRule = oneOf(
    Object.entries(fields).map(([rule, { names }]): [string, string[]] => [rule, [...names, rule]]),
    'a rule',
  );
  const given = new Map<string, unknown>();
  table.read((row) => {
    const rule = row.need('rule', readRule);
    if (rule === undefined) return;
    if (given.has(rule)) row.fault('rule', 'An earlier row has this rule too. Delete one.');
    given.set(rule, draft.cell(row, 'value', fields[rule]));
    draft.ruleRows.set(rule, row);
  });
  const rules = { ...draft.document.rules, ...Object.fromEntries(given) };
  const tolerance = rules.breakMinutes === null ? null : (rules.breakToleranceMinutes ?? 0);
  draft.document.rules = { ...rules, breakToleranceMinutes: tolerance };
}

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
    if (!days) return row.fault('run', 'This run is not pinned. Add it to the sheet of pins.');
    if (day > days.length + 1) return row.fault('day', `Day ${days.length + 1} must come first.`);
    const own = { start: cell('dayStart'), end: cell('dayEnd'), hotel: cell('hotel') };
    const { stops, ...first } = (days[day - 1] ??= { ...own, stops: [] });
    if (JSON.stringify(first) !== JSON.stringify(own)) {
      row.fault('dayStart', 'Every row of a day must have the same start, end and hotel.');
    }
    stops.push({ lender: cell('lender'), start: cell('start'), breakAfter: cell('breakAfter') });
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

function travelSheets(draft: Draft, sheets: Sheet[]): Map<string, Sheet> {
  const found = new Map<string, Sheet>();
  for (const season of draft.document.seasons) {
    const row: AnyRow | undefined = draft.origins.get(season);
    const name = row?.text('sheet');
    if (!row || !name) continue;
    const sheet = sheets.find((each) => each.name === name) ?? sheetCalled(sheets, [name]);
    if (sheet) found.set(season.key, sheet);
    else row.fault('sheet', `No sheet is called ${quote(name)}. Empty the cell, or add the sheet.`);
    row.table.throwIfFaulty();
  }
  return found;
}
