import type { Database } from '../../db/client.js';
import type { Place, TravelSource } from '../../db/generated/client.js';
import { SEASON_FIELDS } from '../../files/document/season-fields.js';
import type { Reason } from '../../reasons.js';
import { type Driving, drivingOf, type GivenDriving } from '../../travel/osm/driving.js';
import type { RouterKind, Routers } from '../../travel/routing/router.js';
import { listedPlaces } from '../../travel/warnings.js';
import type { Actor } from '../actor.js';
import { readMaps } from '../maps/maps.js';
import { refuseAt } from '../maps/open.js';
import { invalid, refusal, Refusal, refuseIfAny, type UserError } from '../refusal.js';
import { requireEveryDepot } from '../rights.js';
import { scenarioToChange } from '../scenarios/change.js';
import { inOrder } from '../scenarios/read-rows.js';
import { seasonOf } from '../scenarios/season-rows.js';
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
import { isRouted, routePlaces } from './routing.js';
import { placeOf, readRoads, reworkMatrix } from './stored.js';

/** What a matrix can be filled from on this server, in a service with or without a map. */
export const sourcesOffered = (routers: Routers, hasMap = false): TravelSource[] => [
  'MATRIX',
  'ROADS',
  ...(Object.keys(routers) as RouterKind[]),
  'ESTIMATE',
  ...(hasMap ? (['OSM'] as const) : []),
];

/**
 * Fills a matrix afresh, from its own source or another. Corrections stay.
 * @param changes To how the map is driven. The season keeps them.
 */
export async function refreshTravel(
  db: Database,
  actor: Actor,
  routers: Routers,
  choice: MatrixChoice,
  wanted?: TravelSource | null,
  changes: GivenDriving = {},
): Promise<FilledMatrix> {
  // Whatever can refuse it is asked before the routing service is, which no transaction waits for.
  const target = targetOf(choice);
  const { id: scenarioId, serviceId, rights } = await scenarioToChange(db, actor, target);
  requireEveryDepot(rights, target.field);
  const matrix = await chosenMatrix(db, scenarioId, choice);
  const source = wanted ?? matrix?.source ?? 'MATRIX';
  if (source === 'MATRIX') {
    const others = sourcesOffered(routers, !!(await readMaps(db, serviceId)).ready).filter(
      (other) => other !== source,
    );
    throw refuse(seasonReasons.FILE_NOT_REFRESHED({ others }));
  }
  const asked = await db.place.findMany({ where: { scenarioId }, ...inOrder });
  const given = checkedDriving(source, changes);
  const driving = drivingOf({ ...(matrix && seasonOf(matrix)), ...given });
  if (isRouted(source)) requireCoordinates(asked);
  const routed =
    isRouted(source) &&
    (await routePlaces({ db, routers, serviceId, source, driving }, asked).catch(
      refuseAt('source'),
    ));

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
      metres: routed.metres,
      slots,
    });
    if (source === 'OSM') await transaction.travelMatrix.update({ where: { id }, data: driving });
    return { source, warnings: [...routed.warnings, ...warnings] };
  });
}

/** Those of the changes that are given. A null gives a figure its usual value again. */
function checkedDriving(source: TravelSource, changes: GivenDriving): GivenDriving {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  refuseIfAny(
    given.map(([name, value]) => {
      const rule =
        source === 'OSM'
          ? value !== null && SEASON_FIELDS[name as keyof Driving].fault?.(value, true)
          : seasonReasons.ONLY_FOR_MAP();
      return rule && { ...invalid(name, rule, value), field: ['driving', name] };
    }),
  );
  return Object.fromEntries(given);
}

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
