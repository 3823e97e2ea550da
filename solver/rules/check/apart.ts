import type { Inspection, Visit } from './inspection.js';
import { ruleReasons } from './reasons.js';
import type { Violations } from './violation.js';

/** R15. Of each pair, only the closest two visits are named. */
export function* checkApart(inspection: Inspection): Violations {
  const cycle = 7 * inspection.problem.weeks;
  const dayOfCycle = ({ run, weekday }: Visit): number => 7 * run.week + weekday;
  for (const { lenders, days: limit } of inspection.problem.apart ?? []) {
    const [firsts, seconds] = lenders.map((lender) => inspection.visitsTo(lender));
    const pairs = firsts.flatMap((first) =>
      seconds.map((second) => {
        const between = Math.abs(dayOfCycle(first) - dayOfCycle(second));
        return { first, second, actual: Math.min(between, cycle - between) };
      }),
    );
    const closest = pairs.sort((a, b) => a.actual - b.actual).at(0);
    if (!closest || closest.actual >= limit) continue;
    const { first, second, actual } = closest;
    const reason = ruleReasons.VISITS_TOO_CLOSE({
      one: inspection.name('lender', lenders[0]),
      other: inspection.name('lender', lenders[1]),
      least: limit,
      day: inspection.dayName(first.run, first.day),
      otherDay: inspection.dayName(second.run, second.day),
      days: actual,
    });
    const about = { lender: lenders[1], run: second.run.id, day: second.day };
    yield { rule: 'R15', ...reason, ...about, actual, limit };
  }
}
