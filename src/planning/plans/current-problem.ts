import { LRUCache } from 'lru-cache';
import type { Problem } from '../../../solver/index.js';
import { isId, readConsistently, type Database, type Transaction } from '../../db/client.js';
import { Prisma } from '../../db/generated/client.js';
import { servicesWhere, type Actor, type Right } from '../actor.js';
import { KEEP_MATRICES, matrixSize } from '../recent.js';
import { readContents } from '../scenarios/contents.js';
import { problemOf } from '../scenarios/to-problem.js';

const OWN = '"scenarioId" = scenario.id';
const OF_MATRIX = `"matrixId" in (select id from "TravelMatrix" where ${OWN})`;

/** Every table that a problem is made from, with the condition that picks a scenario's rows. */
export const PROBLEM_TABLES = {
  Place: OWN,
  Depot: OWN,
  Vehicle: OWN,
  Hotel: OWN,
  Run: OWN,
  RunHotel: OWN,
  Lender: OWN,
  Window: `"lenderId" in (select id from "Lender" where ${OWN})`,
  LenderDepot: OWN,
  LenderRun: OWN,
  LenderVehicle: OWN,
  WeekdayWindow: `"lenderId" in (select id from "Lender" where ${OWN})`,
  Alternation: OWN,
  Separation: OWN,
  Group: OWN,
  GroupLender: OWN,
  Pin: OWN,
  PinnedDay: OWN,
  PinnedVisit: OWN,
  TravelMatrix: OWN,
  TravelRow: OF_MATRIX,
  TravelCorrection: OF_MATRIX,
} satisfies Partial<Record<Prisma.ModelName, string>>;

const ROW_VERSIONS = Prisma.raw(
  Object.entries(PROBLEM_TABLES)
    .map(([table, rows]) => `array(select xmin::text || ctid::text from "${table}" where ${rows})`)
    .join(),
);

const recent = new LRUCache<string, Problem>({
  ...KEEP_MATRICES,
  sizeCalculation: matrixSize,
});

/**
 * The problem of each of these scenarios, by its id. They are shared, so change none.
 * @param snapshot It sees one state of the database, or holds the scenarios' locks.
 */
export async function readProblems(
  snapshot: Transaction,
  scenarioIds: string[],
): Promise<Map<string, Problem>> {
  const keys = await fingerprintsOf(snapshot, scenarioIds);
  const problems = new Map<string, Problem>();
  for (const [id, key] of keys) {
    const kept = recent.get(key);
    if (kept) problems.set(id, kept);
  }
  const unread = scenarioIds.filter((id) => !problems.has(id));
  if (unread.length === 0) return problems;
  for (const scenario of await readContents(snapshot, { id: { in: unread } })) {
    const [key, problem] = [keys.get(scenario.id), problemOf(scenario)];
    problems.set(scenario.id, problem);
    if (key) recent.set(key, problem);
  }
  return problems;
}

/** As `readProblems`, for those of the scenarios where the actor has the right. */
export function findProblems(
  db: Database,
  actor: Actor,
  ids: readonly string[],
  right: Right = 'read',
): Promise<Map<string, Problem>> {
  const where = { id: { in: ids.filter(isId) }, service: servicesWhere(actor, right) };
  return readConsistently(db, async (snapshot) => {
    const allowed = await snapshot.scenario.findMany({ where, select: { id: true } });
    return readProblems(
      snapshot,
      allowed.map(({ id }) => id),
    );
  });
}

/**
 * Changes with any row of a scenario, but not with its working plan, as its revision does.
 * PostgreSQL's `xmin` and `ctid` name one version of a row, whoever wrote it.
 */
async function fingerprintsOf(db: Transaction, ids: string[]): Promise<Map<string, string>> {
  const rows = await db.$queryRaw<{ id: string; fingerprint: string }[]>`
    select id, md5(concat_ws(' ',
      to_jsonb(scenario) - 'revision' - 'workingPlanId', ${ROW_VERSIONS})) as fingerprint
    from "Scenario" scenario where id = any (${ids}::uuid[])`;
  return new Map(rows.map(({ id, fingerprint }) => [id, fingerprint]));
}
