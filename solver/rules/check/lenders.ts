import { weekdayName } from '../../files/clock.js';
import type { Lender } from '../../files/problem.js';
import { count, type Inspection, type Visit } from './inspection.js';
import type { Violation, Violations } from './violation.js';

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
  const runs = visits.map(({ run }) => JSON.stringify(run.id)).join(', ');
  const message =
    `${inspection.name('lender', id)} gets ${count(visits.length, 'visit')}` +
    `${runs && ` (on ${runs})`}, but must get ${limit}${optional ? ' or none' : ''}`;
  return { rule: 'R7', message, lender: id, actual: visits.length, limit };
}

function* checkRepeat(
  inspection: Inspection,
  { id: lender }: Lender,
  earlier: Visit,
  later: Visit,
  everyWeeks: number,
): Violations {
  const differs = (how: (visit: Visit) => string, need: string): Violation => {
    const [first, second] = [earlier, later].map(
      (visit) => `${how(visit)} on ${inspection.dayName(visit.run, visit.day)}`,
    );
    const name = inspection.name('lender', lender);
    const message = `${name} is served ${first} and ${second}, but its visits must ${need}`;
    return { rule: 'R8', message, lender, run: later.run.id, day: later.day };
  };

  const gap = later.run.week - earlier.run.week;
  if (gap !== everyWeeks) {
    const need = `be ${count(everyWeeks, 'week')} apart`;
    yield { ...differs(({ run }) => `in week ${run.week}`, need), actual: gap, limit: everyWeeks };
  }
  if (later.vehicle !== earlier.vehicle) {
    const by = ({ vehicle }: Visit): string => `by ${inspection.name('vehicle', vehicle.id)}`;
    yield { ...differs(by, 'share a vehicle'), vehicle: later.vehicle.id };
  }
  if (later.weekday !== earlier.weekday) {
    const violation = differs(({ weekday }) => `on a ${weekdayName(weekday)}`, 'share a weekday');
    yield { ...violation, actual: later.weekday, limit: earlier.weekday };
  }
  if (later.start !== earlier.start) {
    const violation = differs(({ start }) => `at ${inspection.time(start)}`, 'share a time');
    yield { ...violation, actual: later.start, limit: earlier.start };
  }
}

/** R11. */
export function* checkAlternation(inspection: Inspection): Violations {
  for (const [first, second] of inspection.problem.alternating ?? []) {
    const weeksOfFirst = inspection.visitsTo(first).map(({ run }) => run.week);
    for (const { run, day } of inspection.visitsTo(second)) {
      if (!weeksOfFirst.includes(run.week)) continue;
      const message =
        `${inspection.name('lender', first)} and ${inspection.name('lender', second)} ` +
        `must alternate, but both are served in week ${run.week}`;
      yield { rule: 'R11', message, lender: second, run: run.id, day };
    }
  }
}
