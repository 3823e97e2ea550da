import type { Database } from '../../db/client.js';
import type { Place, TravelMatrix } from '../../db/generated/client.js';
import { reasonOf } from '../../reasons.js';
import { route } from '../../travel/routing/route.js';
import { RoutingError, type RouterKind, type Routers } from '../../travel/routing/router.js';
import type { GivenTimes } from '../../travel/travel.js';
import { listedPlaces, type TravelWarning } from '../../travel/warnings.js';
import type { Actor } from '../actor.js';
import { notFound, Refusal } from '../refusal.js';
import { changeScenario, scenarioTarget } from '../scenarios/change.js';
import { inOrder } from '../scenarios/read-rows.js';
import { seasonReasons } from './reasons.js';
import { isRouted, notOffered, slotsOf } from './refresh.js';
import { placeOf, reworkMatrix } from './stored.js';

/**
 * Replaces the estimates that `followPlaces` left in each season that comes from a routing service,
 * asking only for those places' rows and columns. Call it once the change is committed. If the
 * service fails, the estimates stay, and a warning says so.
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
  for (const matrix of await db.travelMatrix.findMany({ where: { scenarioId } })) {
    if (!isRouted(matrix.source)) continue;
    const where = { matrixId: matrix.id, originId: placeId, isEstimated: true };
    const rows = await db.travelRow.findMany({ where, select: { originId: true } });
    const wanted = new Set(rows.map(({ originId }) => originId));
    if (wanted.size === 0) continue;
    const asked = await db.place.findMany({ where: { scenarioId }, ...inOrder });
    try {
      const routed = await ask(routers, matrix.source, asked, wanted);
      await store(db, actor, matrix, { asked, wanted, given: routed.given });
      warnings.push(...routed.warnings);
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

function ask(
  routers: Routers,
  source: RouterKind,
  places: Place[],
  wanted: Set<string>,
): ReturnType<typeof route> {
  const router = routers[source];
  if (!router) throw new RoutingError(notOffered(source));
  // A planner is waiting, and has an estimate to go on with.
  const hurried = { ...router, retries: Math.min(router.retries, 1) };
  return route(hurried, places.map(placeOf), indicesOf(places, wanted));
}

/** The matrix keeps its version: these times belong to the places' own change. */
function store(
  db: Database,
  actor: Actor,
  { id, scenarioId, source }: TravelMatrix,
  { asked, wanted, given }: { asked: Place[]; wanted: Set<string>; given: GivenTimes },
): Promise<void> {
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const {
      transaction,
      scenario: { places },
    } = edit;
    const matrix = await transaction.travelMatrix.findFirst({ where: { id, source } });
    if (!matrix) throw notFound('scenarioId', `travel matrix from ${source}`, id);
    const only = indicesOf(places, wanted);
    await reworkMatrix(transaction, id, places, {
      kind: 'given',
      given,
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
