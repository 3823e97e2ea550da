// Matrices cross in raw SQL, as one text a row, so that Prisma does not map millions of cells.
import type { Transaction } from '../../db/client.js';
import { NO_WAY } from '../../travel/travel.js';

/** By the origin's id, then by the destination's position. */
export type TravelSeconds = Map<string, number[]>;

export { NO_WAY };

const ROWS_A_STATEMENT = 250;

/** @param estimatedIds The origins whose times are estimates. */
export function writeTravel(
  transaction: Transaction,
  matrixId: string,
  travel: TravelSeconds,
  estimatedIds: ReadonlySet<string> = new Set(),
): Promise<void> {
  const rows = [...travel].map(([id, seconds]) => ({
    id,
    seconds: `{${seconds.join(',')}}`,
    isEstimated: estimatedIds.has(id),
  }));
  return writeRows(transaction, matrixId, rows);
}

/** @param rows Each with its origin's id, and its seconds as the text of a PostgreSQL array. */
export async function writeRows(
  transaction: Transaction,
  matrixId: string,
  rows: { id: string; seconds: string; isEstimated: boolean }[],
): Promise<void> {
  for (let first = 0; first < rows.length; first += ROWS_A_STATEMENT) {
    const batch = rows.slice(first, first + ROWS_A_STATEMENT);
    await transaction.$executeRaw`
      insert into "TravelRow" ("matrixId", "originId", seconds, "isEstimated")
      select ${matrixId}::uuid, origin::uuid, seconds::int[], estimated
      from unnest(
        ${batch.map(({ id }) => id)}::text[],
        ${batch.map(({ seconds }) => seconds)}::text[],
        ${batch.map(({ isEstimated }) => isEstimated)}::boolean[]
      ) as batch (origin, seconds, estimated)`;
  }
}

/** The ids of those scenarios, and of those places in them, whose active times are estimates. */
export async function readActiveEstimates(
  db: Transaction,
  scenarioIds: string[],
): Promise<Set<string>> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    with active as (
      select matrix.* from "Scenario" scenario
      join "TravelMatrix" matrix
        on matrix."scenarioId" = scenario.id and matrix.season = scenario."activeSeason"
      where scenario.id = any (${scenarioIds}::uuid[]))
    select "scenarioId" as id from active where source = 'ESTIMATE'
    union all
    select "originId" from "TravelRow" join active on active.id = "matrixId" where "isEstimated"`;
  return new Set(rows.map(({ id }) => id));
}

/** The rows of these scenarios' active seasons. */
export async function readActiveTravel(
  db: Transaction,
  scenarioIds: string[],
): Promise<TravelSeconds> {
  const rows = await db.$queryRaw<{ originId: string; seconds: string }[]>`
    select travel."originId", array_to_json(travel.seconds)::text as seconds
    from "Scenario" scenario
    join "TravelMatrix" matrix
      on matrix."scenarioId" = scenario.id and matrix.season = scenario."activeSeason"
    join "TravelRow" travel on travel."matrixId" = matrix.id
    where scenario.id = any (${scenarioIds}::uuid[])`;
  return new Map(rows.map(({ originId, seconds }) => [originId, JSON.parse(seconds) as number[]]));
}
