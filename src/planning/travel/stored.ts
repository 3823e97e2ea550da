import type { Place as ProblemPlace } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Place, RoadSegment } from '../../db/generated/client.js';
import { NO_WAY } from '../../travel/travel.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { implyRows, MOST_PLACES_SPELT_OUT } from '../scenarios/implied-travel.js';
import { inOrder } from '../scenarios/read-rows.js';
import { readRowTexts, writeRowTexts } from '../scenarios/travel.js';
import { fileTasks } from '../threads/file-tasks.js';
import { solverTasks } from '../threads/solver-tasks.js';
import type { Job } from './jobs.js';
import type * as Rework from './rework.js';

const REWORK = new URL('./rework.js', import.meta.url);
const onQuickThread = solverTasks<typeof Rework>(REWORK);
const onFileThread = fileTasks<typeof Rework>(REWORK);

/** Up to here a new place is as quick as any edit, and need not queue behind files. */
const MOST_PLACES_OF_AN_EDIT = 500;

export const placeOf = ({ key, name, latitude, longitude }: Place): ProblemPlace => ({
  id: key,
  name: name ?? undefined,
  lat: latitude ?? undefined,
  lon: longitude ?? undefined,
});

export const readRoads = (db: Transaction, matrixId: string): Promise<RoadSegment[]> =>
  db.roadSegment.findMany({ where: { matrixId }, ...inOrder });

/**
 * Does a job on a stored matrix, on a thread, within a change to its scenario.
 * @param places All the scenario's, in order.
 */
export async function reworkMatrix(
  transaction: Transaction,
  matrixId: string,
  places: Place[],
  job: Job,
): Promise<TravelWarning[]> {
  const mayImply = job.kind === 'coordinates' && job.only && places.length > MOST_PLACES_SPELT_OUT;
  if (mayImply && (await implyRows(transaction, matrixId))) return [];

  const indices = new Map(places.map(({ id }, index) => [id, index]));
  const indexOf = (id: string): number => indices.get(id) as number;
  const corrections = await transaction.travelCorrection.findMany({ where: { matrixId } });
  const startsAfresh = !job.only && (job.kind === 'coordinates' || job.kind === 'roads');
  const stored = startsAfresh ? [] : await readRowTexts(transaction, matrixId, [...indices.keys()]);
  const texts = new Map(stored.map((row) => [row.id, row]));

  const travel = {
    places: places.map(placeOf),
    positions: places.map(({ position }) => position),
    rows: places.map(({ id }) => texts.get(id)?.seconds ?? `[${NO_WAY}]`),
    metres: places.map(({ id }) => texts.get(id)?.metres ?? '[]'),
    estimated: stored.filter((row) => row.isEstimated).map((row) => indexOf(row.id)),
    corrections: corrections.map((correction) => ({
      from: indexOf(correction.fromId),
      to: indexOf(correction.toId),
      seconds: correction.seconds ?? NO_WAY,
      sourceSeconds: correction.sourceSeconds ?? NO_WAY,
    })),
  };
  const reworked = await (job.only && places.length <= MOST_PLACES_OF_AN_EDIT
    ? onQuickThread('reworkTravel', [travel, job])
    : onFileThread('reworkTravel', [travel, job], []));

  const { rows, metres, hasDistances, estimated, sourceSeconds, outdated, warnings } = reworked;
  if (hasDistances !== undefined)
    await transaction.travelMatrix.update({ where: { id: matrixId }, data: { hasDistances } });

  const marked = new Set(estimated);
  const wasMarked = new Set(travel.estimated);
  const isSame = (index: number): boolean =>
    marked.has(index) === wasMarked.has(index) &&
    texts.get(places[index].id)?.seconds.slice(1, -1) === rows[index].slice(1, -1) &&
    travel.metres[index].slice(1, -1) === metres[index].slice(1, -1);
  const changed = places.flatMap(({ id }, index) =>
    isSame(index)
      ? []
      : { id, seconds: rows[index], metres: metres[index], isEstimated: marked.has(index) },
  );
  const originId = { in: changed.map(({ id }) => id) };
  await transaction.travelRow.deleteMany({ where: { matrixId, originId } });
  await writeRowTexts(transaction, matrixId, changed);
  if (corrections.length > 0) {
    await transaction.$executeRaw`
      update "TravelCorrection" set "sourceSeconds" = nullif(leg.seconds, ${NO_WAY}::int)
      from unnest(
        ${corrections.map(({ fromId }) => fromId)}::uuid[],
        ${corrections.map(({ toId }) => toId)}::uuid[],
        ${sourceSeconds}::int[]) as leg (origin, destination, seconds)
      where "matrixId" = ${matrixId}::uuid and "fromId" = origin and "toId" = destination`;
  }
  if (outdated.length > 0) {
    const OR = outdated.map((index) => ({
      fromId: corrections[index].fromId,
      toId: corrections[index].toId,
    }));
    await transaction.travelCorrection.deleteMany({ where: { matrixId, OR } });
  }
  return warnings;
}
