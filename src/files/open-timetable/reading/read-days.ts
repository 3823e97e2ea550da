import { columnOf, type Day, mondayOf, weekdayOf, weekNumberOf } from '../../../dates.js';
import { groupBy } from '../../../lists.js';
import { cycleNamed } from '../../../words.js';
import { lastCounted } from '../../frequency/dates.js';
import { type Frequency, monthly, weekly, WEEKS_A_MONTH } from '../../frequency/frequency.js';
import { frequencyWithin } from '../../frequency/read.js';
import { readWords } from '../../frequency/words.js';
import { attempt, type CellReader, fold, readWeekday } from '../../table/cells.js';
import { Row } from '../../table/row.js';
import { Table } from '../../table/table.js';
import type { Field } from './fields.js';
import { Findings } from './findings.js';
import { MAX_CYCLE_WEEKS } from './options.js';
import { readingReasons } from './reasons.js';
import type { TimetableRow } from './stop-row.js';
import { readWeeks, readWhen, type Weeks, type When } from './when.js';

export type Days = Pick<
  TimetableRow,
  'weekday' | 'frequency' | 'weeks' | 'weekOf' | 'start' | 'end'
>;

/** What a row says of its days, in whichever columns. */
interface Said {
  weekdays: number[];
  weeks?: Weeks;
  frequency?: Frequency;
  start?: Day;
  end?: Day;
}

/** Start dates that span more are not one round of a cycle. */
const LONGEST_GUESSED_CYCLE = 6;

export const readFrequency = frequencyWithin(MAX_CYCLE_WEEKS);

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/** The days of each row. Those of a row that is at fault are absent. */
export function readDays(
  table: Table<Field>,
  rows: Row<Field>[],
  { everyWeeks, today }: { everyWeeks?: number; today: Day },
  findings: Findings,
): Map<Row<Field>, Days> {
  const dates = { start: table.dates('start'), end: table.dates('end') };
  const said = new Map(rows.map((row) => [row, saidIn(row, dates)]));
  const all = [...said.values()];
  const usual = everyWeeks ? weekly(everyWeeks) : guessedFrequency(table, all, findings);
  // One date for all rows keeps odd and even weeks apart, whichever side of a week 53 each starts.
  const now = all.reduce((latest, { start = today }) => Math.max(latest, start), today);

  const found = new Map<Row<Field>, Days>();
  for (const [row, own] of said) {
    const days = daysOf(row, own, usual, now);
    if (days) found.set(row, days);
  }
  weeksFromRoutes(found, findings);
  return found;
}

function saidIn(row: Row<Field>, dates: Record<'start' | 'end', CellReader<Day>>): Said {
  const own = readWhen(row.text('when'));
  const inDay = row.get('day', readDayCell);
  const weekdays = inDay?.weekdays ?? own.weekdays;
  // A folder says nothing of a stop that names another day.
  const folder = [readWhen(row.text('folder'))].find(
    (one) => weekdays.length === 0 || one.weekdays.every((day) => weekdays.includes(day)),
  );
  const inWeek = readWords(
    row
      .text('week')
      .replace(/^(odd|even)$/i, '$1 weeks')
      .replace(/^\d+$/, ''),
  );
  const isWeekRule = inWeek !== undefined && attempt(readWeeks, row.text('week')) === undefined;
  const given = row.get('frequency', readFrequency);
  return {
    weekdays: weekdays.length > 0 ? weekdays : (folder?.weekdays ?? []),
    weeks:
      (isWeekRule ? undefined : row.get('week', readWeeks)) ??
      inDay?.weeks ??
      own.weeks ??
      folder?.weeks,
    frequency: isWeekRule ? inWeek : (given ?? inDay?.frequency ?? own.frequency),
    start: row.get('start', dates.start),
    end: row.get('end', dates.end),
  };
}

/** A weekday, or words such as "2nd Monday" or "Monday and Thursday". */
const readDayCell: CellReader<When> = (text) => {
  const when = readWhen(text);
  const isPlain = attempt(readWeekday, text) !== undefined;
  // "Monday to Friday" is not two days.
  return isPlain || when.weekdays.length === 0 || /[-–]|\b(to|til)\b/i.test(text)
    ? { weekdays: [readWeekday(text)] }
    : when;
};

