import type { PlanDay } from '../../files/plan.js';
import type { Break, Window } from '../../files/problem.js';
import type { Reason } from '../../files/template.js';
import type { Inspection } from './inspection.js';
import { ruleReasons } from './reasons.js';
import type { Violations } from './violation.js';

/** R6. */
export function* checkBreak(inspection: Inspection, day: Reason, planDay: PlanDay): Violations {
  const { start, end, stops } = planDay;
  const rule = inspection.problem.break;
  const breaks = stops.filter((stop) => stop.breakAfter);
  const limit = rule ? 1 : 0;
  const isExcused = stops.length === 0 || end - start <= (rule?.ifLongerThan ?? -Infinity);
  if (breaks.length === 0 && isExcused) return;
  if (breaks.length !== limit) {
    const reason = ruleReasons.WRONG_BREAK_COUNT({ day, count: breaks.length, wanted: limit });
    yield { rule: 'R6', ...reason, actual: breaks.length, limit };
    return;
  }
  const lender = rule && inspection.lenders.get(breaks[0].lender);
  if (!lender) return;

  const serviceEnd = breaks[0].start + lender.duration;
  const actual = breaks[0].breakStart ?? serviceEnd;
  const about = { rule: 'R6', lender: lender.id } as const;
  const taken = {
    day,
    time: inspection.time(actual),
    lender: inspection.name('lender', lender.id),
  };
  if (rule.places && !rule.places.includes(lender.place))
    yield { ...about, ...ruleReasons.BREAK_AT_WRONG_PLACE({ ...taken, place: lender.place }) };
  if (rule.window ? actual < serviceEnd : actual !== serviceEnd) {
    const reason = ruleReasons.BREAK_APART_FROM_SERVICE({
      ...taken,
      end: inspection.time(serviceEnd),
    });
    yield { ...about, ...reason, actual, limit: serviceEnd };
  }

  const [earliest, latest] = rule.window ?? nearMiddle(rule, planDay);
  if (earliest <= actual && actual <= latest) return;
  const isLate = actual > latest;
  const nearest = isLate ? latest : earliest;
  const reason = rule.window
    ? ruleReasons.BREAK_OUTSIDE_WINDOW({ ...taken, window: inspection.span(rule.window) })
    : ruleReasons.BREAK_MISPLACED({
        ...taken,
        start: inspection.time(start),
        end: inspection.time(end),
        isLate,
        nearest: inspection.time(nearest),
      });
  yield { ...about, ...reason, actual, limit: nearest };
}

function nearMiddle({ duration, tolerance = 0 }: Break, { start, end }: PlanDay): Window {
  const middle = (start + end) / 2;
  return [Math.ceil(middle - tolerance - duration), Math.floor(middle + tolerance)];
}
