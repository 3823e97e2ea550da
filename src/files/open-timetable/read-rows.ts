import { mondayOf, type Day } from '../../dates.js';
import { brokenTextRule } from '../../text-rule.js';
import { showCycle } from '../../words.js';
import { weekly, type Frequency } from '../frequency/frequency.js';
import { frequencyWithin } from '../frequency/read.js';
import { keyOf, withPart } from '../keys.js';
import { badCell, oneOf, readText, readWeekday, type CellReader } from '../table/cells.js';
import { dateReader } from '../table/dates.js';
import { checkSwaps, readPosition } from '../table/positions.js';
import type { Row } from '../table/row.js';
import type { Table } from '../table/table.js';
import { readClockTime } from '../table/times.js';
import { datesListedIn, readExceptions } from './exceptions.js';
import type { Findings } from './findings.js';
import { MAX_CYCLE_WEEKS, type TimetableOptions } from './options.js';
import { isOwnExport } from './own-export.js';
import { isStop, type TimetableRow } from './stop-row.js';
import type { Field } from './table.js';

/** Two of these make a name, which must still be short enough to store. */
const LONGEST_TEXT = 240;
/** Start dates that span more are not one round of a cycle. */
const LONGEST_GUESSED_CYCLE = 6;
const BREAK = '(lunch|rest|meal|tea|driver)s?(-break)?|break|(lunsj|mat|spise|hvile)?pause|lunsj';
const ERRAND = '(re)?fuel(l?ing)?(-stop)?|tanking|drivstoff';
const [IS_BREAK, MENTIONS_BREAK, IS_ERRAND] = [
  `^(${BREAK})$`,
  `\\b(${BREAK})\\b`,
  `^(${ERRAND})$`,
].map((pattern) => new RegExp(pattern));

export const readFrequency = frequencyWithin(MAX_CYCLE_WEEKS);

const readType = oneOf(
  [
    ['public', ['Public', 'offentlig']],
    ['private', ['Private', 'privat']],
    ['dynamic', ['Dynamic', 'dynamisk']],
    ['other', ['Other', 'annet', 'anna']],
  ],
  'a type of stop',
);

const readName: CellReader<string> = (text) => {
  const name = readText(text);
  const rule =
    name.length > LONGEST_TEXT
      ? `must be at most ${LONGEST_TEXT} characters`
      : brokenTextRule(name);
  if (rule) throw badCell(text, `${rule}.`);
  return name;
};

interface Reading {
  options: TimetableOptions;
  dates: Record<'start' | 'end' | 'exceptions', CellReader<Day>>;
  usualFrequency?: Frequency;
  hasSeveralOrganisations: boolean;
  /** Whether `community` is a municipality, and no part of a name. */
  hasWholeNames: boolean;
}

/** @throws FileError with every cell that cannot be read. */
export function readRows(
  table: Table<Field>,
  options: TimetableOptions,
  timeZone: string | undefined,
  findings: Findings,
): TimetableRow[] {
  table.require('day', 'start');
  table.throwIfFaulty();
  const dates = {
    start: table.dates('start'),
    end: table.dates('end'),
    exceptions: dateReader(
      table.rows.flatMap((row) => [
        row.text('start'),
        ...datesListedIn(row.text('exceptions')).flat(),
      ]),
      options.table?.dateOrder,
    ),
  };
  const everyWeeks = options.everyWeeks ?? guessedCycle(table, dates.start, findings);
  const organisations = new Set(table.rows.map((row) => keyOf(row.text('organisation'))));
  organisations.delete('');
  const reading = {
    options,
    dates,
    usualFrequency: everyWeeks ? weekly(everyWeeks) : undefined,
    hasSeveralOrganisations: organisations.size > 1,
    hasWholeNames: isOwnExport(table),
  };
  if (reading.hasWholeNames) {
    findings.assume(
      undefined,
      'The file looks like an export from Bokbuss, so no community is added to a name.',
    );
  }
  if (!table.has('type')) {
    findings.assume(
      undefined,
      'Every stop is public. To hide households, add a column "type" that says Private.',
    );
  }
  const read = table.read((row) => {
    const value = readRow(row, reading);
    return value && { row, value };
  });
  checkSwaps(
    read.flatMap(({ row, value }) => (isStop(value) ? { row, position: value.point } : [])),
    { system: options.coordinates, timeZone },
  );
  table.throwIfFaulty();
  return read.map(({ value }) => value);
}

