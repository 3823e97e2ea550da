import type { Place } from '../../solver/index.js';
import { listed } from '../words.js';
import { findSwaps, type Network } from './swaps.js';

/** Something that a problem may have, but that is more likely a mistake. */
export interface TravelWarning {
  kind: 'COORDINATES_SWAPPED' | 'NO_TRAVEL_TIME' | 'NO_WAY_IN' | 'NO_WAY_OUT' | FillingWarning;
  /** Every place concerned. The message names the first few. */
  places: string[];
  message: string;
}

/** These come only with the change that filled in the times. */
type FillingWarning = 'NO_ROUTE' | 'NOT_ON_ROADS' | 'FAR_FROM_ROAD' | 'ROUTING_FAILED' | 'NOT_READ';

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
    OTHER_PLACES: 'As given, that is far from the other places; swapped, it is among them.',
    TIME_ZONE: `The longitudes are far from the time zone ${timeZone}, which the latitudes would fit.`,
    TRAVEL_TIMES: 'The travel times fit the distances clearly better with the two swapped.',
  }[evidence];
  const fix = `Exchange lat and lon${evidence === 'TIME_ZONE' ? ', or correct the time zone' : ''}.`;
  const message = `Latitude and longitude seem swapped at ${where}. ${why} ${fix}`;
  return warningOf('COORDINATES_SWAPPED', places, message);
}

function noTravelTime({ places, travel }: Network): TravelWarning | undefined {
  if (places.length < LEAST_PLACES_APART || travel.some((row) => row.some(Boolean))) return;
  // With no ways at all, the other warnings say it better.
  if (!travel.some((row, from) => row.some((time, to) => time === 0 && to !== from))) return;
  const message =
    `Every travel time between ${listedPlaces(places)} is 0, so plans leave no time for driving. ` +
    'Fill in the times, and check that they were not rounded down from a larger unit.';
  return warningOf('NO_TRAVEL_TIME', places, message);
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
  const message = isInward
    ? `There is no way in to ${listedPlaces(cutOff)}: the time from every other place is null. ` +
      'Give a time from at least one, in its column of the travel times.'
    : `There is no way out of ${listedPlaces(cutOff)}: the time to every other place is null. ` +
      'Give a time to at least one, in its row of the travel times.';
  return warningOf(kind, cutOff, message);
}

export function warningOf(
  kind: TravelWarning['kind'],
  places: Place[],
  message: string,
): TravelWarning | undefined {
  return places.length > 0 ? { kind, places: places.map(({ id }) => id), message } : undefined;
}

export function nameOf({ id, name }: Place): string {
  return name && name !== id ? `${name} [${id}]` : JSON.stringify(id);
}

export const listedPlaces = (places: Place[], describe = nameOf): string =>
  listed(places.map(describe));
