// What must hold between the entries of a book. Each cell has been checked as it was read.
import { InputError, parseProblem, type Fault } from '../../../../solver/index.js';
import { showMinute } from '../../../clock.js';
import { entriesOf, KINDS, nounOf, type AnyEntry, type Kind } from '../../../files/sheets/book.js';
import type { Draft } from '../../../files/sheets/draft.js';
import { MAX_INTEGER } from '../../../files/sheets/fields.js';
import { fieldsOf } from '../../../files/sheets/layout.js';
import { FileError, quote, type FileFault } from '../../../files/table/fault.js';
import type { Row } from '../../../files/table/row.js';
import { grouped } from '../../../lists.js';
import type { ScenarioRows } from '../../scenarios/contents.js';
import { problemOf, travelOf } from '../../scenarios/to-problem.js';
import { settingErrors } from '../../services.js';
import { MAX_PLACES } from '../problem.js';

const PIN_COLUMNS = {
  DEPOT: ['lender', 'depot'],
  DAY: ['lender', 'week', 'weekday'],
  TIME: ['lender', 'start'],
  HOTEL: ['run', 'night', 'hotel'],
  RUN: ['run'],
};

const at = (
  row: Row<string> | undefined,
  column: string | undefined,
  message: string,
): FileFault => ({
  ...row?.table.locate(column),
  row: row?.number,
  message,
});

const labelOf = (kind: Kind, { name, key }: AnyEntry): string =>
  `${nounOf(kind)} ${quote(name ?? key)}`;

export function checkBook(draft: Draft): void {
  const faults = [...ruleFaults(draft), ...referenceFaults(draft), ...entryFaults(draft)];
  if (faults.length > 0) throw new FileError(faults);
}

function* ruleFaults({ book, before, ruleRows }: Draft): Generator<FileFault> {
  const { dayStart, dayEnd, periodMinutes, activeSeason } = book.rules;
  if (dayEnd < dayStart + periodMinutes) {
    yield at(ruleRows.get('dayEnd'), 'value', `The day must end after ${showMinute(dayStart)}.`);
  }
  for (const { field, message } of settingErrors(book.rules)) {
    yield at(ruleRows.get(String(field[0])), 'value', message);
  }
  if (!book.seasons.some(({ key }) => key === activeSeason)) {
    const message = `The active season ${quote(activeSeason)} is not on the sheet of seasons.`;
    yield at(ruleRows.get('activeSeason'), 'value', message);
  }
  const { length } = book.places;
  if (length > Math.max(MAX_PLACES, before.places.length)) {
    const message = `A scenario may have ${MAX_PLACES} places, and this would have ${length}. Split it by depot.`;
    yield { message, isTooLarge: true };
  }
  if (book.lenders.reduce((sum, each) => sum + (each.optional ? each.prize : 0), 0) > MAX_INTEGER) {
    yield { message: `The prizes of the optional lenders may add up to ${MAX_INTEGER} at most.` };
  }
}

/** What a cell names was there when it was read, so only a removal can break this. */
function* referenceFaults({ book, origins }: Draft): Generator<FileFault> {
  const keys = new Map(KINDS.map((kind) => [kind, new Set(book[kind].map(({ key }) => key))]));
  for (const kind of KINDS) {
    const references = Object.entries(fieldsOf(kind)).filter(([, { refers }]) => refers);
    for (const entry of entriesOf(book, kind)) {
      const named = references.flatMap(([column, { refers }]) =>
        [entry[column] ?? []].flat().map((key) => [column, refers, key] as [string, Kind, string]),
      );
      for (const { hotel, stops } of kind === 'pins'
        ? (entry.days as (typeof book.pins)[0]['days'])
        : []) {
        if (hotel !== null) named.push(['run', 'hotels', hotel]);
        for (const { lender } of stops) named.push(['run', 'lenders', lender]);
      }
      for (const [column, target, key] of named.filter(([, of, own]) => !keys.get(of)?.has(own))) {
        const message =
          `The ${nounOf(target)} ${quote(key)} is not in the file, but cannot be removed: ` +
          `the ${labelOf(kind, entry)} uses it. Put it back, or change that first.`;
        yield at(origins.get(entry), column, message);
      }
    }
  }
}

function* entryFaults({ book, origins }: Draft): Generator<FileFault> {
  const columns = [...new Set(Object.values(PIN_COLUMNS).flat())];
  for (const pin of book.pins) {
    const needed = PIN_COLUMNS[pin.kind];
    const isAmiss = (column: string): boolean =>
      (pin[column as keyof typeof pin] !== null) !== needed.includes(column);
    const wrong = columns.find(isAmiss);
    const message = `A ${pin.kind.toLowerCase()} pin has its ${needed.join(', ')} and nothing else.`;
    if (wrong) yield at(origins.get(pin), wrong, message);
  }
  for (const road of book.roads.filter(({ seconds, isClosed }) => seconds === null && !isClosed)) {
    yield at(origins.get(road), 'seconds', 'A road that is open needs its time.');
  }
  const legs = grouped(book.corrections, ({ season, from, to }) =>
    JSON.stringify([season, from, to]),
  );
  for (const [first, second] of legs.values()) {
    if (second) yield at(origins.get(second), 'to', 'This leg is corrected twice. Delete one row.');
    if (first.from === first.to) yield at(origins.get(first), 'to', 'A leg needs two places.');
  }
}

/** The solver's own reader holds the calendar and the pins, so that an import can be solved. */
export function checkAsProblem({ book, origins }: Draft, rows: ScenarioRows): void {
  // One place stands for all, since travel plays no part and may be millions of legs.
  const places = rows.places.slice(0, 1);
  const there = <Sited extends object>(list: Sited[]): Sited[] =>
    list.map((each) => ({ ...each, placeId: places[0].id }));
  const sited = {
    depots: there(rows.depots),
    hotels: there(rows.hotels),
    lenders: there(rows.lenders),
  };
  const faultOf = ({ path: [list, index, column], message, value }: Fault): FileFault => {
    const kind = KINDS.find((each) => each === (list === 'alternating' ? 'alternations' : list));
    const entry = kind && entriesOf(book, kind).at(Number(index));
    if (!kind || !entry) return { message: `The scenario's ${list} ${message}.` };
    const field = typeof column === 'string' ? fieldsOf(kind)[column] : undefined;
    const subject = field ? `${field.names[0].toLowerCase()} of the ` : '';
    const found = typeof value === 'number' ? ` (found ${value})` : '';
    const rule = message.replace(/runs\[\d+\] \((.*?)\)/, 'run $1');
    return at(
      origins.get(entry),
      column as string,
      `The ${subject}${labelOf(kind, entry)} ${rule}${found}.`,
    );
  };
  const checked = { ...rows, ...sited, places };
  const travel = travelOf(checked, new Map());
  try {
    parseProblem(problemOf({ ...checked, travel, estimatedIds: new Set() }));
  } catch (error) {
    throw error instanceof InputError ? new FileError(error.faults.map(faultOf)) : error;
  }
}
