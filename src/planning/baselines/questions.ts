import type { Saving } from '../../files/open-timetable/saving.js';
import type * as Savings from '../../files/open-timetable/saving.js';
import { count, listed } from '../../words.js';
import type { Loaders } from '../loaders.js';
import type { StoredPlan } from '../plans/read.js';
import { solverTasks } from '../threads/solver-tasks.js';
import type { StoredBaseline } from './stored.js';

const onThread = solverTasks<typeof Savings>(
  new URL('../../files/open-timetable/saving.js', import.meta.url),
);

export interface PublishWarning {
  kind: 'MONTHLY';
  message: string;
  lenderKeys: string[];
}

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

export async function publishWarningsOf(
  load: Loaders,
  plan: StoredPlan,
): Promise<PublishWarning[]> {
  const monthly = new Set((await baselineFor(load, plan))?.monthlyLenderKeys);
  if (monthly.size === 0) return [];
  const unserved = new Set(plan.document.unserved.map(({ lender }) => lender));
  const { lenders: all, monthly: isMonthlyCycle } = await load.frozenProblem(plan.problemDigest);
  if (isMonthlyCycle) return [];
  const lenders = all.filter(({ id }) => monthly.has(id) && !unserved.has(id));
  if (lenders.length === 0) return [];

  const names = listed([...new Set(lenders.map(({ id, name = id }) => `"${name}"`))], 3);
  const message =
    `The imported timetable visits ${count(lenders.length, 'lender')} on a day of the month, ` +
    `such as the second Monday: ${names}. A cycle counts weeks, so four-weekly visits come 13 ` +
    'times a year and drift through the month. Tell them their new dates.';
  return [{ kind: 'MONTHLY', message, lenderKeys: lenders.map(({ id }) => id) }];
}
