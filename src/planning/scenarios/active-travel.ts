import { createHash } from 'node:crypto';
import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import { recentMatrices } from '../recent.js';
import type { ScenarioRows } from './contents.js';
import { speltOut } from './implied-travel.js';
import { travelOf } from './to-problem.js';
import type { TravelSeconds } from './travel.js';

const recent = recentMatrices<Problem['travel']>(({ length }) => length);

/**
 * The active season's matrix, as a problem has it.
 * @param snapshot It sees one state of the database, or holds the scenario's lock.
 */
export async function readActiveTravel(
  snapshot: Transaction,
  scenario: ScenarioRows,
): Promise<Problem['travel']> {
  const key = await fingerprintOf(snapshot, scenario);
  const travel = recent.get(key) ?? travelOf(scenario, await readSeconds(snapshot, scenario));
  recent.set(key, travel);
  return travel;
}

/**
 * Of all that the matrix is made from. PostgreSQL's `xmin` and `ctid` name one version of a row, so
 * unlike the scenario's revision they also tell apart changes that are not, or never, committed.
 */
async function fingerprintOf(snapshot: Transaction, scenario: ScenarioRows): Promise<string> {
  const { id, activeSeason, periodMinutes, places } = scenario;
  const [{ versions }] = await snapshot.$queryRaw<{ versions: string | null }[]>`
    select string_agg(travel.xmin::text || travel.ctid::text, '' order by "originId") as versions
    from "TravelMatrix" matrix join "TravelRow" travel on travel."matrixId" = matrix.id
    where "scenarioId" = ${id}::uuid and season = ${activeSeason}`;
  const spots = places.map((place) => [place.id, place.position, place.latitude, place.longitude]);
  return createHash('sha256')
    .update(JSON.stringify([periodMinutes, spots, versions]))
    .digest('hex');
}

async function readSeconds(
  snapshot: Transaction,
  { id, activeSeason }: ScenarioRows,
): Promise<TravelSeconds> {
  const texts = await snapshot.$queryRaw<{ originId: string; seconds: string }[]>`
    select "originId", array_to_json(seconds)::text as seconds
    from "TravelMatrix" matrix join "TravelRow" travel on travel."matrixId" = matrix.id
    where "scenarioId" = ${id}::uuid and season = ${activeSeason}`;
  const parsed = texts.map((row) => ({ ...row, seconds: JSON.parse(row.seconds) as number[] }));
  const rows = await speltOut(snapshot, parsed);
  return new Map(rows.map(({ originId, seconds }) => [originId, seconds]));
}
