import type { Transaction } from '../../../db/client.js';
import type * as Row from '../../../db/generated/client.js';
import { inOrder, type ScenarioRows } from '../../scenarios/contents.js';

/** The seconds of a row that stands for the estimates from coordinates. */
export const IMPLIED = '[]';

export interface StoredMatrix extends Row.TravelMatrix {
  roads: Row.RoadSegment[];
  corrections: Row.TravelCorrection[];
  /** The seconds are a JSON array, so that only a thread touches the cells. */
  rows: { originId: string; seconds: string; isEstimated: boolean }[];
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
      select "originId", array_to_json(seconds)::text as seconds, "isEstimated"
      from "TravelRow" where "matrixId" = ${matrix.id}::uuid`;
  }
}
