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

  const { depots, vehicles, runs, weekdays, weekdayWindows } = lender;
  const weekday = run.weekday + offset;
  const today = weekdayWindows?.filter((entry) => entry.weekday === weekday);
  if (weekdayWindows && today?.length === 0) {
    const weekdays = weekdayWindows.map((entry) => entry.weekday);
    yield serves('R3', ruleReasons.VISIT_ON_WRONG_WEEKDAY({ ...visit(), weekday, weekdays }));
  }
  const todaysWindows = today?.length ? today.flatMap(({ windows }) => windows) : undefined;
  for (const windows of [lender.windows, todaysWindows]) {
    if (!windows || windows.some(([earliest, latest]) => earliest <= start && start <= latest))
      continue;
    const limit = windows.flat().sort((a, b) => Math.abs(a - start) - Math.abs(b - start))[0];
    const reason = ruleReasons.VISIT_OUTSIDE_WINDOWS({
      ...visit(),
      time: inspection.time(start),
      open: windows.map((window) => inspection.span(window)),
    });
    yield { ...serves('R3', reason), actual: start, limit };
  }
  if (vehicles && !vehicles.includes(vehicle.id)) {
    const by = { vehicle: inspection.name('vehicle', vehicle.id), vehicles };
    yield serves('R9', ruleReasons.VISIT_BY_WRONG_VEHICLE({ ...visit(), ...by }));
  }
  if (depots && !depots.includes(vehicle.depot)) {
    const depot = inspection.name('depot', vehicle.depot);
    yield serves('R9', ruleReasons.VISIT_FROM_WRONG_DEPOT({ ...visit(), depot, depots }));
  }
  if (runs && !runs.includes(run.id))
    yield serves('R9', ruleReasons.VISIT_ON_WRONG_RUN({ ...visit(), runs }));
  if (weekdays && !weekdays.includes(weekday)) {
    yield serves('R9', ruleReasons.VISIT_ON_WRONG_WEEKDAY({ ...visit(), weekday, weekdays }));
  }
}
