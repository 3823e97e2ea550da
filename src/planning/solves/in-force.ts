import type { Plan, Problem } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import { listedPlan } from '../../files/open-timetable/baseline.js';
import { OPERATOR } from '../actor.js';
import { readBaselines } from '../baselines/stored.js';
import { carryOver, requirePlan, type PlanWithProblem } from '../plans/carry-over.js';
import { validitiesToCome } from '../timetable/archive.js';
import { currentArchive } from '../timetable/read-archive.js';

/**
 * The plan of the service's cycle in force, or else of its first to come. Absent if it has no run
 * and lender in common with this problem, as when another timetable has since been imported.
 */
export async function planInForce(
  db: Database,
  serviceId: string,
  problem: Problem,
): Promise<PlanWithProblem | undefined> {
  const archive = await currentArchive(db, serviceId);
  const cycle = archive && validitiesToCome(archive).at(0)?.cycle;
  const [runs, lenders] = [problem.runs, problem.lenders].map(
    (items) => new Set(items.map(({ id }) => id)),
  );
  const isShared = cycle?.pattern.days.some(
    ({ run, visits }) => runs.has(run.key) && visits.some(({ lender }) => lenders.has(lender.key)),
  );
  return cycle && isShared ? requirePlan(db, OPERATOR, cycle.planId) : undefined;
}

/** The days and times that lenders know: those of the cycle in force, or else of the imported timetable. */
export async function knownPlan(
  db: Database,
  { id, serviceId }: Scenario,
  problem: Problem,
): Promise<Plan | undefined> {
  const inForce = await planInForce(db, serviceId, problem);
  if (inForce) return carryOver(inForce, problem);
  const baseline = (await readBaselines(db, [id])).at(0);
  return baseline && listedPlan(problem, baseline.today.days);
}
