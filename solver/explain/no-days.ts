import { listed, type Words } from '../edit/words.js';
import { weekdayName } from '../files/clock.js';
import type { Lender } from '../files/problem.js';
import type { Rule } from '../rules/check/violation.js';
import { pinsOn } from './obstacle.js';

interface Reason {
  rule: Rule;
  text: string;
}

/** Why a lender has no pattern, which is settled before any driving is looked at. */
export function whyNoDays(words: Words, id: string): Reason {
  const lender = words.lenders.get(id) as Lender;
  return hoursReason(words, lender) ?? calendarReason(words, lender) ?? pinReason(words, id);
}

function hoursReason(
  words: Words,
  { id, duration, windows = [[0, Infinity]] }: Lender,
): Reason | undefined {
  if (windows.length === 0) return { rule: 'R3', text: 'it has no window' };
  const { dayLength } = words.problem;
  const opens = Math.min(...windows.map(([earliest]) => earliest));
  const tooLate = (start: number): string =>
    `a visit of ${words.minutes(duration)} at ${words.time(start)} ends at ` +
    `${words.time(start + duration)}; the day ends at ${words.time(dayLength)}`;
  if (opens + duration > dayLength)
    return { rule: 'R4', text: `at the earliest, ${tooLate(opens)}` };

  for (const pin of pinsOn(words.problem, [id])) {
    if (pin.kind !== 'time') continue;
    if (!windows.some(([earliest, latest]) => earliest <= pin.start && pin.start <= latest)) {
      const open = windows.map((window) => window.map((time) => words.time(time)).join('–'));
      return { rule: 'PIN', text: `${words.pin(pin)} is outside its windows: ${listed(open)}` };
    }
    if (pin.start + duration > dayLength) {
      return { rule: 'PIN', text: `under ${words.pin(pin)}, ${tooLate(pin.start)}` };
    }
  }
  return undefined;
}

function calendarReason(words: Words, lender: Lender): Reason | undefined {
  const { depots, runs, weekdays, everyWeeks = words.problem.weeks } = lender;
  const seriesKeys = words.problem.runs
    .filter((run) => runs?.includes(run.id) ?? true)
    .filter((run) => depots?.includes(words.depotOf(run)?.id ?? '') ?? true)
    .flatMap(({ vehicle, week, weekday, days = 1 }) =>
      Array.from({ length: days }, (_, offset) => weekday + offset)
        .filter((day) => weekdays?.includes(day) ?? true)
        .map((day) => `${day} ${week % everyWeeks} ${vehicle}`),
    );
  const limits = Object.entries({ depots, runs, weekdays: weekdays?.map(weekdayName) }).flatMap(
    ([what, allowed]) => (allowed ? `its ${what} (${listed(allowed) || 'none'})` : []),
  );
  if (seriesKeys.length === 0) {
    return {
      rule: 'R9',
      text: limits.length > 0 ? `no run suits ${listed(limits)}` : 'there is no run',
    };
  }
  const visits = words.problem.weeks / everyWeeks;
  const most = Math.max(
    ...seriesKeys.map((key) => seriesKeys.filter((other) => other === key).length),
  );
  if (most >= visits) return undefined;
  const within = limits.length > 0 ? ` within ${listed(limits)}` : '';
  const text =
    `it needs ${visits} runs of one vehicle ${7 * everyWeeks} days apart, ` +
    `but the calendar has at most ${most}${within}`;
  return { rule: 'R8', text };
}

function pinReason(words: Words, id: string): Reason {
  const own = pinsOn(words.problem, [id]);
  const ofRuns = (words.problem.pins ?? []).filter(
    (pin) => pin.kind === 'run' && !own.includes(pin),
  );
  const pins = [...own, ...ofRuns].map((pin) => words.pin(pin));
  return { rule: 'PIN', text: `no day that suits it is left by ${listed(pins)}` };
}
