import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../../db/client.js';
import type { Place, TravelMatrix } from '../../db/generated/client.js';
import { reasonOf } from '../../reasons.js';
import { drivingOf } from '../../travel/osm/driving.js';
import { RoutingError, type Routers } from '../../travel/routing/router.js';
import type { Given } from '../../travel/travel.js';
import { listedPlaces, type TravelWarning } from '../../travel/warnings.js';
import type { Actor } from '../actor.js';
import { notFound, Refusal } from '../refusal.js';
import { changeScenario, scenarioTarget } from '../scenarios/change.js';
import { inOrder } from '../scenarios/read-rows.js';
import { seasonOf } from '../scenarios/season-rows.js';
import { seasonReasons } from './reasons.js';
import { slotsOf } from './refresh.js';
import { isRouted, routePlaces } from './routing.js';
import { placeOf, reworkMatrix } from './stored.js';

/**
 * Replaces the estimates that `followPlaces` left in each season that is routed, asking only for
 * those places' rows and columns. Call it once the change is committed. If the routing
 * fails, the estimates stay, and a warning says so.
 * @param placeId Absent: every place that has estimates.
 */
export async function routeNewPlaces(
  db: Database,
  actor: Actor,
  routers: Routers,
  scenarioId: string,
  placeId?: string,
): Promise<TravelWarning[]> {
  const warnings: TravelWarning[] = [];
  const include = { scenario: { select: { serviceId: true } } };
  for (const { scenario, ...matrix } of await db.travelMatrix.findMany({
    where: { scenarioId },
    include,
  })) {
    const { source } = matrix;
    if (!isRouted(source)) continue;
    const where = { matrixId: matrix.id, originId: placeId, isEstimated: true };
    const rows = await db.travelRow.findMany({ where, select: { originId: true } });
    const wanted = new Set(rows.map(({ originId }) => originId));
    if (wanted.size === 0) continue;
    const asked = await db.place.findMany({ where: { scenarioId }, ...inOrder });
    try {
      const routing = { db, routers, ...scenario, source, driving: drivingOf(seasonOf(matrix)) };
      const { warnings: own, ...legs } = await routePlaces(
        routing,
        asked,
        indicesOf(asked, wanted),
      );
      await store(db, actor, matrix, { asked, wanted, legs });
      warnings.push(...own);
    } catch (error) {
      if (!(error instanceof RoutingError || error instanceof Refusal)) throw error;
      const places = asked.filter(({ id }) => wanted.has(id)).map(placeOf);
      const reason = seasonReasons.NEW_PLACES_NOT_ROUTED({
        season: matrix.season,
        places: listedPlaces(places),
        cause: error instanceof Refusal ? reasonOf(error.errors[0]) : error.reason,
      });
      warnings.push({ kind: 'ROUTING_FAILED', places: places.map(({ id }) => id), ...reason });
    }
  }
  return warnings;
}

const indicesOf = (places: Place[], ids: Set<string>): number[] =>
  places.flatMap(({ id }, index) => (ids.has(id) ? index : []));

/** The matrix keeps its version: these times belong to the places' own change. */
function store(
  db: Database,
  actor: Actor,
  routed: TravelMatrix,
  { asked, wanted, legs }: { asked: Place[]; wanted: Set<string>; legs: Given },
): Promise<void> {
  const { id, scenarioId, source } = routed;
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const {
      transaction,
      scenario: { places },
    } = edit;
    const matrix = await transaction.travelMatrix.findFirst({ where: { id, source } });
    const isAsRouted =
      matrix && isDeepStrictEqual(drivingOf(seasonOf(matrix)), drivingOf(seasonOf(routed)));
    if (!isAsRouted) throw notFound('scenarioId', `travel matrix from ${source}`, id);
    const only = indicesOf(places, wanted);
    await reworkMatrix(transaction, id, places, {
      kind: 'given',
      ...legs,
      slots: slotsOf(places, asked),
      only,
    });
    await edit.record({
      action: 'travelMatrixRefresh',
      entityType: 'TravelMatrix',
      entityId: id,
      entityKey: matrix.season,
      before: matrix,
      after: { ...matrix, placeKeys: only.map((index) => places[index].key) },
    });
  });
}
