import type { Transaction } from '../../db/client.js';
import type { Place, TravelMatrix } from '../../db/generated/client.js';
import { kilometresBetween, swapped, type Point } from '../../travel/geography.js';
import { inOrder } from '../scenarios/read-rows.js';
import type { Job } from './jobs.js';
import { readRoads, reworkMatrix } from './stored.js';

/** A pin that is put right by less than this is the same stop, and its measured times still hold. */
const LEAST_MOVE_KM = 0.25;

/** A place that is new, or has new coordinates. */
interface Arrival {
  index: number;
  place: Place;
  before?: Place;
}

/**
 * Gives each new or moved place its own row and column, in every season, by that matrix's source.
 * Call it within the change, once the places are written. It calls no routing service: such a
 * matrix gets estimates, which `routeNewPlaces` replaces after the commit.
 * @param before The scenario's places as they were when the change began.
 */
export async function followPlaces(
  transaction: Transaction,
  scenarioId: string,
  before: readonly Place[],
): Promise<void> {
  const places = await transaction.place.findMany({ where: { scenarioId }, ...inOrder });
  const earlier = new Map(before.map((place) => [place.id, place]));
  const arrivals = places
    .map((place, index): Arrival => ({ index, place, before: earlier.get(place.id) }))
    .filter(({ place, before: was }) => !was || (pointOf(place) && !isAt(place, was)));
  if (arrivals.length === 0) return;

  for (const matrix of await transaction.travelMatrix.findMany({ where: { scenarioId } })) {
    const job = await jobFor(transaction, matrix, arrivals);
    if (job.only.length > 0) await reworkMatrix(transaction, matrix.id, places, job);
  }
}

async function jobFor(
  transaction: Transaction,
  { id: matrixId, source }: TravelMatrix,
  arrivals: Arrival[],
): Promise<Job & { only: number[] }> {
  const indicesOf = (chosen: Arrival[]): number[] => chosen.map(({ index }) => index);
  if (source === 'ROADS') {
    return {
      kind: 'roads',
      roads: await readRoads(transaction, matrixId),
      only: indicesOf(arrivals),
    };
  }
  const located = arrivals.filter(({ place }) => pointOf(place));
  if (source === 'ESTIMATE') return { kind: 'coordinates', only: indicesOf(located) };
  if (source !== 'MATRIX') return { kind: 'neighbours', only: indicesOf(located) };

  // A file cannot be asked again, so its times give way only to a real move.
  const unmoved = located.filter((arrival) => !hasMoved(arrival)).map(({ place }) => place.id);
  const kept = await placesWithOwnTimes(transaction, matrixId, unmoved);
  return {
    kind: 'neighbours',
    only: indicesOf(located.filter(({ place }) => !kept.has(place.id))),
  };
}

/** Not if it only got its coordinates, or had latitude and longitude put the right way round. */
function hasMoved({ place, before }: Arrival): boolean {
  if (!before) return true;
  const [now, was] = [pointOf(place), pointOf(before)];
  if (!now || !was) return false;
  return [was, swapped(was)].every((point) => kilometresBetween(point, now) >= LEAST_MOVE_KM);
}

async function placesWithOwnTimes(
  transaction: Transaction,
  matrixId: string,
  placeIds: string[],
): Promise<Set<string>> {
  if (placeIds.length === 0) return new Set();
  const rows = await transaction.$queryRaw<{ originId: string }[]>`
    select "originId" from "TravelRow"
    where "matrixId" = ${matrixId}::uuid and "originId" = any (${placeIds}::uuid[])
      and not "isEstimated" and 0 < any (seconds)`;
  return new Set(rows.map(({ originId }) => originId));
}

export const isAt = (one: Place, other: Place): boolean =>
  one.latitude === other.latitude && one.longitude === other.longitude;

const pointOf = ({ latitude: lat, longitude: lon }: Place): Point | undefined =>
  lat === null || lon === null ? undefined : { lat, lon };
