import type { Problem } from '../../solver/index.js';
import {
  canBeSwapped,
  kilometresBetween,
  locate,
  medianBy,
  swapped,
  type Located,
} from './geography.js';
import { meridianOf } from './time-zone.js';

export type Network = Pick<Problem, 'places' | 'travel'>;

export interface Swaps {
  /** The places whose latitude and longitude seem to have changed places. */
  suspects: Located[];
  /** What shows it. */
  evidence: 'OTHER_PLACES' | 'TIME_ZONE' | 'TRAVEL_TIMES';
}

/** A stray is this many times farther out than the median place, and than itself swapped. */
const STRAY_FACTOR = 5;
const LEAST_STRAY_KM = 50;
/** Oslo's clock is kept from 9°W to 31°E, so a zone says no more than this of a longitude. */
const ZONE_REACH_DEGREES = 25;
/** With fewer places, a few slow roads can make either reading fit. */
const LEAST_PLACES_TO_FIT = 20;
const MOST_PLACES_TO_FIT = 150;
/** One reading is clearly better if it leaves this share of the other's misfit, or less. */
const CLEARLY_BETTER = 0.75;

export function findSwaps({ places, travel }: Network, timeZone?: string): Swaps {
  const located = locate(places);
  const strays = new Set(straysAmong(located));
  const alike = located.map((place) => (strays.has(place) ? swapped(place) : place));
  const evidence = evidenceAgainstAll(alike, travel, timeZone);
  // If the many are the wrong way round, the strays are the ones that are right.
  return evidence
    ? { suspects: located.filter((place) => !strays.has(place)), evidence }
    : { suspects: [...strays], evidence: 'OTHER_PLACES' };
}

function straysAmong(located: Located[]): Located[] {
  if (located.length < 3) return [];
  const centre = medianBy(located, ({ lat }) => lat);
  const outFrom = (place: Located): number => kilometresBetween(centre, place);
  const reach = Math.max(LEAST_STRAY_KM, STRAY_FACTOR * outFrom(medianBy(located, outFrom)));
  return located.filter(
    (place) =>
      canBeSwapped(place) &&
      outFrom(place) > Math.max(reach, STRAY_FACTOR * outFrom(swapped(place))),
  );
}

function evidenceAgainstAll(
  located: Located[],
  travel: Problem['travel'],
  timeZone: string | undefined,
): Swaps['evidence'] | undefined {
  if (located.length === 0 || !located.every(canBeSwapped)) return undefined;
  const stride = Math.ceil(located.length / MOST_PLACES_TO_FIT);
  const sample = located.filter((_, position) => position % stride === 0);
  const [asGiven, ifSwapped] = [sample, sample.map(swapped)].map((each) => misfit(each, travel));
  // A time zone may merely have been left at its default.
  if (asGiven < CLEARLY_BETTER * ifSwapped) return undefined;

  if (timeZone !== undefined) {
    const centre = medianBy(located, ({ lat }) => lat);
    const meridian = meridianOf(timeZone);
    const [lonOff, latOff] = [centre.lon, centre.lat].map((angle) => Math.abs(angle - meridian));
    if (latOff < ZONE_REACH_DEGREES) {
      if (lonOff > Math.max(ZONE_REACH_DEGREES, 1.5 * latOff)) return 'TIME_ZONE';
    } else if (lonOff < ZONE_REACH_DEGREES) return undefined;
  }
  return ifSwapped < CLEARLY_BETTER * asGiven ? 'TRAVEL_TIMES' : undefined;
}

/**
 * The share of the variance in log time that log distance leaves unexplained; NaN with too little
 * to go on. A swap shows since it stretches the map one way: at 60°N, to twice its width.
 */
function misfit(located: Located[], travel: Problem['travel']): number {
  if (located.length < LEAST_PLACES_TO_FIT) return NaN;
  const legs = located.flatMap((from) =>
    located.flatMap((to) => {
      const [km, time] = [kilometresBetween(from, to), travel[from.index][to.index]];
      return km > 0 && time ? { distance: Math.log(km), time: Math.log(time) } : [];
    }),
  );
  const mean = (measure: (leg: (typeof legs)[number]) => number): number =>
    legs.reduce((sum, leg) => sum + measure(leg), 0) / legs.length;
  const [meanDistance, meanTime] = [mean(({ distance }) => distance), mean(({ time }) => time)];
  const covariance = mean(({ distance, time }) => (distance - meanDistance) * (time - meanTime));
  const distanceVariance = mean(({ distance }) => (distance - meanDistance) ** 2);
  const timeVariance = mean(({ time }) => (time - meanTime) ** 2);
  return 1 - covariance ** 2 / (distanceVariance * timeVariance);
}
