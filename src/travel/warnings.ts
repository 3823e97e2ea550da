import type { Place } from '../../solver/index.js';
import type { Reason } from '../reasons.js';
import { firstFew } from '../words.js';
import { travelReasons } from './reasons.js';
import { findSwaps, type Network } from './swaps.js';

/** Something that a problem may have, but that is more likely a mistake. */
export interface TravelWarning extends Reason {
  kind: 'COORDINATES_SWAPPED' | 'NO_TRAVEL_TIME' | 'NO_WAY_IN' | 'NO_WAY_OUT' | FillingWarning;
  /** Every place concerned. The message names the first few. */
  places: string[];
}

/** These come only with the change that filled in the times. */
type FillingWarning =
  'NO_ROUTE' | 'NOT_ON_ROADS' | 'FAR_FROM_ROAD' | 'ROUTING_FAILED' | 'NOT_READ' | 'CORRECTIONS';

/** Two places may well be next door. */
const LEAST_PLACES_APART = 3;

/** @param timeZone The service's, where there is one. */
export function travelWarnings(problem: Network, timeZone?: string): TravelWarning[] {
  return [
    swappedCoordinates(problem, timeZone),
    noTravelTime(problem),
    noWay(problem, 'NO_WAY_IN'),
    noWay(problem, 'NO_WAY_OUT'),
  ].filter((warning) => warning !== undefined);
}

function swappedCoordinates(problem: Network, timeZone?: string): TravelWarning | undefined {
  const { suspects, evidence } = findSwaps(problem, timeZone);
  const places = suspects.map(({ index }) => problem.places[index]);
  const where = listedPlaces(
    places,
    (place) => `${nameOf(place)} (lat ${place.lat}, lon ${place.lon})`,
  );
  const why = {
    OTHER_PLACES: travelReasons.SWAPPED_BY_PLACES(),
    TIME_ZONE: travelReasons.SWAPPED_BY_TIME_ZONE({ timeZone }),
    TRAVEL_TIMES: travelReasons.SWAPPED_BY_TIMES(),
  }[evidence];
  const reason = travelReasons.PLACES_SWAPPED({ where, why });
  return warningOf('COORDINATES_SWAPPED', places, reason);
}

function noTravelTime({ places, travel }: Network): TravelWarning | undefined {
  if (places.length < LEAST_PLACES_APART || travel.some((row) => row.some(Boolean))) return;
  // With no ways at all, the other warnings say it better.
  if (!travel.some((row, from) => row.some((time, to) => time === 0 && to !== from))) return;
  const reason = travelReasons.TIMES_ALL_ZERO({ places: listedPlaces(places) });
  return warningOf('NO_TRAVEL_TIME', places, reason);
}

function noWay(
  { places, travel }: Network,
  kind: 'NO_WAY_IN' | 'NO_WAY_OUT',
): TravelWarning | undefined {
  if (places.length < 2) return;
  const isInward = kind === 'NO_WAY_IN';
  const cutOff = places.filter((_, here) =>
    places.every(
      (_, other) =>
        other === here || (isInward ? travel[other][here] : travel[here][other]) === null,
    ),
  );
  const reason = isInward
    ? travelReasons.PLACES_WITH_NO_WAY_IN({ places: listedPlaces(cutOff) })
    : travelReasons.PLACES_WITH_NO_WAY_OUT({ places: listedPlaces(cutOff) });
  return warningOf(kind, cutOff, reason);
}

export function warningOf(
  kind: TravelWarning['kind'],
  places: Place[],
  reason: Reason,
): TravelWarning | undefined {
  return places.length > 0 ? { kind, places: places.map(({ id }) => id), ...reason } : undefined;
}

export function nameOf({ id, name }: Place): string {
  return name && name !== id ? `${name} [${id}]` : JSON.stringify(id);
}

export const listedPlaces = (places: Place[], describe = nameOf): Reason =>
  travelReasons.PLACES_LISTED({ places: firstFew(places.map(describe)) });