/** A file with no frequencies lists one round of its cycle. */
function guessedFrequency(
  table: Table<Field>,
  rows: Said[],
  findings: Findings,
): Frequency | undefined {
  const open = rows.filter(({ frequency, weeks }) => !frequency && !weeks?.areOrdinal);
  if (table.has('frequency') || open.length === 0) return undefined;
  const numbers = open.flatMap(({ weeks }) => weeks?.numbers ?? []);
  const mondays = open.flatMap(({ start }) => (start === undefined ? [] : mondayOf(start)));
  const [span] = [numbers, mondays.map((monday) => monday / 7)].flatMap((weeks, source) => {
    const [first, last] = [Math.min, Math.max].map((end) =>
      weeks.reduce((one, other) => end(one, other), weeks[0]),
    );
    return weeks.length === 0 ? [] : Math.round(source === 0 ? last : 1 + last - first);
  });
  if (numbers.length === 0 && span > LONGEST_GUESSED_CYCLE) {
    const reason = readingReasons.NO_FREQUENCY_COLUMN();
    table.faults.push({ sheet: table.sheet.name, row: table.headerRow || undefined, ...reason });
  }
  table.throwIfFaulty();
  const cycle = cycleNamed(span ?? 1);
  const assumption =
    numbers.length > 0
      ? readingReasons.CYCLE_FROM_WEEKS({ cycle })
      : mondays.length > 0
        ? readingReasons.CYCLE_FROM_DATES({ cycle })
        : readingReasons.CYCLE_OF_ONE_WEEK();
  findings.assume('everyWeeks', assumption);
  // Among numbered weeks, a row that names none is in all of them.
  if (numbers.length > 0) {
    for (const row of open.filter(({ weeks, start }) => !weeks && start === undefined))
      row.frequency = weekly(1);
  }
  return weekly(span ?? 1);
}

function daysOf(
  row: Row<Field>,
  said: Said,
  usual: Frequency | undefined,
  now: Day,
): Days | undefined {
  const { weekdays, weeks, start, end = Infinity } = said;
  const isFaulty = (field: Field, value: unknown): boolean =>
    row.text(field) !== '' && value === undefined;
  if (
    isFaulty('frequency', said.frequency) ||
    isFaulty('start', start) ||
    isFaulty('day', weekdays[0])
  )
    return undefined;
  const given = said.frequency ?? (weeks?.areOrdinal ? monthly(1) : usual);
  if (!given) return row.fault('frequency', readingReasons.NO_FREQUENCY());
  if (weekdays.length + given.days.length === 0 && start === undefined) {
    return row.fault(
      ['day', 'when', 'start'].find((field) => row.table.has(field as Field)) as Field,
      readingReasons.NO_WEEKDAY(),
    );
  }

  const frequency = withDays(given, said);
  const { until = Infinity, isMonthly, isInOddWeeks } = frequency;
  const counted = start === undefined ? undefined : lastCounted(frequency, start);
  const last = Math.min(end, until, counted ?? Infinity);
  const isThisWeek = (weekNumberOf(now) % 2 === 1) === isInOddWeeks;
  return {
    weekday: weekdays.at(0),
    frequency,
    weeks: isMonthly ? undefined : weeks?.numbers.filter((week) => week > 0),
    weekOf: isInOddWeeks === undefined ? undefined : mondayOf(now) + (isThisWeek ? 0 : 7),
    start,
    end: Number.isFinite(last) ? last : undefined,
  };
}

/** The frequency with the days that other columns name, where it names none itself. */
function withDays(frequency: Frequency, { weekdays, weeks, start }: Said): Frequency {
  if (frequency.days.length > 0) return frequency;
  const own = weekdays.length > 0 ? weekdays : [weekdayOf(start ?? 0)];
  const first =
    start === undefined ? undefined : Math.ceil(columnOf(start).getUTCDate() / 7) % 2 || 2;
  const twice = frequency.isTwiceMonthly && first ? [first, first + 2] : undefined;
  const ordinals = frequency.isMonthly ? (weeks?.numbers ?? twice) : undefined;
  if (ordinals) {
    return {
      ...frequency,
      days: own.flatMap((weekday) => ordinals.map((ordinal) => ({ weekday, ordinal }))),
    };
  }
  const hasSeveral = own.length > 1 && !frequency.isMonthly;
  return hasSeveral ? { ...frequency, days: own.map((weekday) => ({ weekday })) } : frequency;
}

function isInKnownWeek({ frequency, weeks, weekOf, start }: Days): boolean {
  const { everyWeeks, isMonthly, days } = frequency;
  const namesItsWeek = isMonthly
    ? everyWeeks === WEEKS_A_MONTH && days.length > 0
    : everyWeeks === 1;
  return namesItsWeek || (weeks?.length ?? 0) > 0 || (weekOf ?? start) !== undefined;
}

/** With no date and no week, a vehicle's routes of one weekday take the weeks in turn. */
function weeksFromRoutes(found: Map<Row<Field>, Days>, findings: Findings): void {
  const open = [...found].filter(([, days]) => !isInKnownWeek(days));
  const isRouted = open.every(([row, { frequency }]) => row.text('route') && !frequency.isMonthly);
  if (!isRouted || open.length < found.size / 2) {
    for (const [row] of open) {
      row.fault('start', readingReasons.NO_WEEK());
      found.delete(row);
    }
    return;
  }
  for (const rows of groupBy(
    open,
    ([row, { weekday }]) => `${fold(row.text('mobile'))} ${weekday}`,
  )) {
    const routes = [...new Set(rows.map(([row]) => row.text('route')))].sort(byNumber);
    for (const [row, days] of rows) days.weeks = [1 + routes.indexOf(row.text('route'))];
  }
  if (open.length === 0) return;
  findings.assume(undefined, readingReasons.WEEKS_FROM_ROUTES());
}
