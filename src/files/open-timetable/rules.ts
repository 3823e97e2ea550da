// The rules that a timetable leaves unsaid. Each default asks of a new plan what today's does.
import { showMinute } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import { medianBy } from '../../travel/geography.js';
import { spareMinutes } from './contradictions.js';
import type { Findings } from './reading/findings.js';
import type { TimetableOptions } from './reading/options.js';
import type { TimetableRow } from './reading/stop-row.js';
import { openTimetableReasons } from './reasons.js';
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
    [value, reason]: [Rules[Option], Reason],
  ): Rules[Option] => {
    if (options[option] === undefined) findings.assume(option, reason);
    return (options[option] ?? value) as Rules[Option];
  };
  const windowMinutes = assumed('windowMinutes', [
    WINDOW_MINUTES,
    openTimetableReasons.ASSUMED_WINDOW({ minutes: WINDOW_MINUTES }),
  ]);
  const keepWeekdays = assumed('keepWeekdays', [false, openTimetableReasons.ASSUMED_ANY_DAY()]);
  const breakMinutes = assumed('breakMinutes', usualBreak(days, rows));
  // A break follows a stay, so it cannot come nearer the middle than half of a long one.
  const longestStay = days.flat().reduce((most, { minutes }) => Math.max(most, minutes), 0);
  const tolerance = Math.max(BREAK_TOLERANCE_MINUTES, 30 * Math.ceil(longestStay / 60));
  const breakToleranceMinutes =
    breakMinutes &&
    assumed('breakToleranceMinutes', [
      tolerance,
      openTimetableReasons.ASSUMED_TOLERANCE({ tolerance }),
    ]);
  const periodMinutes = assumed('periodMinutes', [
    PERIOD_MINUTES,
    openTimetableReasons.ASSUMED_PERIOD({ minutes: PERIOD_MINUTES }),
  ]);
  return { windowMinutes, keepWeekdays, breakMinutes, breakToleranceMinutes, periodMinutes };
}

function usualBreak(days: VisitDay[], rows: TimetableRow[]): [number, Reason] {
  const breaks = rows.filter((row) => row.type === 'break' && stayOf(row) > 0);
  if (breaks.length > 0) {
    const minutes = Math.min(stayOf(medianBy(breaks, stayOf)), LONGEST_BREAK_MINUTES);
    return [minutes, openTimetableReasons.BREAK_AS_LISTED({ minutes, rows: breaks.length })];
  }
  const withRoom = days.filter((day) => spareMinutes(day).some((spare) => spare >= BREAK_MINUTES));
  const evidence = openTimetableReasons.DAYS_WITH_ROOM({ some: withRoom.length, all: days.length });
  return 2 * withRoom.length >= days.length
    ? [BREAK_MINUTES, openTimetableReasons.ASSUMED_BREAK({ minutes: BREAK_MINUTES, evidence })]
    : [0, openTimetableReasons.ASSUMED_NO_BREAK({ evidence })];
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
    const reason = openTimetableReasons.ASSUMED_DAY_START({ dayStart: showMinute(dayStart) });
    findings.assume('dayStart', reason);
  }
  if (options.dayEnd === undefined) {
    const reason = openTimetableReasons.ASSUMED_DAY_END({ dayEnd: showMinute(dayEnd) });
    findings.assume('dayEnd', reason);
  }

  const longest = new Map<DaySpan['vehicle'], number>();
  for (const { vehicle, start, end } of spans) {
    longest.set(vehicle, Math.max(longest.get(vehicle) ?? 0, end - start));
  }
  const maxDays = new Map<string, number>();
  for (const [{ id, name }, minutes] of options.maxDayMinutes ? [] : longest) {
    const maxDay = Math.min(minutes, LONGEST_DAY_MINUTES);
    findings.assume(
      'maxDayMinutes',
      openTimetableReasons.ASSUMED_LONGEST_DAY({ name, maxDay, isCut: maxDay < minutes }),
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
