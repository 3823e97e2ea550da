import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import { Prisma } from '../../db/generated/client.js';
import { KEEP_MATRICES, matrixSize } from '../recent.js';
import { share } from '../threads/shared-values.js';
import { speltOut } from './implied-travel.js';
import type { ScenarioRows } from './read-rows.js';
import { travelOf, type TravelSeconds } from './travel.js';

const recent = new LRUCache<string, Problem['travel']>({
  ...KEEP_MATRICES,
  sizeCalculation: ({ length }) => matrixSize(length),
});

/**
 * The matrix of each scenario's active season, as a problem has it.
 * @param snapshot It sees one state of the database, or holds the scenarios' locks.
 */
export async function readActiveTravel(
  snapshot: Transaction,
  scenarios: ScenarioRows[],
): Promise<Problem['travel'][]> {
  const keys = await fingerprintsOf(snapshot, scenarios);
  const kept = keys.map((key) => recent.get(key));
  const unread = scenarios.filter((_, index) => !kept[index]);
  const seconds = await readSeconds(snapshot, unread);
  return scenarios.map((scenario, index) => {
    const travel = kept[index] ?? share(travelOf(scenario.places, scenario.periodMinutes, seconds));
    recent.set(keys[index], travel);
    return travel;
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

async function readSeconds(
  snapshot: Transaction,
  scenarios: ScenarioRows[],
): Promise<TravelSeconds> {
  if (scenarios.length === 0) return new Map();
  const texts = await snapshot.$queryRaw<{ originId: string; seconds: string }[]>`
    select "originId", array_to_json(seconds)::text as seconds from ${activeRowsOf(scenarios)}`;
  const parsed = texts.map((row) => ({ ...row, seconds: JSON.parse(row.seconds) as number[] }));
  const rows = await speltOut(snapshot, parsed);
  return new Map(rows.map(({ originId, seconds }) => [originId, seconds]));
}
