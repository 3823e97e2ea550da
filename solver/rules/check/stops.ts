import { weekdayName } from '../../files/clock.js';
import type { Stop } from '../../files/plan.js';
import type { DrivenRun, Inspection } from './inspection.js';
import type { Violation, Violations } from './violation.js';

/** R3 and R9. Each message reads on from the name of the day. */
export function* checkStop(
  inspection: Inspection,
  { lender: id, start }: Stop,
  { run, vehicle }: DrivenRun,
  offset: number,
): Violations {
  const serves = (rule: Violation['rule'], how: string): Violation => ({
    rule,
    message: `serves ${inspection.name('lender', id)}${how}`,
    lender: id,
  });
  const lender = inspection.lenders.get(id);
  if (!lender) return yield serves('R1', ', which the problem does not have');

  const { windows, depots, runs, weekdays } = lender;
  if (windows && !windows.some(([earliest, latest]) => earliest <= start && start <= latest)) {
    const open = windows.map((window) => window.map((time) => inspection.time(time)).join('–'));
    const limit = windows.flat().sort((a, b) => Math.abs(a - start) - Math.abs(b - start))[0];
    const how = ` at ${inspection.time(start)}, outside its windows: ${list(open)}`;
    yield { ...serves('R3', how), actual: start, limit };
  }
  if (depots && !depots.includes(vehicle.depot)) {
    const depot = inspection.name('depot', vehicle.depot);
    yield serves('R9', ` from ${depot}, but its depots are: ${list(depots)}`);
  }
  if (runs && !runs.includes(run.id)) yield serves('R9', `, but its runs are: ${list(runs)}`);
  const weekday = run.weekday + offset;
  if (weekdays && !weekdays.includes(weekday)) {
    const allowed = list(weekdays.map(weekdayName));
    yield serves('R9', ` on a ${weekdayName(weekday)}, but its weekdays are: ${allowed}`);
  }
}

function list(items: string[]): string {
  return items.join(', ') || 'none';
}