/** A sheet with no frequencies lists one round of its cycle. */
function guessedCycle(
  table: Table<Field>,
  readStart: CellReader<Day>,
  findings: Findings,
): number | undefined {
  if (table.has('frequency')) return undefined;
  const starts = table.rows.flatMap((row) => row.get('start', readStart) ?? []);
  const mondays = starts.map(mondayOf).sort((one, other) => one - other);
  const weeks = 1 + ((mondays.at(-1) ?? NaN) - mondays[0]) / 7;
  if (!(weeks <= LONGEST_GUESSED_CYCLE)) {
    const message = 'No column holds the frequency. Head one "frequency", or set every weeks.';
    table.faults.push({ sheet: table.sheet.name, row: table.headerRow || undefined, message });
  }
  table.throwIfFaulty();
  const message = `The file gives no frequency. Going by its dates, each stop is visited ${showCycle(weeks)}.`;
  findings.assume('everyWeeks', message);
  return weeks;
}

function readRow(row: Row<Field>, reading: Reading): TimetableRow | undefined {
  const text = (field: Field): string => row.get(field, readName) ?? '';
  const [community, given] = [text('community'), row.get('type', readType)];
  const stop = (community || given === 'other' ? text('stop') : row.need('stop', readName)) ?? '';
  const [arrival, departure] = [
    row.need('arrival', readClockTime),
    row.need('departure', readClockTime),
  ];
  const days = readDays(row, reading);
  const type = typeOf(given, keyOf(stop));
  const isOther = type === 'break' || type === 'errand';
  const point = isOther ? undefined : readPosition(row, reading.options.coordinates);
  if (!isOther && !row.text('lat') && !row.text('lon')) {
    row.fault(
      'lat',
      'The stop has no position. Fill it in, or make the type Other if it is a break.',
    );
  }
  if (arrival === undefined || departure === undefined || !days) return undefined;

  const owner = reading.hasSeveralOrganisations ? text('organisation') : '';
  const [name, address] = reading.hasWholeNames
    ? [stop || community, '']
    : [withPart(stop, community), withPart(text('address'), text('postcode'))];
  const exceptions = readExceptions(row.text('exceptions'), reading.dates.exceptions);
  const common = {
    number: row.number,
    vehicle: `${owner} ${text('mobile') || 'Mobile'}`.trim(),
    route: text('route'),
    name: name || 'Other',
    community,
    address,
    arrival,
    departure,
    ...days,
    exceptions: exceptions.filter((range) => range !== undefined),
    hasUnreadExceptions: exceptions.includes(undefined),
    isNamedLikeBreak: IS_BREAK.test(keyOf(stop)),
  };
  return isOther ? { ...common, type } : point && { ...common, type, point };
}

/** A name decides only where the type does not. */
function typeOf(
  given: ReturnType<typeof readType> | undefined,
  stop: string,
): TimetableRow['type'] {
  if (given === 'other') return MENTIONS_BREAK.test(stop) ? 'break' : 'errand';
  if (given) return given;
  if (IS_BREAK.test(stop)) return 'break';
  return IS_ERRAND.test(stop) ? 'errand' : 'public';
}

function readDays(
  row: Row<Field>,
  { dates, usualFrequency }: Reading,
): Pick<TimetableRow, 'weekday' | 'frequency' | 'start' | 'end'> | undefined {
  const weekday = row.get('day', readWeekday);
  const [start, end] = [row.get('start', dates.start), row.get('end', dates.end)];
  const frequency = row.text('frequency')
    ? row.get('frequency', readFrequency)
    : (usualFrequency ??
      row.fault('frequency', 'The cell is empty. Fill it in, or set every weeks.'));
  if (!frequency) return undefined;

  const { everyWeeks, isMonthly, days, until = Infinity, count = Infinity } = frequency;
  const namesItsWeek = isMonthly ? everyWeeks === 4 && days.length > 0 : everyWeeks === 1;
  if (!row.text('start') && !(namesItsWeek && (days.length > 0 || row.text('day')))) {
    return row.fault(
      'start',
      'Give the date of a visit as the start, to tell which week it is in.',
    );
  }
  const rounds = Math.ceil(count / Math.max(1, days.length));
  const daysARound = everyWeeks * (isMonthly ? 365.25 / 48 : 7);
  const counted = (start ?? Infinity) + Math.round((rounds - 1) * daysARound);
  const last = Math.min(end ?? Infinity, until, counted);
  return { weekday, frequency, start, end: Number.isFinite(last) ? last : undefined };
}
