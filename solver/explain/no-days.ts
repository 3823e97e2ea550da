import { editReasons } from '../edit/reasons.js';
import { firstFew, type Words } from '../edit/words.js';
import type { Lender } from '../files/problem.js';
import type { Reason } from '../files/template.js';
import { hoursOf, openTimes } from '../model/windows.js';
import type { Rule } from '../rules/check/violation.js';
import { pinsOn } from './obstacle.js';
import { explainReasons } from './reasons.js';

interface Cause {
  rule: Rule;
  text: Reason;
}

/** Why a lender has no pattern, which is settled before any driving is looked at. */
export function whyNoDays(words: Words, id: string): Cause {
  const lender = words.lenders.get(id) as Lender;
  return hoursReason(words, lender) ?? calendarReason(words, lender) ?? pinReason(words, id);
}

function hoursReason(words: Words, lender: Lender): Cause | undefined {
  const { id, duration, weekdayWindows } = lender;
  const windows = weekdayWindows
    ? openTimes(lender, Infinity)
    : (lender.windows ?? [[0, Infinity]]);
  if (windows.length === 0) return { rule: 'R3', text: explainReasons.HAS_NO_WINDOW() };
  const { dayLength } = words.problem;
  const opens = Math.min(...windows.map(([earliest]) => earliest));
  const tooLate = (start: number): Reason =>
    explainReasons.VISIT_ENDS_TOO_LATE({
      length: words.minutes(duration),
      start: words.time(start),
      end: words.time(start + duration),
      dayEnd: words.time(dayLength),
    });
  if (opens + duration > dayLength)
    return { rule: 'R4', text: explainReasons.AT_THE_EARLIEST({ late: tooLate(opens) }) };

  for (const pin of pinsOn(words.problem, [id])) {
    if (pin.kind !== 'time') continue;
    if (!windows.some(([earliest, latest]) => earliest <= pin.start && pin.start <= latest)) {
      const open = windows.map((window) => window.map((time) => words.time(time)).join('–'));
      return {
        rule: 'PIN',
        text: explainReasons.PIN_OUTSIDE_WINDOWS({ pin: words.pin(pin), open: firstFew(open) }),
      };
    }
    if (pin.start + duration > dayLength) {
      return {
        rule: 'PIN',
        text: explainReasons.LATE_UNDER_PIN({ pin: words.pin(pin), late: tooLate(pin.start) }),
      };
    }
  }
  return undefined;
}

function calendarReason(words: Words, lender: Lender): Cause | undefined {
  const { depots, vehicles, runs, weekdays, everyWeeks = words.problem.weeks } = lender;
  const isOpen = (weekday: number): boolean =>
    openTimes(lender, words.problem.dayLength, weekday).length > 0;
  const closed = words.problem.runs.filter((run) => !hoursOf(words.problem, run));
  const seriesKeys = words.problem.runs
    .filter((run) => runs?.includes(run.id) ?? true)
    .filter((run) => !closed.includes(run) && (vehicles?.includes(run.vehicle) ?? true))
    .filter((run) => depots?.includes(words.depotOf(run)?.id ?? '') ?? true)
    .flatMap(({ vehicle, week, weekday, days = 1 }) =>
      Array.from({ length: days }, (_, offset) => weekday + offset)
        .filter((day) => isOpen(day) && (weekdays?.includes(day) ?? true))
        .map((day) => `${day} ${week % everyWeeks} ${vehicle}`),
    );
  const limits = [
    depots && editReasons.WITH_DEPOTS({ depots: firstFew(depots) }),
    runs && editReasons.WITH_RUNS({ runs: firstFew(runs) }),
    vehicles && editReasons.WITH_VEHICLES({ vehicles: firstFew(vehicles) }),
    weekdays && explainReasons.WITH_WEEKDAYS({ weekdays }),
    lender.weekdayWindows &&
      editReasons.WITH_WEEKDAY_WINDOWS({ weekdays: [1, 2, 3, 4, 5, 6, 7].filter(isOpen) }),
    closed.length > 0
      ? explainReasons.RUNS_WITHOUT_HOURS({
          runs: firstFew(closed.map(({ id }) => words.name('run', id))),
        })
      : undefined,
  ].filter((limit) => limit !== undefined);
  if (seriesKeys.length === 0) {
    return {
      rule: 'R9',
      text:
        limits.length > 0
          ? explainReasons.NO_RUN_SUITS({ limits })
          : explainReasons.NO_RUN_AT_ALL(),
    };
  }
  const visits = words.problem.weeks / everyWeeks;
  const most = Math.max(
    ...seriesKeys.map((key) => seriesKeys.filter((other) => other === key).length),
  );
  if (most >= visits) return undefined;
  const within = limits.length > 0 ? explainReasons.WITHIN_LIMITS({ limits }) : null;
  const text = explainReasons.TOO_FEW_LINKED_RUNS({ visits, days: 7 * everyWeeks, most, within });
  return { rule: 'R8', text };
}

function pinReason(words: Words, id: string): Cause {
  const own = pinsOn(words.problem, [id]);
  const ofRuns = (words.problem.pins ?? []).filter(
    (pin) => pin.kind === 'run' && !own.includes(pin),
  );
  const pins = [...own, ...ofRuns].map((pin) => words.pin(pin));
  return { rule: 'PIN', text: explainReasons.PINS_LEAVE_NO_DAY({ pins: firstFew(pins) }) };
}
