import type { Lender } from '../../files/problem.js';
import type { Inspection, Visit } from './inspection.js';
import type { Violation, Violations } from './violation.js';
import { type Value } from '../../files/template.js';
import { ruleReasons } from './reasons.js';

/** R7 and R8. */
export function* checkVisits(inspection: Inspection): Violations {
  const { lenders, weeks } = inspection.problem;
  for (const lender of lenders) {
    const visits = inspection.visitsTo(lender.id);
    if (visits.length === 0 && (lender.optional || inspection.partial)) continue;
    const everyWeeks = lender.everyWeeks ?? weeks;
    const limit = weeks / everyWeeks;
    if (visits.length !== limit) yield wrongCount(inspection, lender, visits, limit);
    for (let later = 1; later < visits.length; later++) {
      yield* checkRepeat(inspection, lender, visits[later - 1], visits[later], everyWeeks);
    }
  }
}

function wrongCount(
  inspection: Inspection,
  { id, optional }: Lender,
  visits: Visit[],
  limit: number,
): Violation {
  const runs = visits.map(({ run }) => run.id);
  const reason = ruleReasons.WRONG_VISIT_COUNT({
    lender: inspection.name('lender', id),
    count: visits.length,
    where: runs.length > 0 ? ruleReasons.ON_RUNS({ runs }) : null,
    limit,
    optional: optional ?? false,
  });
  return { rule: 'R7', ...reason, lender: id, actual: visits.length, limit };
}

function* checkRepeat(
  inspection: Inspection,
  { id: lender }: Lender,
  earlier: Visit,
  later: Visit,
  everyWeeks: number,
): Violations {
  const about = { rule: 'R8', lender, run: later.run.id, day: later.day } as const;
  const both = (
    of: (visit: Visit) => Value,
  ): Record<'lender' | 'one' | 'day' | 'other' | 'otherDay', Value> => ({
    lender: inspection.name('lender', lender),
    one: of(earlier),
    day: inspection.dayName(earlier.run, earlier.day),
    other: of(later),
    otherDay: inspection.dayName(later.run, later.day),
  });

  const gap = later.run.week - earlier.run.week;
  if (gap !== everyWeeks) {
    const reason = ruleReasons.REPEATS_IN_WRONG_WEEKS({
      ...both(({ run }) => run.week),
      weeks: everyWeeks,
    });
    yield { ...about, ...reason, actual: gap, limit: everyWeeks };
  }
  if (later.vehicle !== earlier.vehicle) {
    const reason = ruleReasons.REPEATS_BY_TWO_VEHICLES(
      both(({ vehicle }) => inspection.name('vehicle', vehicle.id)),
    );
    yield { ...about, ...reason, vehicle: later.vehicle.id };
  }
  if (later.weekday !== earlier.weekday) {
    const reason = ruleReasons.REPEATS_ON_TWO_WEEKDAYS(both(({ weekday }) => weekday));
    yield { ...about, ...reason, actual: later.weekday, limit: earlier.weekday };
  }
  if (later.start !== earlier.start) {
    const reason = ruleReasons.REPEATS_AT_TWO_TIMES(both(({ start }) => inspection.time(start)));
    yield { ...about, ...reason, actual: later.start, limit: earlier.start };
  }
}

/** R11. */
export function* checkAlternation(inspection: Inspection): Violations {
  for (const [first, second] of inspection.problem.alternating ?? []) {
    const weeksOfFirst = inspection.visitsTo(first).map(({ run }) => run.week);
    for (const { run, day } of inspection.visitsTo(second)) {
      if (!weeksOfFirst.includes(run.week)) continue;
      const reason = ruleReasons.ALTERNATES_SHARE_WEEK({
        one: inspection.name('lender', first),
        other: inspection.name('lender', second),
        week: run.week,
      });
      yield { rule: 'R11', ...reason, lender: second, run: run.id, day };
    }
  }
}
