import { idsOf, put, remove } from '../../../db/bulk.js';
import type { Transaction } from '../../../db/client.js';
import type * as Row from '../../../db/generated/client.js';
import type { IdentifiedChange } from '../../scenarios/create.js';
import { inOrder, type ScenarioRows } from '../../scenarios/read-rows.js';
import { writeRowTexts } from '../../scenarios/travel.js';

/** The seconds of a row that stands for the estimates from coordinates. */
export const IMPLIED = '[]';

export interface StoredMatrix extends Omit<Row.TravelMatrix, 'scenarioId'> {
  roads: Row.RoadSegment[];
  corrections: Row.TravelCorrection[];
  /** The cells are JSON arrays, so that only a thread touches them. */
  rows: { originId: string; seconds: string; metres: string; isEstimated: boolean }[];
}

/** All of a scenario that a sheet can show. */
export interface StoredScenario {
  rows: ScenarioRows;
  service: Pick<Row.Service, 'timeZone' | 'locale'>;
  /** Absent for those who may not see them. */
  contacts?: Row.LenderContact[];
  matrices: StoredMatrix[];
}

/** Without the travel times, which `addTravel` reads. */
export async function readStored(
  db: Transaction,
  rows: ScenarioRows,
  hasContacts: boolean,
): Promise<StoredScenario> {
  const where = { scenarioId: rows.id };
  const matrices = await db.travelMatrix.findMany({
    where,
    orderBy: { id: 'asc' },
    include: { roads: inOrder, corrections: { orderBy: [{ fromId: 'asc' }, { toId: 'asc' }] } },
  });
  return {
    rows,
    service: await db.service.findUniqueOrThrow({ where: { id: rows.serviceId } }),
    contacts: hasContacts
      ? await db.lenderContact.findMany({ where: { lender: where } })
      : undefined,
    matrices: matrices.map((matrix) => ({ ...matrix, rows: [] })),
  };
}

export async function addTravel(db: Transaction, { matrices }: StoredScenario): Promise<void> {
  for (const matrix of matrices) {
    matrix.rows = await db.$queryRaw`
      select "originId", array_to_json(seconds)::text as seconds,
        array_to_json(metres)::text as metres, "isEstimated"
      from "TravelRow" where "matrixId" = ${matrix.id}::uuid`;
  }
}

/** Replaces each of these seasons whole, and deletes those that the document no longer has. */
export async function storeMatrices(
  db: Transaction,
  scenarioId: string,
  { change }: IdentifiedChange,
  matrices: StoredMatrix[],
): Promise<void> {
  const seasons = change.after.seasons.map(({ key }) => key);
  // Those of a new scenario were made empty, under other ids.
  const isReplaced = {
    season: { in: matrices.map(({ season }) => season) },
    id: { notIn: idsOf(matrices) },
  };
  await db.travelMatrix.deleteMany({
    where: { scenarioId, OR: [{ season: { notIn: seasons } }, isReplaced] },
  });
  await put(
    db,
    'TravelMatrix',
    matrices.map((matrix) => ({ ...matrix, scenarioId })),
  );
  for (const part of ['TravelRow', 'RoadSegment', 'TravelCorrection'] as const) {
    await remove(db, part, 'matrixId', matrices);
  }
  for (const { id, rows, roads, corrections } of matrices) {
    await put(db, 'RoadSegment', roads);
    await put(db, 'TravelCorrection', corrections);
    const texts = rows.map(({ originId, seconds, metres, isEstimated }) => ({
      id: originId,
      seconds: `{${seconds.slice(1, -1)}}`,
      metres: `{${metres.slice(1, -1)}}`,
      isEstimated,
    }));
    await writeRowTexts(db, id, texts);
  }
}
