// The sources that route between coordinates: a routing service, or the service's own map.
import type { Database } from '../../db/client.js';
import type { Place, TravelMatrix, TravelSource } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';
import { Semaphore } from '../../semaphore.js';
import { type Driving, drivingOf } from '../../travel/osm/driving.js';
import { askMap } from '../../travel/osm/map-process.js';
import { measureTravel } from '../../travel/osm/measure.js';
import { route, type Routed } from '../../travel/routing/route.js';
import {
  ROUTER_NAMES,
  type RouterKind,
  type Routers,
  RoutingError,
} from '../../travel/routing/router.js';
import { askShapes } from '../../travel/routing/shapes.js';
import { openMap } from '../maps/open.js';
import { pointChecks, tooMany } from '../maps/questions.js';
import { refuseIfAny } from '../refusal.js';
import { seasonOf } from '../scenarios/season-rows.js';
import type { Point } from '../../travel/geography.js';
import { seasonReasons } from './reasons.js';
import { placeOf } from './stored.js';

export type RoutedSource = RouterKind | 'OSM';

export const isRouted = (source: TravelSource): source is RoutedSource =>
  source === 'OSM' || source in ROUTER_NAMES;

export interface Routing {
  db: Database;
  routers: Routers;
  serviceId: string;
  source: RoutedSource;
  driving: Driving;
}

/** Each takes a core, and memory for the map. */
const matrices = new Semaphore(2);
const NEVER = new AbortController().signal;

/**
 * @param only The places whose rows and columns are wanted. Absent: all.
 * @throws RoutingError
 */
export async function routePlaces(
  { db, routers, serviceId, source, driving }: Routing,
  places: Place[],
  only?: number[],
): Promise<Routed> {
  if (source === 'OSM') {
    const map = await openMap(db, serviceId);
    const release = await matrices.acquire(NEVER);
    const legs = await measureTravel(map, places.map(placeOf), driving, only).finally(release);
    return { ...legs, warnings: [] };
  }
  const router = routers[source];
  if (!router) throw new RoutingError(notOffered(source), true);
  // For a new place a planner is waiting, and has an estimate to go on with.
  const retries = only ? Math.min(router.retries, 1) : router.retries;
  return route({ ...router, retries }, places.map(placeOf), only);
}

const notOffered = (source: RouterKind): Reason =>
  seasonReasons.ROUTER_NOT_OFFERED({
    name: ROUTER_NAMES[source],
    setting: `BOKBUSS_${source}_URL`,
  });

/**
 * The way of each leg as an encoded polyline with six decimals, by the source of a season's times.
 * Null where it has no way, and for a source that knows no shapes.
 */
export async function findShapes(
  db: Database,
  routers: Routers,
  matrix: TravelMatrix,
  serviceId: string,
  legs: [Point, Point][],
): Promise<(string | null)[]> {
  refuseIfAny([tooMany('legs', legs), ...legs.flat().flatMap(pointChecks)]);
  const { source } = matrix;
  const none = legs.map(() => null);
  if (!isRouted(source)) return none;
  try {
    if (source !== 'OSM') return routers[source] ? await askShapes(routers[source], legs) : none;
    const { tiles } = await openMap(db, serviceId);
    return await askMap('shapesOf', [tiles, legs, drivingOf(seasonOf(matrix))]);
  } catch (error) {
    // A straight line will do.
    if (error instanceof RoutingError) return none;
    throw error;
  }
}
