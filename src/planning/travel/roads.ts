import type { Database, Transaction } from '../../db/client.js';
import type { RoadSegment } from '../../db/generated/client.js';
import { LIMITS } from '../../limits.js';
import type { Road } from '../../travel/roads.js';
import { MAX_DRIVE_SECONDS } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';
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
import { invalid, Refusal, refuseIfAny } from '../refusal.js';
import type { Edit } from '../scenarios/change.js';
import { changeMatrix, type FilledMatrix } from './change-matrix.js';
import type { MatrixVersion } from './matrices.js';
import { readRoads, reworkMatrix } from './stored.js';

/** With no `number`, a new road. */
type RoadChange = Changes<Road> & { number?: number | null };

const NEW_ROAD: Road = { fromKey: '', toKey: '', seconds: null, oneWay: false, isClosed: false };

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
        tooMany(`must be at most ${LIMITS.roadChanges}`, changes.length),
      count - deletions.length > LIMITS.roads && tooMany(`may be ${LIMITS.roads} in all`, count),
    ]);
    const before = new Map(stored.map((road) => [road.position + 1, road]));
    const after = new Map(before);
    const unknown = (field: string, number: number): Check =>
      !before.has(number) && {
        ...invalid(field, 'must name a road of this season', number),
        code: 'NOT_FOUND',
      };
    let last = (stored.at(-1)?.position ?? -1) + 1;
    refuseIfAny([
      ...listChecks('roads', changes, (change) => {
        const number = change.number ?? ++last;
        const road = withChanges(
          after.get(number) ?? { ...NEW_ROAD, matrixId: id, position: number - 1 },
          change,
        );
        after.set(number, road);
        return (typeof change.number === 'number' && unknown('number', number)) || roadCheck(road);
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
      source === 'ROADS' ? await driveRoads(edit, id, [...after.values()], 'roads') : [NOT_IN_USE];
    return { source, warnings, before: { roads: gone }, after: { roads: come } };
  });
}

const NOT_IN_USE: TravelWarning = {
  kind: 'NOT_READ',
  places: [],
  message: "This season's times do not come from its roads. Refresh it from them to use them.",
};

const tooMany = (rule: string, count: number): Check => ({
  ...invalid('roads', rule, count),
  code: 'TOO_LARGE',
});

const roadCheck = ({ fromKey, toKey, seconds, oneWay, isClosed }: Road): Check =>
  textCheck('fromKey', fromKey) ||
  textCheck('toKey', toKey) ||
  flagCheck('oneWay', oneWay) ||
  flagCheck('isClosed', isClosed) ||
  (seconds === null &&
    !isClosed &&
    invalid('seconds', 'must be given for an open road', seconds)) ||
  optionalRangeCheck('seconds', seconds, 0, MAX_DRIVE_SECONDS);

/**
 * Fills a matrix with the shortest paths over these roads.
 * @param field What to blame in the caller's input if they lead to no place.
 */
export function driveRoads(
  { transaction, scenario: { places } }: Edit,
  matrixId: string,
  roads: Road[],
  field: string,
): Promise<TravelWarning[]> {
  const keys = new Set(places.map(({ key }) => key));
  if (!roads.some(({ fromKey, toKey }) => keys.has(fromKey) || keys.has(toKey))) {
    const example =
      places.length > 0 ? `such as ${JSON.stringify(places[0].key)}` : 'and add the places first';
    const message = `No road ends at a place of the scenario. Name the ends by the places' keys, ${example}.`;
    throw new Refusal([{ code: 'INVALID', message, field: [field] }]);
  }
  return reworkMatrix(transaction, matrixId, places, { kind: 'roads', roads });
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
    insert into "RoadSegment" ("matrixId", position, "fromKey", "toKey", seconds, "oneWay", "isClosed")
    select ${matrixId}::uuid, position, "fromKey", "toKey", seconds, "oneWay", "isClosed"
    from json_populate_recordset(null::"RoadSegment", ${rows}::json)`;
}
