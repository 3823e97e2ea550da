import type { Pin, Problem } from '../files/problem.js';
import { type Reason } from '../files/template.js';

/** A limit that a planner could lift. */
export type Limit =
  | { kind: 'maxDay' | 'maxAverageDay'; vehicle: string }
  | { kind: 'maxStays'; hotel: string }
  | { kind: 'alternating'; lenders: [string, string] }
  | { kind: 'break' };

/** A reason why a problem has no valid plan. */
export interface Obstacle extends Reason {
  kind:
    | 'LENDER_IMPOSSIBLE'
    | 'TOO_MUCH_WORK'
    | 'RUN_UNFILLABLE'
    | 'NO_ROOM_FOR_BREAK'
    | 'TOO_FEW_STAYS'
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
