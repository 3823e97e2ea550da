import type { Place } from '../../solver/index.js';
import type { Reason, Value } from '../reasons.js';
import { firstFew, term } from '../words.js';
import { travelReasons } from './reasons.js';
import type { Road } from './roads.js';
import { NO_WAY } from './travel.js';
import { nameOf } from './warnings.js';

// A planner's correction of a leg stands over its source's time, until a closed road outdates it.

/** Its ends are the indices of places. */
export interface CorrectedLeg {
  from: number;
  to: number;
  seconds: number;
  sourceSeconds: number;
}

const lengthOf = (seconds: number): number => (seconds === NO_WAY ? Infinity : seconds);

const openWays = (roads: Road[]): string[] =>
  roads
    .filter(({ isClosed }) => !isClosed)
    .flatMap(({ fromKey, toKey, oneWay }) => [
      [fromKey, toKey],
      ...(oneWay ? [] : [[toKey, fromKey]]),
    ])
    .map((ends) => JSON.stringify(ends));

export function closesARoad(before: Road[], after: Road[]): boolean {
  const open = new Set(openWays(after));
  return openWays(before).some((way) => !open.has(way));
}

/** Whether the roads now take longer than they did, and longer than the correction says. */
export const isOutdated = (
  { seconds, sourceSeconds }: CorrectedLeg,
  formerSource: number,
): boolean => lengthOf(sourceSeconds) > Math.max(lengthOf(formerSource), lengthOf(seconds));

const timeOf = (seconds: number): Value =>
  seconds === NO_WAY ? term(['no way', 'ingen vei']) : `${Number((seconds / 60).toFixed(1))} min`;

export const correctedLeg = (
  { from, to, seconds, sourceSeconds }: CorrectedLeg,
  places: Place[],
): Reason =>
  travelReasons.CORRECTED_LEG({
    from: nameOf(places[from]),
    to: nameOf(places[to]),
    time: timeOf(seconds),
    source: timeOf(sourceSeconds),
  });

const listOf = (legs: CorrectedLeg[], places: Place[]): Value[] =>
  firstFew(legs.map((leg) => correctedLeg(leg, places)));

export const correctionsStand = (legs: CorrectedLeg[], places: Place[]): Reason =>
  travelReasons.CORRECTIONS_STAND({ legs: listOf(legs, places) });

export const correctionsRemoved = (legs: CorrectedLeg[], places: Place[]): Reason =>
  travelReasons.CORRECTIONS_REMOVED({ count: legs.length, legs: listOf(legs, places) });
