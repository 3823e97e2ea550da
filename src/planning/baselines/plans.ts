import { createHash } from 'node:crypto';
import type { Plan, Problem } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type * as Baseline from '../../files/open-timetable/baseline.js';
import type * as Printed from '../../files/open-timetable/printed.js';
import { freeze } from '../plans/frozen-problems.js';
import { storePlan, type PlanHeader } from '../plans/store.js';
import { solverTasks } from '../threads/solver-tasks.js';
import { readBaselines, type StoredBaseline } from './stored.js';

const onThread = solverTasks<typeof Baseline>(
  new URL('../../files/open-timetable/baseline.js', import.meta.url),
);
const printOnThread = solverTasks<typeof Printed>(
  new URL('../../files/open-timetable/printed.js', import.meta.url),
);

/**
 * The id of today's plan as timed on a scenario's problem. It is stored the first time that it is
 * asked for, so no way of changing a scenario can leave its baseline on other travel times.
 */
export function baselinePlanId(
  db: Database,
  { id: scenarioId, serviceId }: Scenario,
  { today, fileName: createdBy }: StoredBaseline,
  current: Problem,
): Promise<string> {
  const id = idFrom(scenarioId, JSON.stringify(current));
  return storeOnce(db, { id, serviceId, scenarioId, createdBy, origin: 'IMPORT' }, () =>
    onThread('timeBaseline', [current, today]),
  );
}

/** The id of today's timetable at its printed times, with the rules that they break in this problem. */
export async function printedPlanId(
  db: Database,
  scenario: Scenario,
  baseline: StoredBaseline,
  current: Problem,
): Promise<string> {
  const sourceId = await baselinePlanId(db, scenario, baseline, current);
  const { id: scenarioId, serviceId } = scenario;
  const header = { serviceId, scenarioId, sourceId, createdBy: baseline.fileName };
  return storeOnce(db, { ...header, id: idFrom(sourceId, 'printed'), origin: 'PRINTED' }, () =>
    printOnThread('printedBaseline', [current, baseline.today]),
  );
}

async function storeOnce(
  db: Database,
  header: Omit<PlanHeader, 'problemDigest'>,
  make: () => Promise<Baseline.Baseline>,
): Promise<string> {
  const { id, scenarioId } = header;
  if ((await db.plan.count({ where: { id } })) > 0) return id;

  const { problem, plan } = await make();
  await db.$transaction(async (transaction) => {
    // Of two that ask at once, the second waits here and then finds the plan.
    await transaction.$executeRaw`select from "Baseline" where "scenarioId" = ${scenarioId}::uuid for update`;
    if ((await transaction.plan.count({ where: { id } })) > 0) return;
    const problemDigest = await freeze(transaction, problem);
    await storePlan(transaction, { ...header, problemDigest }, problem, plan);
  });
  return id;
}

/** A solve that is given no start takes today's plan, and so never ends worse than a valid one. */
export async function baselineStart(
  db: Database,
  scenarioId: string,
  problem: Problem,
): Promise<Plan | undefined> {
  const baseline = (await readBaselines(db, [scenarioId])).at(0);
  return baseline && (await onThread('timeBaseline', [problem, baseline.today])).plan;
}

/** A UUID of version 8, the one for ids that are worked out. */
function idFrom(ownerId: string, document: string): string {
  const digest = createHash('sha256').update(ownerId).update(document).digest('hex');
  return digest.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
