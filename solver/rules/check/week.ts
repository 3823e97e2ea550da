import type { Inspection } from './inspection.js';
import { ruleReasons } from './reasons.js';
import type { Violations } from './violation.js';

/** R13. */
export function* checkWeeks(inspection: Inspection): Violations {
  const driven = [...inspection.driven.values()];
  for (const { id: vehicle, maxWeek: limit } of inspection.problem.vehicles) {
    if (limit === undefined) continue;
    for (let week = 1; week <= inspection.problem.weeks; week++) {
      const actual = driven
        .filter(({ run }) => run.vehicle === vehicle && run.week === week)
        .flatMap(({ days }) => days)
        .reduce((sum, { start, end }) => sum + end - start, 0);
      if (actual <= limit) continue;
      const reason = ruleReasons.WEEK_TOO_LONG({
        vehicle: inspection.name('vehicle', vehicle),
        length: inspection.minutes(actual),
        week,
        most: inspection.minutes(limit),
      });
      yield { rule: 'R13', ...reason, vehicle, actual, limit };
    }
  }
}
