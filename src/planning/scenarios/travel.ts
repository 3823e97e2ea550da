// Matrices cross in raw SQL, as one text a row, so that Prisma does not map millions of cells.
import type { Transaction } from '../../db/client.js';
import type { TravelRow } from '../../db/generated/client.js';
import { NO_WAY, UNMEASURED } from '../../travel/travel.js';

/** The drives from one place, by the destination's position. */
export type TravelCells = Omit<TravelRow, 'matrixId'>;

interface RowText {
  /** The origin's. */
  id: string;
  seconds: string;
  metres: string;
  isEstimated: boolean;
}

export { NO_WAY };

const ROWS_A_STATEMENT = 250;

export function writeTravel(
  transaction: Transaction,
  matrixId: string,
  rows: TravelCells[],
): Promise<void> {
  const texts = rows.map(({ originId, seconds, metres, isEstimated }) => ({
    id: originId,
    seconds: `{${seconds.join(',')}}`,
    metres: `{${metres.join(',')}}`,
    isEstimated,
  }));
  return writeRowTexts(transaction, matrixId, texts);
}

/** @param rows With their cells as the text of a PostgreSQL array. */
export async function writeRowTexts(
  transaction: Transaction,
  matrixId: string,
  rows: RowText[],
): Promise<void> {
  for (let first = 0; first < rows.length; first += ROWS_A_STATEMENT) {
    const batch = rows.slice(first, first + ROWS_A_STATEMENT);
    await transaction.$executeRaw`
      insert into "TravelRow" ("matrixId", "originId", seconds, metres, "isEstimated")
      select ${matrixId}::uuid, origin::uuid, seconds::int[], metres::int[], estimated
      from unnest(
        ${batch.map(({ id }) => id)}::text[],
        ${batch.map(({ seconds }) => seconds)}::text[],
        ${batch.map(({ metres }) => metres)}::text[],
        ${batch.map(({ isEstimated }) => isEstimated)}::boolean[]
      ) as batch (origin, seconds, metres, estimated)`;
  }
}

/** The rows of these origins, with their cells as JSON text. Small batches keep the API answering. */
export async function readRowTexts(
  db: Transaction,
  matrixId: string,
  originIds: string[],
): Promise<RowText[]> {
  const rows: RowText[] = [];
  for (let first = 0; first < originIds.length; first += ROWS_A_STATEMENT) {
    const batch = await db.$queryRaw<RowText[]>`
      select "originId" as id, array_to_json(seconds)::text as seconds,
        array_to_json(metres)::text as metres, "isEstimated"
      from "TravelRow" where "matrixId" = ${matrixId}::uuid
        and "originId" = any (${originIds.slice(first, first + ROWS_A_STATEMENT)}::uuid[])`;
    rows.push(...batch);
  }
  return rows;
}

/** Rows of metres as JSON text, in the order of the places. Undefined if none is measured. */
export function metresByIndex(texts: string[], positions: number[]): number[][] | undefined {
  if (texts.every((text) => text === '[]')) return undefined;
  return texts.map((text) => {
    const row = JSON.parse(text) as number[];
    return positions.map((position) => (position < row.length ? row[position] : UNMEASURED));
  });
}

/** The ids of those scenarios, and of those places in them, whose active times are estimates. */
export async function readActiveEstimates(
  db: Transaction,
  scenarioIds: string[],
): Promise<Set<string>> {
  const active = await db.$queryRaw<{ id: string; scenarioId: string; isEstimate: boolean }[]>`
    select matrix.id, "scenarioId", source = 'ESTIMATE' as "isEstimate"
    from "Scenario" scenario
    join "TravelMatrix" matrix
      on matrix."scenarioId" = scenario.id and matrix.season = scenario."activeSeason"
    where scenario.id = any (${scenarioIds}::uuid[])`;
  const rows = await readEstimatedRows(
    db,
    active.map(({ id }) => id),
  );
  return new Set([
    ...active.filter(({ isEstimate }) => isEstimate).map(({ scenarioId }) => scenarioId),
    ...rows.map(({ originId }) => originId),
  ]);
}

/** The places whose times are estimates, but for any whose every leg a planner has corrected. */
export function readEstimatedRows(
  db: Transaction,
  matrixIds: string[],
): Promise<{ matrixId: string; originId: string }[]> {
  return db.$queryRaw`
    with matrix as materialized (
      select id, 2 * (select count(*) - 1 from "Place" where "scenarioId" = own."scenarioId") as legs
      from "TravelMatrix" own where id = any (${matrixIds}::uuid[]))
    select "matrixId", "originId" from "TravelRow" join matrix on matrix.id = "matrixId"
    where "isEstimated" and legs > (
      select count(*) from "TravelCorrection" leg
      where leg."matrixId" = matrix.id and "originId" in ("fromId", "toId"))`;
}
