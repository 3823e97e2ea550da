import { type Instance, NONE } from '../../../model/instance.js';
import type { Route } from '../relaxation/day-classes.js';
import type { Relaxation } from '../relaxation/relaxation.js';
import { leastTimes } from '../relaxation/simple-bound.js';

/**
 * A guess at the duals, by row, to start from: a visit is worth its own time, and more the less of
 * a day is left after the drive out. The guesses add up to what the given days cost.
 */
export function firstDuals(
  instance: Instance,
  relaxation: Relaxation,
  days: Route[],
): Float64Array {
  const { travel, placeCount, vehicles, lenders } = instance;
  const { visitTimes } = leastTimes(instance);
  const worths = lenders.map(({ place }, lender) => {
    const shareAtWork = vehicles.reduce((most, { place: depot, maxDay }) => {
      const drive = travel[depot * placeCount + place] + travel[place * placeCount + depot];
      return Math.max(most, 1 - drive / (maxDay + 1));
    }, 0.4);
    return visitTimes[lender] === Infinity ? 1 : (visitTimes[lender] + 1) / shareAtWork;
  });

  const cost = sum(days.map((day) => relaxation.costOf(day)));
  const worthServed = sum(days.flatMap((day) => day.lenders.map((lender) => worths[lender])));
  const scale =
    relaxation.goal.kind === 'cost'
      ? (cost + 1) / (worthServed + 1)
      : (sum(lenders.map(({ prize }) => prize)) + 1) /
        (sum(worths.filter((_, lender) => lenders[lender].prize > 0)) + 1);
  return Float64Array.from(relaxation.rows, ({ lender }) =>
    lender === NONE ? 0 : scale * worths[lender],
  );
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
