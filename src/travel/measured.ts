import type { Problem } from '../../solver/index.js';
import { periodsOf } from '../clock.js';
import { type Given, NO_WAY } from './travel.js';

/** Every leg between a problem's places. */
export type Measured = Required<Given>;

/** A problem on measured roads. Times round up, so that any plan can be driven. */
export function withMeasured(problem: Problem, { given, metres }: Measured): Problem {
  const period = 60 * periodsOf(problem.clock).periodMinutes;
  const { travelIsEstimated, ...rest } = problem;
  const { length } = problem.places;
  const rowsOf = (cells: Int32Array, unit: number): Problem['travel'] =>
    problem.places.map((_, from) =>
      Array.from(cells.subarray(from * length, (from + 1) * length), (cell) =>
        cell === NO_WAY ? null : Math.ceil(cell / unit),
      ),
    );
  return {
    ...rest,
    places: problem.places.map(({ travelIsEstimated, ...place }) => place),
    travel: rowsOf(given, period),
    distances: rowsOf(metres, 1),
  };
}
