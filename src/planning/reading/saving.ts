import type * as Savings from '../../files/open-timetable/saving.js';
import type { Saving } from '../../files/open-timetable/saving.js';
import type { StoredBaseline } from '../baselines/stored.js';
import type { StoredPlan } from '../plans/read.js';
import { solverTasks } from '../threads/solver-tasks.js';
import type { Loaders } from './loaders.js';

const onThread = solverTasks<typeof Savings>(
  new URL('../../files/open-timetable/saving.js', import.meta.url),
);

const baselineFor = async (
  load: Loaders,
  { scenarioId }: StoredPlan,
): Promise<StoredBaseline | undefined> =>
  scenarioId === null ? undefined : (await load.baselinesOf(scenarioId)).at(0);

/** Today's plan is timed on this plan's own frozen problem, whatever has changed since. */
export async function savingOfPlan(load: Loaders, plan: StoredPlan): Promise<Saving | undefined> {
  const baseline = await baselineFor(load, plan);
  if (!baseline) return undefined;
  const problem = await load.frozenProblem(plan.problemDigest);
  return onThread('savingOf', [problem, plan.document, baseline.today]);
}
