import type { Transaction } from '../../db/client.js';
import { speltOut } from '../scenarios/implied-travel.js';
import { NO_WAY, type TravelCells, writeTravel } from '../scenarios/travel.js';

/** Its rows, corrections and roads, to a matrix whose scenario has its places at the same positions. */
export async function copyTravel(
  transaction: Transaction,
  fromMatrixId: string,
  to: { id: string; scenarioId: string },
): Promise<void> {
  await transaction.$executeRaw`
    insert into "TravelRow" ("matrixId", "originId", seconds, metres, "isEstimated")
    select ${to.id}::uuid, twin.id, travel.seconds, travel.metres, travel."isEstimated"
    from "TravelRow" travel
    join "Place" origin on origin.id = travel."originId"
    join "Place" twin on twin."scenarioId" = ${to.scenarioId}::uuid and twin.position = origin.position
    where travel."matrixId" = ${fromMatrixId}::uuid`;
  await transaction.$executeRaw`
    with twins as (
      select place.id, twin.id as "twinId"
      from "TravelMatrix" matrix
      join "Place" place on place."scenarioId" = matrix."scenarioId"
      join "Place" twin on twin."scenarioId" = ${to.scenarioId}::uuid and twin.position = place.position
      where matrix.id = ${fromMatrixId}::uuid)
    insert into "TravelCorrection" ("matrixId", "fromId", "toId", seconds, "sourceSeconds")
    select ${to.id}::uuid, origin."twinId", destination."twinId", seconds, "sourceSeconds"
    from "TravelCorrection"
    join twins origin on origin.id = "fromId"
    join twins destination on destination.id = "toId"
    where "matrixId" = ${fromMatrixId}::uuid`;
  await transaction.$executeRaw`
    insert into "RoadSegment" ("matrixId", position, "fromKey", "toKey", seconds, "oneWay", "isClosed", metres)
    select ${to.id}::uuid, position, "fromKey", "toKey", seconds, "oneWay", "isClosed", metres
    from "RoadSegment" where "matrixId" = ${fromMatrixId}::uuid`;
}

export interface Cell {
  originId: string;
  /** Of the destination. */
  position: number;
  seconds: number | null;
}

/** Returns what each cell held before. */
export async function setCells(
  transaction: Transaction,
  matrixId: string,
  cells: Cell[],
): Promise<(number | null)[]> {
  const where = { matrixId, originId: { in: [...new Set(cells.map(({ originId }) => originId))] } };
  const rows = await speltOut(transaction, await transaction.travelRow.findMany({ where }));
  const travel = new Map<string, TravelCells>(rows.map((row) => [row.originId, row]));
  const before = cells.map(({ originId, position, seconds }) => {
    const own = travel.get(originId) ?? { originId, seconds: [], metres: [], isEstimated: false };
    travel.set(originId, own);
    const row = own.seconds;
    while (row.length <= position) row.push(NO_WAY);
    const was = row[position];
    row[position] = seconds ?? NO_WAY;
    return was === NO_WAY ? null : was;
  });
  await transaction.travelRow.deleteMany({ where });
  await writeTravel(transaction, matrixId, [...travel.values()]);
  return before;
}

/** As `setCells`, and remembers each as a correction. */
export async function correctCells(
  transaction: Transaction,
  matrixId: string,
  cells: (Cell & { toId: string })[],
): Promise<(number | null)[]> {
  const before = await setCells(transaction, matrixId, cells);
  const corrections = new Map<string, object>();
  cells.forEach(({ originId: fromId, toId, seconds }, index) => {
    if (fromId === toId) return;
    // Of a leg that is set twice, the first knows the source's time and the last the planner's.
    const first = corrections.get(fromId + toId) ?? { fromId, toId, sourceSeconds: before[index] };
    corrections.set(fromId + toId, { ...first, seconds });
  });
  await transaction.$executeRaw`
    insert into "TravelCorrection" ("matrixId", "fromId", "toId", seconds, "sourceSeconds")
    select ${matrixId}::uuid, "fromId", "toId", seconds, "sourceSeconds"
    from json_populate_recordset(null::"TravelCorrection", ${JSON.stringify([...corrections.values()])}::json)
    on conflict ("matrixId", "fromId", "toId") do update set seconds = excluded.seconds`;
  return before;
}
