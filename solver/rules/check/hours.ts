import type { PlanDay } from '../../files/plan.js';
import type { Reason } from '../../files/template.js';
import type { DrivenRun, Inspection } from './inspection.js';
import { ruleReasons } from './reasons.js';
import type { Violations } from './violation.js';

/** R4. */
export function* checkHours(
  inspection: Inspection,
  day: Reason,
  { start, end }: PlanDay,
  { run, vehicle }: DrivenRun,
): Violations {
  const { dayLength } = inspection.problem;
  const times = { day, start: inspection.time(start), end: inspection.time(end) };
  if (start < 0) {
    const reason = ruleReasons.STARTS_TOO_EARLY({
      day,
      start: times.start,
      earliest: inspection.time(0),
    });
    yield { rule: 'R4', ...reason, actual: start, limit: 0 };
  }
  if (end > dayLength) {
    const reason = ruleReasons.ENDS_TOO_LATE({
      day,
      end: times.end,
      latest: inspection.time(dayLength),
    });
    yield { rule: 'R4', ...reason, actual: end, limit: dayLength };
  }
  for (const [kind, { id, hours, maxDay }] of [
    ['vehicle', vehicle],
    ['run', run],
  ] as const) {
    const about = { rule: 'R4', ...(kind === 'vehicle' && { vehicle: id }) } as const;
    if (maxDay !== undefined && end - start > maxDay) {
      const reason = ruleReasons.DAY_TOO_LONG({
        day,
        length: inspection.minutes(end - start),
        vehicle: inspection.name(kind, id),
        most: inspection.minutes(maxDay),
      });
      yield { ...about, ...reason, actual: end - start, limit: maxDay };
    }
    if (hours && (start < hours[0] || end > hours[1])) {
      const owner = inspection.name(kind, id);
      const reason = ruleReasons.DAY_OUTSIDE_HOURS({
        ...times,
        owner,
        hours: inspection.span(hours),
      });
      const [actual, limit] = start < hours[0] ? [start, hours[0]] : [end, hours[1]];
      yield { ...about, ...reason, actual, limit };
    }
  }
}
