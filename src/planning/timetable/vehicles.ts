import type { PatternDay } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import type { Validity } from './validity.js';

/** The vehicles that drive these days, or have been handed one of them. With repeats. */
export function vehiclesOf(
  validities: Validity[],
  counts: (day: PatternDay) => boolean = () => true,
): Frozen[] {
  return validities.flatMap(({ cycle, amendments }) => {
    const days = cycle.pattern.days.filter(counts);
    const handedTo = [...amendments.values()]
      .flat()
      .filter(
        ({ kind, runKey }) => kind === 'HAND_OVER' && days.some(({ run }) => run.key === runKey),
      )
      .map(({ vehicleKey, vehicleName }) => ({ key: vehicleKey, name: vehicleName }) as Frozen);
    return [...days.map(({ vehicle }) => vehicle), ...handedTo];
  });
}
