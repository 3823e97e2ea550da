import type { Problem } from '../../solver/index.js';
import { periodsOf } from '../clock.js';

/** In the order of the places, with null where there is no way. */
export interface Measured {
  seconds: (number | null)[][];
  metres: (number | null)[][];
}

/** A problem on measured roads. Times round up, so that any plan can be driven. */
export function withMeasured(problem: Problem, { seconds, metres }: Measured): Problem {
  const period = 60 * periodsOf(problem.clock).periodMinutes;
  const { travelIsEstimated, ...rest } = problem;
  return {
    ...rest,
    places: problem.places.map(({ travelIsEstimated, ...place }) => place),
    travel: seconds.map((row) => row.map((time) => time && Math.ceil(time / period))),
    distances: metres,
  };
}
