// The rules that a timetable leaves unsaid. Each default asks of a new plan what today's does.
import { showMinute } from '../../clock.js';
import { medianBy } from '../../travel/geography.js';
import { count, showMinutes } from '../../words.js';
import { spareMinutes } from './contradictions.js';
import type { Findings } from './findings.js';
import type { TimetableOptions } from './options.js';
import type { TimetableRow } from './stop-row.js';
import { stayOf, type VisitDay } from './visits.js';

/** In minutes. */
export interface Rules {
  periodMinutes: number;
  windowMinutes: number;
  keepWeekdays: boolean;
  breakMinutes: number;
  breakToleranceMinutes: number;
}

export interface Limits {
  dayStart: number;
  dayEnd: number;
  maxDayOf: (vehicle: string) => number | undefined;
  maxAverageDay?: number;
}

/** One of today's days, from depot to depot. */
export interface DaySpan {
  vehicle: { id: string; name?: string };
  start: number;
  end: number;
}

export const WHOLE_DAY: Limits = { dayStart: 0, dayEnd: 24 * 60, maxDayOf: () => undefined };

const PERIOD_MINUTES = 5;
const WINDOW_MINUTES = 90;
const BREAK_MINUTES = 30;
const LONGEST_BREAK_MINUTES = 120;
const BREAK_TOLERANCE_MINUTES = 90;
/** A longer day in a timetable is more likely a mistake than a licence. */
const LONGEST_DAY_MINUTES = 12 * 60;

export function rulesOf(
  days: VisitDay[],
  rows: TimetableRow[],
  options: TimetableOptions,
  findings: Findings,
): Rules {
  const assumed = <Option extends keyof Rules>(
    option: Option,
    [value, message]: [Rules[Option], string],
  ): Rules[Option] => {
    if (options[option] === undefined) findings.assume(option, message);
    return (options[option] ?? value) as Rules[Option];
  };
  const windowMinutes = assumed('windowMinutes', [
    WINDOW_MINUTES,
    `A visit may start up to ${WINDOW_MINUTES} minutes earlier or later than today.`,
  ]);
  const keepWeekdays = assumed('keepWeekdays', [
    false,
    'A stop may move to any day and vehicle in the timetable. It keeps its stay and frequency.',
  ]);
  const breakMinutes = assumed('breakMinutes', usualBreak(days, rows));
  // A break follows a stay, so it cannot come nearer the middle than half of a long one.
  const longestStay = days.flat().reduce((most, { minutes }) => Math.max(most, minutes), 0);
  const tolerance = Math.max(BREAK_TOLERANCE_MINUTES, 30 * Math.ceil(longestStay / 60));
  const breakToleranceMinutes =
    breakMinutes &&
    assumed('breakToleranceMinutes', [
      tolerance,
      `The break lies within ${tolerance} minutes of the middle of its day.`,
    ]);
  const periodMinutes = assumed('periodMinutes', [
    PERIOD_MINUTES,
    `Times keep to steps of ${PERIOD_MINUTES} minutes, so drives and stays are rounded up.`,
  ]);
  return { windowMinutes, keepWeekdays, breakMinutes, breakToleranceMinutes, periodMinutes };
}

function usualBreak(days: VisitDay[], rows: TimetableRow[]): [number, string] {
  const breaks = rows.filter((row) => row.type === 'break' && stayOf(row) > 0);
  if (breaks.length > 0) {
    const minutes = Math.min(stayOf(medianBy(breaks, stayOf)), LONGEST_BREAK_MINUTES);
    const source = `the usual length in ${count(breaks.length, 'break row')}`;
    return [minutes, `Every day has a break of ${minutes} minutes, ${source}.`];
  }
  const withRoom = days.filter((day) => spareMinutes(day).some((spare) => spare >= BREAK_MINUTES));
  const evidence = `${withRoom.length} of today's ${count(days.length, 'day')} leave room for one`;
  return 2 * withRoom.length >= days.length
    ? [BREAK_MINUTES, `Every day has a break of ${BREAK_MINUTES} minutes, since ${evidence}.`]
    : [0, `Days have no break, since only ${evidence}.`];
}

export function limitsOf(spans: DaySpan[], options: TimetableOptions, findings: Findings): Limits {
  const earliest = spans.reduce((least, { start }) => Math.min(least, start), Infinity);
  const latest = spans.reduce((most, { end }) => Math.max(most, end), 0);
  const within = (least: number, minute: number, most: number): number =>
    Math.max(least, Math.min(minute, most));
  const lastStart = (options.dayEnd ?? WHOLE_DAY.dayEnd) - 60;
  const dayStart = options.dayStart ?? within(0, 30 * Math.floor(earliest / 30), lastStart);
  const dayEnd =
    options.dayEnd ?? within(dayStart + 60, 30 * Math.ceil(latest / 30), WHOLE_DAY.dayEnd);
  if (options.dayStart === undefined) {
    const message = `No vehicle leaves before ${showMinute(dayStart)}, going by today's earliest day.`;
    findings.assume('dayStart', message);
  }
  if (options.dayEnd === undefined) {
    const message = `Every vehicle is back by ${showMinute(dayEnd)}, going by today's latest day.`;
    findings.assume('dayEnd', message);
  }

  const longest = new Map<DaySpan['vehicle'], number>();
  for (const { vehicle, start, end } of spans) {
    longest.set(vehicle, Math.max(longest.get(vehicle) ?? 0, end - start));
  }
  const maxDays = new Map<string, number>();
  for (const [{ id, name }, minutes] of options.maxDayMinutes ? [] : longest) {
    const maxDay = Math.min(minutes, LONGEST_DAY_MINUTES);
    const why = maxDay < minutes ? 'though today has a longer one' : 'going by its longest today';
    findings.assume(
      'maxDayMinutes',
      `A day of ${name} lasts at most ${showMinutes(maxDay)}, ${why}.`,
    );
    maxDays.set(id, maxDay);
  }
  return {
    dayStart,
    dayEnd,
    maxDayOf: (vehicle) => options.maxDayMinutes ?? maxDays.get(vehicle),
    maxAverageDay: options.maxAverageDayMinutes,
  };
}
