import { groupBy } from '../../lists.js';
import { columnOf, mondayOf, showDay, weekdayOf, type Day } from '../../dates.js';
import { listed, showCycle, showRows, showWeekday } from '../../words.js';
import { commonCycle, WEEKS_A_MONTH, type RuleDay } from '../frequency/frequency.js';
import { FileError } from '../table/fault.js';
import type { Findings } from './findings.js';
import { MAX_CYCLE_WEEKS } from './options.js';
import { isStop, type Call, type TimetableRow } from './stop-row.js';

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
    const offset =
      ordinal === undefined
        ? (mondayOf(date ?? origin) - origin) / 7
        : weekOfMonth(ordinal) + WEEKS_A_MONTH * monthOf(row.start ?? 0);
    const first = 1 + (((offset % everyWeeks) + everyWeeks) % everyWeeks);
    return Array.from({ length: weeks / everyWeeks }, (_, turn) => ({
      row,
      week: first + turn * everyWeeks,
      weekday,
    }));
  });
  const isMonthly =
    weeks === WEEKS_A_MONTH && rows.filter(isStop).every(({ frequency }) => frequency.isMonthly);
  for (const { row, ordinal = 1 } of isMonthly ? firsts : []) {
    if (ordinal < 0 || ordinal > WEEKS_A_MONTH)
      findings.warn('END_OF_MONTH', [row], `${row.name}.`);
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
  const every = listed(
    intervals.toSorted((one, other) => one - other),
    intervals.length,
  );
  const [{ number: row, frequency }] = rarest;
  const message =
    `Stops that come every ${every} weeks need a cycle of ${weeks} weeks, and the most is ` +
    `${MAX_CYCLE_WEEKS}. Change the rarest frequency: ${showCycle(frequency.everyWeeks)}, ` +
    `in ${showRows(rarest.map(({ number }) => number))}.`;
  throw new FileError([{ row, message }]);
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
  const named = listed([...new Set(days.map((day) => showWeekday(day.weekday)))], 7);
  if (row.weekday !== undefined && !has(row.weekday)) {
    const message = `${name} is on ${showWeekday(row.weekday)}, but its frequency says ${named}.`;
    findings.warn('DAY_MISMATCH', [row], message);
  } else if (start !== undefined && !has(weekdayOf(start))) {
    const starts = `starts on ${showWeekday(weekdayOf(start))} ${showDay(start)}`;
    findings.warn('DAY_MISMATCH', [row], `${name} is on ${named}, but ${starts}.`);
  }
  if (start === undefined) return days;
  // RFC 5545 counts a rule's own days in the week of its start, even those before it.
  const from = frequency.days.length > 0 ? mondayOf(start) : start;
  return days.map((day) => ({ ...day, date: from + ((day.weekday - weekdayOf(from) + 7) % 7) }));
}

/** The Monday of week 1: of the earliest row, or so that a monthly row keeps its week's number. */
function originOf(firsts: (FirstCall & { row: TimetableRow })[]): Day | undefined {
  const mondays = (monthly: boolean): Day[] =>
    firsts.flatMap(({ row: { start }, date, ordinal }) => {
      if (date === undefined || monthly !== (ordinal !== undefined)) return [];
      if (!monthly) return mondayOf(date);
      const dayOfMonth = columnOf(start ?? date).getUTCDate();
      return mondayOf(start ?? date) - 7 * Math.floor((dayOfMonth - 1) / 7);
    });
  const candidates = [mondays(true), mondays(false)].find(({ length }) => length > 0);
  return candidates?.reduce((earliest, day) => Math.min(earliest, day));
}

/** From 0. The fifth of a month, like the last, falls in the fourth week. */
const weekOfMonth = (ordinal: number): number =>
  ordinal > 0 ? Math.min(ordinal, WEEKS_A_MONTH) - 1 : Math.max(0, WEEKS_A_MONTH + ordinal);

const monthOf = (day: Day): number =>
  12 * columnOf(day).getUTCFullYear() + columnOf(day).getUTCMonth();
