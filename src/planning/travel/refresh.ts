import type { Database } from '../../db/client.js';
import type { Place, TravelSource } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';
import { route, type Routed } from '../../travel/routing/route.js';
import {
  ROUTER_NAMES,
  RoutingError,
  type RouterKind,
  type Routers,
} from '../../travel/routing/router.js';
import { listedPlaces } from '../../travel/warnings.js';
import type { Actor } from '../actor.js';
import { refusal, Refusal, type UserError } from '../refusal.js';
import { requireEveryDepot } from '../rights.js';
import { scenarioToChange } from '../scenarios/change.js';
import { inOrder } from '../scenarios/read-rows.js';
import {
  changeMatrix,
  chosenMatrix,
  targetOf,
  type FilledMatrix,
  type MatrixChoice,
} from './change-matrix.js';
import { isAt } from './follow-places.js';
import { seasonReasons } from './reasons.js';
import { driveRoads } from './roads.js';
import { placeOf, readRoads, reworkMatrix } from './stored.js';

export const isRouted = (source: TravelSource): source is RouterKind => source in ROUTER_NAMES;

/** What a matrix can be filled from on this server. */
export const sourcesOffered = (routers: Routers): TravelSource[] => [
  'MATRIX',
  'ROADS',
  ...(Object.keys(routers) as RouterKind[]),
  'ESTIMATE',
];

/** Fills a matrix afresh, from its own source or another. Corrections stay. */
export async function refreshTravel(
  db: Database,
  actor: Actor,
  routers: Routers,
  choice: MatrixChoice,
  wanted?: TravelSource | null,
): Promise<FilledMatrix> {
  // Whatever can refuse it is asked before the routing service is, which no transaction waits for.
  const target = targetOf(choice);
  const { id: scenarioId, rights } = await scenarioToChange(db, actor, target);
  requireEveryDepot(rights, target.field);
  const matrix = await chosenMatrix(db, scenarioId, choice);
  const source = wanted ?? matrix?.source ?? 'MATRIX';
  if (source === 'MATRIX') {
    const others = sourcesOffered(routers).filter((other) => other !== source);
    throw refuse(seasonReasons.FILE_NOT_REFRESHED({ others }));
  }
  const asked = await db.place.findMany({ where: { scenarioId }, ...inOrder });
  const routed = isRouted(source) ? await routeAll(routers, source, asked) : undefined;

  return changeMatrix(db, actor, choice, 'travelMatrixRefresh', async (edit, { id }) => {
    const { transaction, scenario } = edit;
    const { places } = scenario;
    if (source === 'ROADS') {
      const roads = await readRoads(transaction, id);
      if (roads.length === 0) throw refuse(seasonReasons.NO_ROADS());
      return { source, warnings: await driveRoads(edit, id, roads, 'source') };
    }
    requireCoordinates(places);
    if (!routed) {
      return {
        source,
        warnings: await reworkMatrix(transaction, id, places, { kind: 'coordinates' }),
      };
    }
    const slots = slotsOf(places, asked);
    if (slots.includes(-1)) {
      throw refuse(seasonReasons.PLACES_CHANGED_MEANWHILE(), 'CONFLICT');
    }
    const warnings = await reworkMatrix(transaction, id, places, {
      kind: 'given',
      given: routed.given,
      slots,
    });
    return { source, warnings: [...routed.warnings, ...warnings] };
  });
}

async function routeAll(routers: Routers, source: RouterKind, places: Place[]): Promise<Routed> {
  const router = routers[source];
  if (!router) throw refuse(notOffered(source));
  requireCoordinates(places);
  return route(router, places.map(placeOf)).catch((error: unknown) => {
    if (!(error instanceof RoutingError)) throw error;
    throw refuse(error.reason, error.isAboutPlaces ? 'INVALID' : 'UNAVAILABLE');
  });
}

export const notOffered = (source: RouterKind): Reason =>
  seasonReasons.ROUTER_NOT_OFFERED({
    name: ROUTER_NAMES[source],
    setting: `BOKBUSS_${source}_URL`,
  });

/** For each place, where it stood among those that were asked about; -1 if it is new or moved. */
export function slotsOf(places: Place[], asked: Place[]): number[] {
  const slots = new Map(asked.map(({ id }, slot) => [id, slot]));
  return places.map((place) => {
    const slot = slots.get(place.id);
    return slot !== undefined && isAt(place, asked[slot]) ? slot : -1;
  });
}

function requireCoordinates(places: Place[]): void {
  const lacking = places.filter(
    ({ latitude, longitude }) => latitude === null || longitude === null,
  );
  if (lacking.length === 0) return;
  throw refuse(seasonReasons.PLACES_LACK_POSITIONS({ places: listedPlaces(lacking.map(placeOf)) }));
}

const refuse = (reason: Reason, code: UserError['code'] = 'INVALID'): Refusal =>
  refusal(code, 'source', reason);
