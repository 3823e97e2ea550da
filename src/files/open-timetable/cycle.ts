import { groupBy } from '../../lists.js';
import { columnOf, mondayOf, showDay, weekdayOf, type Day } from '../../dates.js';
import { cycleNamed, rowsNamed } from '../../words.js';
import { firstDateOn, monthOf } from '../frequency/dates.js';
import { commonCycle, WEEKS_A_MONTH, type RuleDay } from '../frequency/frequency.js';
import { fileError } from '../table/fault.js';
import { type Findings, named } from './reading/findings.js';
import { MAX_CYCLE_WEEKS } from './reading/options.js';
import { isStop, type Call, type TimetableRow } from './reading/stop-row.js';
import { openTimetableReasons } from './reasons.js';

export interface Cycle {
  weeks: number;
  /** Whether week k is the k-th such weekday of each month. */
  isMonthly: boolean;
  /** A Monday on which week 1 falls, if the dates tell. */
  weekOneOn?: Day;
  calls: Call[];
}

/** Lays the rows out over the shortest cycle that holds all their frequencies. */
export function cycleOf(rows: TimetableRow[], findings: Findings): Cycle {
  const weeks = lengthOf(rows);
  const firsts = rows.flatMap((row) => daysOf(row, findings).map((day) => ({ row, ...day })));
  const weekOneOn = originOf(firsts);
  const origin = weekOneOn ?? mondayOf(0);
  const calls = firsts.flatMap(({ row, weekday, ordinal, date }) => {
    const { everyWeeks } = row.frequency;
    const offsets =
      ordinal === undefined
        ? (row.weeks?.map((week) => week - 1) ?? [(mondayOf(date ?? origin) - origin) / 7])
        : [weekOfMonth(ordinal) + WEEKS_A_MONTH * monthOf(row.start ?? 0)];
    const turns = new Set(
      offsets.map((offset) => ((offset % everyWeeks) + everyWeeks) % everyWeeks),
    );
    return Array.from({ length: weeks }, (_, week) => week)
      .filter((week) => turns.has(week % everyWeeks))
      .map((week) => ({ row, week: week + 1, weekday }));
  });
  const isMonthly =
    weeks === WEEKS_A_MONTH && rows.filter(isStop).every(({ frequency }) => frequency.isMonthly);
  for (const { row, ordinal = 1 } of firsts) {
    if ((isMonthly && ordinal < 0) || ordinal > WEEKS_A_MONTH)
      findings.warn('END_OF_MONTH', [row], named(row.name));
  }
  return { weeks, isMonthly, weekOneOn: isMonthly ? undefined : weekOneOn, calls };
}

function lengthOf(rows: TimetableRow[]): number {
  const groups = groupBy(rows, ({ frequency }) => String(frequency.everyWeeks));
  const intervals = groups.map(([{ frequency }]) => frequency.everyWeeks);
  const weeks = intervals.reduce(commonCycle);
  if (weeks <= MAX_CYCLE_WEEKS) return weeks;

  const rarest = groups
    .filter(([{ frequency }]) => frequency.everyWeeks > 1)
    .reduce((fewest, group) => (group.length < fewest.length ? group : fewest));
  const every = intervals.toSorted((one, other) => one - other);
  const [{ number: row, frequency }] = rarest;
  const reason = openTimetableReasons.CYCLE_TOO_LONG({
    every,
    weeks,
    most: MAX_CYCLE_WEEKS,
    rarest: cycleNamed(frequency.everyWeeks),
    rows: rowsNamed(rarest.map(({ number }) => number)),
  });
  throw fileError(reason, { row });
}

interface FirstCall extends RuleDay {
  /** Absent only where no date is needed to place the row. */
  date?: Day;
}

/** The rule's own days count first, then the day column, then the start date. */
function daysOf(row: TimetableRow, findings: Findings): FirstCall[] {
  const { name, start, frequency } = row;
  const { isMonthly, dayOfMonth = start && columnOf(start).getUTCDate() } = frequency;
  const weekday = row.weekday ?? weekdayOf(start ?? 0);
  const ordinal = isMonthly ? Math.ceil((dayOfMonth ?? 1) / 7) : undefined;
  const days = frequency.days.length > 0 ? frequency.days : [{ weekday, ordinal }];

  const has = (wanted: number): boolean => days.some((day) => day.weekday === wanted);
  const weekdays = [...new Set(days.map((day) => day.weekday))];

  if (row.weekday !== undefined && !has(row.weekday)) {
    findings.warn(
      'DAY_MISMATCH',
      [row],
      openTimetableReasons.DAY_AGAINST_FREQUENCY({ name, weekday, weekdays }),
    );
  } else if (start !== undefined && !has(weekdayOf(start)) && !row.weeks && !row.weekOf) {
    findings.warn(
      'DAY_MISMATCH',
      [row],
      openTimetableReasons.DAY_AGAINST_START({
        name,
        weekdays,
        weekday: weekdayOf(start),
        start: showDay(start),
      }),
    );
  }
  if (row.weekOf !== undefined) findings.warn('WEEK_53', [row], named(name));
  const from = row.weekOf ?? start;
  if (from === undefined) return days;
  return days.flatMap((day) => {
    const isRule = frequency.days.length > 0 && !isMonthly;
    const date = isRule
      ? firstDateOn(day.weekday, frequency, from)
      : from + ((day.weekday - weekdayOf(from) + 7) % 7);
    return date === undefined ? [] : { ...day, date };
  });
}

/** The Monday of week 1: of the earliest row, or so that a monthly row keeps its week's number. */
function originOf(firsts: (FirstCall & { row: TimetableRow })[]): Day | undefined {
  const mondays = (monthly: boolean): Day[] =>
    firsts.flatMap(({ row: { start, weeks }, date, ordinal }) => {
      if (date === undefined || monthly !== (ordinal !== undefined)) return [];
      if (!monthly) return mondayOf(date) - 7 * ((weeks?.[0] ?? 1) - 1);
      const dayOfMonth = columnOf(start ?? date).getUTCDate();
      return mondayOf(start ?? date) - 7 * Math.floor((dayOfMonth - 1) / 7);
    });
  const candidates = [mondays(true), mondays(false)].find(({ length }) => length > 0);
  return candidates?.reduce((earliest, day) => Math.min(earliest, day));
}

/** From 0. The fifth of a month, like the last, falls in the fourth week. */
const weekOfMonth = (ordinal: number): number =>
  ordinal > 0 ? Math.min(ordinal, WEEKS_A_MONTH) - 1 : Math.max(0, WEEKS_A_MONTH + ordinal);
