// Matrices cross in raw SQL, as one text a row, so that Prisma does not map millions of cells.
import type { Transaction } from '../../db/client.js';

/** By the origin's id, then by the destination's position. */
export type TravelSeconds = Map<string, number[]>;

export const NO_WAY = -1;
const ROWS_A_STATEMENT = 250;

export async function writeTravel(
  transaction: Transaction,
  matrixId: string,
  travel: TravelSeconds,
): Promise<void> {
  const rows = [...travel];
  for (let first = 0; first < rows.length; first += ROWS_A_STATEMENT) {
    const batch = rows.slice(first, first + ROWS_A_STATEMENT);
    const origins = batch.map(([originId]) => originId);
    const arrays = batch.map(([, seconds]) => `{${seconds.join(',')}}`);
    await transaction.$executeRaw`
      insert into "TravelRow" ("matrixId", "originId", seconds)
      select ${matrixId}::uuid, origin::uuid, seconds::int[]
      from unnest(${origins}::text[], ${arrays}::text[]) as batch (origin, seconds)`;
  }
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
