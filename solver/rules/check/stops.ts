import type { Stop } from '../../files/plan.js';
import type { DrivenRun, Inspection } from './inspection.js';
import type { Violation, Violations } from './violation.js';
import { type Reason } from '../../files/template.js';
import { ruleReasons } from './reasons.js';

/** R3 and R9. */
export function* checkStop(
  inspection: Inspection,
  { lender: id, start }: Stop,
  { run, vehicle }: DrivenRun,
  offset: number,
  day: Reason,
): Violations {
  const serves = (rule: Violation['rule'], reason: Reason): Violation => ({
    rule,
    ...reason,
    lender: id,
  });
  const visit = (): Record<'day' | 'lender', Reason> => ({
    day,
    lender: inspection.name('lender', id),
  });
  const lender = inspection.lenders.get(id);
  if (!lender) return yield serves('R1', ruleReasons.UNKNOWN_LENDER_SERVED(visit()));

  const { windows, depots, runs, weekdays } = lender;
  if (windows && !windows.some(([earliest, latest]) => earliest <= start && start <= latest)) {
    const open = windows.map((window) => window.map((time) => inspection.time(time)).join('–'));
    const limit = windows.flat().sort((a, b) => Math.abs(a - start) - Math.abs(b - start))[0];
    const reason = ruleReasons.VISIT_OUTSIDE_WINDOWS({
      ...visit(),
      time: inspection.time(start),
      open,
    });
    yield { ...serves('R3', reason), actual: start, limit };
  }
  if (depots && !depots.includes(vehicle.depot)) {
    const depot = inspection.name('depot', vehicle.depot);
    yield serves('R9', ruleReasons.VISIT_FROM_WRONG_DEPOT({ ...visit(), depot, depots }));
  }
  if (runs && !runs.includes(run.id))
    yield serves('R9', ruleReasons.VISIT_ON_WRONG_RUN({ ...visit(), runs }));
  const weekday = run.weekday + offset;
  if (weekdays && !weekdays.includes(weekday)) {
    yield serves('R9', ruleReasons.VISIT_ON_WRONG_WEEKDAY({ ...visit(), weekday, weekdays }));
  }
}
