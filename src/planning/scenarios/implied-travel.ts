// A travel row that is stored empty stands for the estimates from its place's coordinates. Those of
// 5,000 places are 25 million numbers, which are quicker to work out than to write or read.
import type { Place as ProblemPlace } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Place } from '../../db/generated/client.js';
import { estimatorAmong } from '../../travel/estimate.js';
import { NO_WAY } from '../../travel/travel.js';

/** A smaller matrix is stored whole. */
export const MOST_PLACES_SPELT_OUT = 500;

export type Spot = Pick<Place, 'id' | 'position' | 'latitude' | 'longitude'>;

export const positionedPlace = ({ id, latitude, longitude }: Spot): ProblemPlace => ({
  id,
  lat: latitude ?? undefined,
  lon: longitude ?? undefined,
});

/** Gives the row of any of a scenario's places, by the destination's position. */
export function impliedRowsOf(places: Spot[]): (originId: string) => number[] {
  const secondsBetween = estimatorAmong(places.map(positionedPlace));
  const indices = new Map(places.map(({ id }, index) => [id, index]));
  const width = 1 + Math.max(...places.map(({ position }) => position));
  return (originId) => {
    const from = indices.get(originId) as number;
    const row = new Array<number>(width).fill(NO_WAY);
    places.forEach(({ position }, to) => (row[position] = secondsBetween(from, to)));
    return row;
  };
}

/** The same rows, with the empty ones spelt out. */
export async function speltOut<Row extends { originId: string; seconds: number[] }>(
  db: Transaction,
  rows: Row[],
): Promise<Row[]> {
  const ids = rows.filter(({ seconds }) => seconds.length === 0).map(({ originId }) => originId);
  if (ids.length === 0) return rows;
  const scenarios = await db.scenario.findMany({
    where: { places: { some: { id: { in: ids } } } },
    select: { places: true },
  });
  const rowMakers = new Map(
    scenarios.flatMap(({ places }) => {
      const rowOf = impliedRowsOf(places);
      return places.map(({ id }) => [id, rowOf] as const);
    }),
  );
  return rows.map((row) =>
    row.seconds.length > 0
      ? row
      : { ...row, seconds: rowMakers.get(row.originId)?.(row.originId) ?? [] },
  );
}

/** Gives every place an empty row, unless the matrix has a row that is spelt out. Says if it did. */
export async function implyRows(db: Transaction, matrixId: string): Promise<boolean> {
  const spelt = await db.$queryRaw<unknown[]>`
    select 1 as found from "TravelRow" where "matrixId" = ${matrixId}::uuid and cardinality(seconds) > 0 limit 1`;
  if (spelt.length > 0) return false;
  await db.$executeRaw`
    insert into "TravelRow" ("matrixId", "originId", seconds)
    select matrix.id, place.id, '{}' from "TravelMatrix" matrix join "Place" place using ("scenarioId")
    where matrix.id = ${matrixId}::uuid
    on conflict do nothing`;
  return true;
}
