import type { Place } from '../../../solver/index.js';
import type { Reason } from '../../reasons.js';
import { firstFew, sentences } from '../../words.js';
import { locate, type Point } from '../geography.js';
import { travelReasons } from '../reasons.js';
import { RoutingError } from '../routing/router.js';
import { type Given, NO_WAY, NOT_GIVEN, nothingGiven } from '../travel.js';
import { listedPlaces, nameOf } from '../warnings.js';
import type { Driving } from './driving.js';
import type { Bounds } from './extract.js';
import { askOnce } from './map-process.js';
import { FARTHEST_ROAD_METRES } from './valhalla.js';

export interface OpenMap {
  /** The folder of its routing tiles. */
  tiles: string;
  bounds?: Bounds;
}

/**
 * The times and distances between places, on the roads of a map.
 * @param only The places whose rows and columns are wanted. Absent: all.
 * @throws RoutingError, which names any of those that is off the map or that the bus cannot serve.
 */
export async function measureTravel(
  { tiles, bounds }: OpenMap,
  places: Place[],
  driving: Driving,
  only = [...places.keys()],
): Promise<Required<Given>> {
  const located = locate(places);
  const slots = new Map(located.map(({ index }, slot) => [index, slot]));
  const unplaced = only.filter((index) => !slots.has(index)).map((index) => places[index]);
  refuseAny(unplaced, travelReasons.MAP_NEEDS_POSITIONS);
  const [given, metres] = [nothingGiven(places.length), nothingGiven(places.length)];
  if (only.length === 0) return { given, metres };

  const points = located.map(({ lat, lon }) => ({ lat, lon }));
  const wanted = only.map((index) => slots.get(index) as number);
  const { metresToRoad, legs } = await askOnce('matrixOf', [tiles, points, driving, wanted]);
  if (!legs) {
    const stops = wanted.map((slot) => ({
      ...{ place: places[located[slot].index], point: points[slot] },
      metres: metresToRoad[slot],
    }));
    throw offTheRoads(stops, bounds);
  }
  located.forEach(({ index: from }, row) =>
    located.forEach(({ index: to }, column) => {
      given[from * places.length + to] = legs.given[row * located.length + column];
      metres[from * places.length + to] = legs.metres[row * located.length + column];
    }),
  );
  requireConnected(places, given, only);
  return { given, metres };
}

function refuseAny(places: Place[], reason: (values: { places: Reason }) => Reason): void {
  if (places.length > 0) throw new RoutingError(reason({ places: listedPlaces(places) }), true);
}

function offTheRoads(
  stops: { place: Place; point: Point; metres: number | null }[],
  bounds?: Bounds,
): RoutingError {
  const isInside = ({ lat, lon }: Point): boolean =>
    !bounds ||
    (bounds.south <= lat && lat <= bounds.north && bounds.west <= lon && lon <= bounds.east);
  const off = stops.filter(({ metres }) => (metres ?? Infinity) > FARTHEST_ROAD_METRES);
  const outside = off.filter(({ point, metres }) => metres === null || !isInside(point));
  const far = off
    .filter((stop) => !outside.includes(stop))
    .map(({ place, metres }) => `${nameOf(place)} (${metres} m)`);
  const places = listedPlaces(outside.map(({ place }) => place));
  return new RoutingError(
    sentences(
      outside.length > 0 && travelReasons.OUTSIDE_THE_EXTRACT({ places }),
      far.length > 0 &&
        travelReasons.FAR_FROM_ANY_ROAD({ places: firstFew(far), most: FARTHEST_ROAD_METRES }),
    ),
    true,
  );
}

/** Each wanted place must have a way to and from the one that is best connected. */
function requireConnected(places: Place[], given: Int32Array, wanted: number[]): void {
  const hasNoWay = (from: number, to: number): boolean =>
    given[from * places.length + to] === NO_WAY;
  const isJoined = (one: number, other: number): boolean =>
    Math.min(given[one * places.length + other], given[other * places.length + one]) >= 0;
  // New places are held against the old ones, which are known to be joined.
  const chosen = new Set(wanted);
  const old = [...places.keys()].filter(
    (index) => !chosen.has(index) && given[wanted[0] * places.length + index] !== NOT_GIVEN,
  );
  const hubs = old.length > 0 ? old : wanted;
  const links = hubs.map((hub) => wanted.filter((index) => isJoined(hub, index)).length);
  const hub = hubs[links.indexOf(links.reduce((most, count) => Math.max(most, count)))];
  const those = (test: (index: number) => boolean): Place[] =>
    wanted.filter(test).map((index) => places[index]);
  refuseAny(
    those((index) => hasNoWay(hub, index)),
    travelReasons.BUS_CANNOT_REACH,
  );
  refuseAny(
    those((index) => hasNoWay(index, hub)),
    travelReasons.BUS_CANNOT_LEAVE,
  );
}
