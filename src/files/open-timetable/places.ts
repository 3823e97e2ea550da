import { distance as editsBetween } from 'fastest-levenshtein';
import type { Place } from '../../../solver/index.js';
import { byText, groupBy } from '../../lists.js';
import { kilometresBetween, locate, type Point } from '../../travel/geography.js';
import { keyMaker, keyOf } from '../keys.js';
import type { StopRow } from './reading/stop-row.js';

/** Where one or more rows stop. */
export interface StopPlace {
  place: Place & Point;
  rows: StopRow[];
}

/** Rows of one name are one stop within this, and else two stops along one street, say. */
const SAME_STOP_KM = 0.1;
/** From one year's file to the next, a stop may move this far, or be respelt and move less. */
const MOVED_KM = 2;
const RESPELT_KM = 0.25;
const RESPELT_SHARE = 0.25;

interface Spot extends Point {
  name: string;
}

/** In the order of their keys. A stop that is among `known` keeps the key that it has there. */
export function placesOf(rows: StopRow[], known: readonly Place[] = []): StopPlace[] {
  const fromSouth = rows.toSorted(
    (one, other) =>
      one.point.lat - other.point.lat ||
      one.point.lon - other.point.lon ||
      byText(one.name, other.name),
  );
  const stops = groupBy(fromSouth, ({ name }) => keyOf(name)).flatMap(splitByDistance);
  const spots = stops.map(([{ name, point }]) => ({ name: keyOf(name), ...point }));
  const kept = keptKeys(spots, known);
  const newKey = keyMaker(kept.values());
  // A planner may have set them, and the open format has no column for them.
  const municipalities = new Map(known.map(({ id, municipality }) => [id, municipality]));
  return stops
    .map((own, index) => {
      const [{ name, point }] = own;
      const id = kept.get(spots[index]) ?? newKey(spots[index].name || 'stop');
      const municipality =
        own.find((row) => row.municipality)?.municipality ?? municipalities.get(id);
      const place = { id, name, ...point, ...(municipality && { municipality }) };
      return { place, rows: own };
    })
    .sort((one, other) => byText(one.place.id, other.place.id));
}

function splitByDistance(namesakes: StopRow[]): StopRow[][] {
  const stops: StopRow[][] = [];
  for (const row of namesakes) {
    const same = stops.findLast(
      ([{ point }]) => kilometresBetween(point, row.point) <= SAME_STOP_KM,
    );
    if (same) same.push(row);
    else stops.push([row]);
  }
  return stops;
}

/** Pairs each stop with at most one known place: the likest names first, then the nearest. */
function keptKeys(spots: Spot[], known: readonly Place[]): Map<Spot, string> {
  const earlier = locate(known).map(({ index, ...point }) => {
    const { id, name = id } = known[index];
    return { id, name: keyOf(name), ...point };
  });
  const pairs = spots.flatMap((spot) =>
    earlier
      // A degree of latitude is 111 km, and this test is cheap.
      .filter(({ lat }) => Math.abs(lat - spot.lat) * 111 <= MOVED_KM)
      .flatMap((was) => {
        const km = kilometresBetween(spot, was);
        if (km > (was.name === spot.name ? MOVED_KM : RESPELT_KM)) return [];
        const edits = editsBetween(was.name, spot.name);
        return edits <= RESPELT_SHARE * spot.name.length ? { spot, id: was.id, edits, km } : [];
      }),
  );
  pairs.sort((one, other) => one.edits - other.edits || one.km - other.km);

  const [kept, given] = [new Map<Spot, string>(), new Set<string>()];
  for (const { spot, id } of pairs) {
    if (kept.has(spot) || given.has(id)) continue;
    kept.set(spot, id);
    given.add(id);
  }
  return kept;
}
