import type { Transaction } from '../../db/client.js';
import { NO_WAY, writeTravel, type TravelSeconds } from '../scenarios/travel.js';

/** To a matrix whose scenario has its places at the same positions. */
export async function copyTravelRows(
  transaction: Transaction,
  fromMatrixId: string,
  to: { id: string; scenarioId: string },
): Promise<void> {
  await transaction.$executeRaw`
    insert into "TravelRow" ("matrixId", "originId", seconds, "isEstimated")
    select ${to.id}::uuid, twin.id, travel.seconds, travel."isEstimated"
    from "TravelRow" travel
    join "Place" origin on origin.id = travel."originId"
    join "Place" twin on twin."scenarioId" = ${to.scenarioId}::uuid and twin.position = origin.position
    where travel."matrixId" = ${fromMatrixId}::uuid`;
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
  const rows = await transaction.travelRow.findMany({ where });
  const travel: TravelSeconds = new Map(rows.map(({ originId, seconds }) => [originId, seconds]));
  const before = cells.map(({ originId, position, seconds }) => {
    const row = travel.get(originId) ?? [];
    travel.set(originId, row);
    while (row.length <= position) row.push(NO_WAY);
    const was = row[position];
    row[position] = seconds ?? NO_WAY;
    return was === NO_WAY ? null : was;
  });
  await transaction.travelRow.deleteMany({ where });
  const estimated = rows.filter(({ isEstimated }) => isEstimated).map(({ originId }) => originId);
  await writeTravel(transaction, matrixId, travel, new Set(estimated));
  return before;
}
