import type { Database, Transaction } from '../../db/client.js';
import type { Place, RoadSegment } from '../../db/generated/client.js';
import { documentReasons } from '../../files/document/reasons.js';
import { CellError } from '../../files/table/cells.js';
import { placeFinder } from '../../files/travel/place-finder.js';
import { LIMITS } from '../../limits.js';
import { commonReasons, type Reason } from '../../reasons.js';
import { closesARoad } from '../../travel/corrections.js';
import type { Road } from '../../travel/roads.js';
import { MAX_DRIVE_METRES, MAX_DRIVE_SECONDS } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { firstFew } from '../../words.js';
import type { Actor } from '../actor.js';
import {
  flagCheck,
  listChecks,
  optionalRangeCheck,
  textCheck,
  withChanges,
  type Changes,
  type Check,
} from '../checks.js';
import { invalid, refusal, refuseIfAny } from '../refusal.js';
import type { Edit } from '../scenarios/change.js';
import { changeMatrix, type FilledMatrix } from './change-matrix.js';
import type { MatrixVersion } from './matrices.js';
import { seasonReasons } from './reasons.js';
import { placeOf, readRoads, reworkMatrix } from './stored.js';

/** With no `number`, a new road. */
type RoadChange = Changes<Road> & { number?: number | null };

const NEW_ROAD: Road = {
  fromKey: '',
  toKey: '',
  seconds: null,
  oneWay: false,
  isClosed: false,
  metres: null,
};

/** Changes a season's roads. If its times come from them, they follow. */
export function updateRoads(
  db: Database,
  actor: Actor,
  input: MatrixVersion & { roads?: RoadChange[] | null; deleteNumbers?: number[] | null },
): Promise<FilledMatrix> {
  const [changes, deletions] = [input.roads ?? [], input.deleteNumbers ?? []];
  return changeMatrix(db, actor, input, 'travelRoadsUpdate', async (edit, { id, source }) => {
    const stored = await readRoads(edit.transaction, id);
    const count = stored.length + changes.filter(({ number }) => typeof number !== 'number').length;
    refuseIfAny([
      changes.length > LIMITS.roadChanges &&
        tooMany(commonReasons.TOO_GREAT({ most: LIMITS.roadChanges }), changes.length),
      count - deletions.length > LIMITS.roads &&
        tooMany(seasonReasons.TOO_MANY_ROADS({ most: LIMITS.roads }), count),
    ]);
    const before = new Map(stored.map((road) => [road.position + 1, road]));
    const after = new Map(before);
    const unknown = (field: string, number: number): Check =>
      !before.has(number) && {
        ...invalid(field, seasonReasons.UNKNOWN_ROAD(), number),
        code: 'NOT_FOUND',
      };
    const matchEnds = endMatcher(edit.scenario.places, stored);
    let last = (stored.at(-1)?.position ?? -1) + 1;
    refuseIfAny([
      ...listChecks('roads', changes, (change) => {
        const number = change.number ?? ++last;
        const road = withChanges(
          after.get(number) ?? { ...NEW_ROAD, matrixId: id, position: number - 1 },
          change,
        );
        after.set(number, road);
        return (
          (typeof change.number === 'number' && unknown('number', number)) ||
          roadCheck(road) ||
          matchEnds(road)
        );
      }),
      ...listChecks('deleteNumbers', deletions, (number) => unknown('deleteNumbers', number)),
    ]);
    for (const number of deletions) after.delete(number);

    const onlyIn = (own: typeof before, other: typeof before): RoadSegment[] =>
      [...own].filter(([number, road]) => other.get(number) !== road).map(([, road]) => road);
    const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
    const position = { in: gone.map((road) => road.position) };
    await edit.transaction.roadSegment.deleteMany({ where: { matrixId: id, position } });
    await edit.transaction.roadSegment.createMany({ data: come });
    const warnings =
      source === 'ROADS'
        ? await driveRoads(edit, id, [...after.values()], 'roads', stored)
        : [NOT_IN_USE];
    return { source, warnings, before: { roads: gone }, after: { roads: come } };
  });
}

/** Gives an end that is a place's name that place's key, unless a junction is called so already. */
function endMatcher(places: Place[], stored: Road[]): (road: Road) => Check {
  const junctions = new Set(stored.flatMap(({ fromKey, toKey }) => [fromKey, toKey]));
  const find = placeFinder(places.map(placeOf));
  return (road) => {
    for (const end of (['fromKey', 'toKey'] as const).filter((one) => !junctions.has(road[one]))) {
      try {
        road[end] = places[find(road[end]) ?? -1]?.key ?? road[end];
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        return { code: 'INVALID', field: [end], ...error.reason };
      }
    }
    return false;
  };
}

const NOT_IN_USE: TravelWarning = {
  kind: 'NOT_READ',
  places: [],
  ...seasonReasons.ROADS_NOT_IN_USE(),
};

const tooMany = (rule: Reason, count: number): Check => ({
  ...invalid('roads', rule, count),
  code: 'TOO_LARGE',
});

const roadCheck = ({ fromKey, toKey, seconds, oneWay, isClosed, metres }: Road): Check =>
  textCheck('fromKey', fromKey) ||
  textCheck('toKey', toKey) ||
  flagCheck('oneWay', oneWay) ||
  flagCheck('isClosed', isClosed) ||
  (seconds === null &&
    !isClosed &&
    invalid('seconds', documentReasons.OPEN_ROAD_NEEDS_TIME(), seconds)) ||
  optionalRangeCheck('seconds', seconds, 0, MAX_DRIVE_SECONDS) ||
  optionalRangeCheck('metres', metres, 0, MAX_DRIVE_METRES);

/**
 * Fills a matrix with the shortest paths over these roads.
 * @param field What to blame in the caller's input if they lead to no place.
 */
export function driveRoads(
  { transaction, scenario: { places } }: Edit,
  matrixId: string,
  roads: Road[],
  field: string,
  before = roads,
): Promise<TravelWarning[]> {
  const keys = new Set(places.map(({ key }) => key));
  if (!roads.some(({ fromKey, toKey }) => keys.has(fromKey) || keys.has(toKey))) {
    throw refusal(
      'INVALID',
      field,
      seasonReasons.ROADS_REACH_NO_PLACE({ keys: firstFew([...keys]) }),
    );
  }
  return reworkMatrix(transaction, matrixId, places, {
    kind: 'roads',
    roads,
    closesARoad: closesARoad(before, roads),
  });
}

/** Replaces a matrix's roads. */
export async function writeRoads(
  transaction: Transaction,
  matrixId: string,
  roads: Road[],
): Promise<void> {
  await transaction.roadSegment.deleteMany({ where: { matrixId } });
  // As one value, so that Prisma need not map a parameter for each cell.
  const rows = JSON.stringify(roads.map((road, position) => ({ ...road, position })));
  await transaction.$executeRaw`
    insert into "RoadSegment" ("matrixId", position, "fromKey", "toKey", seconds, "oneWay", "isClosed", metres)
    select ${matrixId}::uuid, position, "fromKey", "toKey", seconds, "oneWay", "isClosed", metres
    from json_populate_recordset(null::"RoadSegment", ${rows}::json)`;
}
