import type { Pin, Problem } from '../files/problem.js';
import type { Reason } from '../files/template.js';

export const VEHICLE_LIMITS = [
  'maxDay',
  'maxAverageDay',
  'hours',
  'maxWeek',
  'maxDistance',
] as const;

/** A limit that a planner could lift. */
export type Limit =
  | { kind: (typeof VEHICLE_LIMITS)[number]; vehicle: string }
  /** A run's own `hours` and `maxDay`. */
  | { kind: 'runHours'; run: string }
  | { kind: 'maxStays'; hotel: string }
  | { kind: 'alternating' | 'apart'; lenders: [string, string] }
  | { kind: 'group'; group: string }
  | { kind: 'maxCost' }
  | { kind: 'break' };

/** A reason why a problem has no valid plan. */
export interface Obstacle extends Reason {
  kind:
    | 'LENDER_IMPOSSIBLE'
    | 'TOO_MUCH_WORK'
    | 'RUN_UNFILLABLE'
    | 'NO_ROOM_FOR_BREAK'
    | 'TOO_FEW_STAYS'
    | 'GROUP_UNMET'
    | 'OVER_BUDGET'
    | 'CLASH';
  /** False where it only rests on a search that found no plan. */
  proved: boolean;
  /** What cannot hold together. */
  lenders: string[];
  runs: string[];
  pins: Pin[];
  limits: Limit[];
}

export function provedObstacle(
  kind: Obstacle['kind'],
  reason: Reason,
  parts: Partial<Pick<Obstacle, 'lenders' | 'runs' | 'pins' | 'limits'>>,
): Obstacle {
  return { kind, ...reason, proved: true, lenders: [], runs: [], pins: [], limits: [], ...parts };
}

/** The pins that name one of these lenders or runs. */
export function pinsOn(problem: Problem, lenders: string[], runs: string[] = []): Pin[] {
  return (problem.pins ?? []).filter((pin) => {
    if ('lender' in pin) return lenders.includes(pin.lender);
    const stops = pin.kind === 'run' ? pin.days.flatMap((day) => day.stops) : [];
    return runs.includes(pin.run) || stops.some(({ lender }) => lenders.includes(lender));
  });
}

/** The ids of what a limit is on. */
export function keysOf(limit: Limit): string[] {
  if ('lenders' in limit) return limit.lenders;
  if ('vehicle' in limit) return [limit.vehicle];
  if ('hotel' in limit) return [limit.hotel];
  if ('run' in limit) return [limit.run];
  return 'group' in limit ? [limit.group] : [];
}
