import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Transaction } from '../../db/client.js';
import { Prisma } from '../../db/generated/client.js';
import { KEEP_MATRICES, matrixSize } from '../recent.js';
import { share } from '../threads/shared-values.js';
import { speltOut } from './implied-travel.js';
import { type Matrices, matricesOf } from './problem-travel.js';
import type { ScenarioRows } from './read-rows.js';
import type { TravelCells } from './travel.js';

const recent = new LRUCache<string, Matrices>({
  ...KEEP_MATRICES,
  sizeCalculation: matrixSize,
});

/**
 * The matrices of each scenario's active season, as a problem has them.
 * @param snapshot It sees one state of the database, or holds the scenarios' locks.
 */
export async function readActiveTravel(
  snapshot: Transaction,
  scenarios: ScenarioRows[],
): Promise<Matrices[]> {
  const OR = scenarios.map(({ id, activeSeason }) => ({ scenarioId: id, season: activeSeason }));
  const active = await snapshot.travelMatrix.findMany({ where: { OR } });
  const seasons = scenarios.map(({ id }) => {
    const { source = 'MATRIX', hasDistances = false } =
      active.find(({ scenarioId }) => scenarioId === id) ?? {};
    return { source, hasDistances };
  });
  const keys = (await fingerprintsOf(snapshot, scenarios)).map(
    (fingerprint, index) => fingerprint + JSON.stringify(seasons[index]),
  );
  const kept = keys.map((key) => recent.get(key));
  const unread = scenarios.filter((_, index) => !kept[index]);
  const cells = await readCells(snapshot, unread);
  return scenarios.map(({ places, periodMinutes }, index) => {
    const matrices = kept[index] ?? matricesOf(places, periodMinutes, seasons[index], cells);
    Object.values(matrices).forEach(share);
    recent.set(keys[index], matrices);
    return matrices;
  });
}

const activeRowsOf = (scenarios: ScenarioRows[]): Prisma.Sql => Prisma.sql`
  "Scenario" scenario
  join "TravelMatrix" matrix
    on matrix."scenarioId" = scenario.id and matrix.season = scenario."activeSeason"
  join "TravelRow" travel on travel."matrixId" = matrix.id
  where scenario.id = any (${scenarios.map(({ id }) => id)}::uuid[])`;

/**
 * Of all that a matrix is made from. PostgreSQL's `xmin` and `ctid` name one version of a row, so
 * unlike the scenario's revision they also tell apart changes that are not, or never, committed.
 */
async function fingerprintsOf(snapshot: Transaction, scenarios: ScenarioRows[]): Promise<string[]> {
  const rows = await snapshot.$queryRaw<{ id: string; versions: string }[]>`
    select scenario.id,
      string_agg(travel.xmin::text || travel.ctid::text, '' order by "originId") as versions
    from ${activeRowsOf(scenarios)} group by scenario.id`;
  const versionsOf = new Map(rows.map(({ id, versions }) => [id, versions]));
  return scenarios.map(({ id, periodMinutes, places }) => {
    const spots = places.map((place) => [
      place.id,
      place.position,
      place.latitude,
      place.longitude,
    ]);
    const makings = JSON.stringify([periodMinutes, spots, versionsOf.get(id)]);
    return createHash('sha256').update(makings).digest('hex');
  });
}

async function readCells(
  snapshot: Transaction,
  scenarios: ScenarioRows[],
): Promise<Map<string, Pick<TravelCells, 'seconds' | 'metres'>>> {
  if (scenarios.length === 0) return new Map();
  const texts = await snapshot.$queryRaw<Record<'originId' | 'seconds' | 'metres', string>[]>`
    select "originId", array_to_json(seconds)::text as seconds, array_to_json(metres)::text as metres
    from ${activeRowsOf(scenarios)}`;
  const parsed = texts.map(({ originId, seconds, metres }) => ({
    originId,
    seconds: JSON.parse(seconds) as number[],
    metres: JSON.parse(metres) as number[],
  }));
  return new Map((await speltOut(snapshot, parsed)).map((row) => [row.originId, row]));
}
