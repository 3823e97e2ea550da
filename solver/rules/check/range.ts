import type { DrivenRun, Inspection } from './inspection.js';
import { ruleReasons } from './reasons.js';
import type { Violations } from './violation.js';

/** R14. */
export function* checkRange(inspection: Inspection, { run, vehicle, days }: DrivenRun): Violations {
  const limit = vehicle.maxDistance;
  if (limit === undefined) return;
  for (const [offset, { metres }] of inspection.measure({ run: run.id, days }).entries()) {
    if (metres <= limit) continue;
    const day = offset + 1;
    const reason = ruleReasons.DAY_TOO_FAR({
      day: inspection.dayName(run, day),
      kilometres: metres / 1000,
      vehicle: inspection.name('vehicle', vehicle.id),
      most: limit / 1000,
    });
    yield { rule: 'R14', ...reason, run: run.id, day, vehicle: vehicle.id, actual: metres, limit };
  }
}
