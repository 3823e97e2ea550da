import { conclude } from '../explain/conclude.js';
import { obstaclesOf } from '../explain/diagnose.js';
import type { SolvedPlan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import type { Budget } from '../model/budget.js';
import { compile } from '../model/compile.js';
import { fromPlan } from '../model/from-plan.js';
import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { TimeBudget } from '../model/time-budget.js';
import { breakTies, limitBeforeTies } from '../replanning/break-ties.js';
import { FormerPlan } from '../replanning/former-plan.js';
import { PriceLadder } from '../replanning/price-ladder.js';
import { SteeredPool } from '../replanning/steered-pool.js';
import { checkPlan } from '../rules/check/check-plan.js';
import { ThreadPool } from '../threads/thread-pool.js';
import { BestPlan } from './best-plan.js';
import { summarise } from './polish-log.js';
import { Rounds } from './rounds.js';
import { settingsOf, type Settings } from './settings.js';
import type { SolveOptions, SolveResult } from './solve-options.js';
import { type MilpStep, readsPool, Strategy } from './strategy.js';

/** The last round ends at the time limit by itself. This much later, it is ended by force. */
const GRACE_SECONDS = 0.1;

/** One way to search, with what it has done so far. */
interface Search {
  threadPool: ThreadPool;
  limit: Budget;
  run: () => Promise<void>;
  state: Pick<Rounds, 'phase' | 'iterations' | 'hasGreedyPlan' | 'polishing' | 'warnings'>;
  /** Called once the threads have ended. */
  finish: () => BestPlan | Promise<BestPlan>;
}

/** What each way to search is given. */
interface Task extends Settings {
  problem: Problem;
  instance: Instance;
  options: SolveOptions;
  former?: FormerPlan;
  /** The given plans that are valid as far as they go. */
  known: Schedule[];
  start: Schedule;
  newBestPlan: () => BestPlan;
  bestPlan: BestPlan;
  began: number;
  report: () => void;
}

/** `solve`, with a choice of MILP steps. `began` is a reading of `performance.now()`. */
export async function runSolve(
  problem: Problem,
  options: SolveOptions,
  steps: readonly MilpStep[],
  began = performance.now(),
): Promise<SolveResult> {
  const seconds = (): number => (performance.now() - began) / 1000;
  const settings = settingsOf(options);
  const { limit } = settings;
  const { startFrom, movePrice, bestSoFar, signal, onProgress } = options;
  const { keepTo = movePrice === undefined ? undefined : startFrom } = options;
  const compiled = compile(problem);
  const former = keepTo && new FormerPlan(problem, compiled, keepTo, options.priceDaysOnly);
  const instance = former && movePrice !== undefined ? former.priced(movePrice) : compiled;
  const obstacles = obstaclesOf(problem, instance);
  const newBestPlan = (): BestPlan => {
    const fresh = new BestPlan(problem, instance);
    if (obstacles.length > 0) fresh.markInfeasible();
    return fresh;
  };
  const bestPlan = newBestPlan();
  const empty = bestPlan.plan;
  const known = [options.keepTo, startFrom, bestSoFar]
    .filter((plan) => plan !== undefined)
    .filter((plan) =>
      checkPlan(problem, plan, { partial: true }).every(({ rule }) => rule === 'R12'),
    )
    .map((plan) => fromPlan(instance, plan));
  for (const schedule of known) bestPlan.offer(schedule);

  const ending = new AbortController();
  const report = (): void => {
    const plan = bestPlan.plan === empty ? undefined : bestPlan.plan;
    onProgress?.({ phase: search.state.phase, seconds: seconds(), plan, bound: plan?.bound });
    // Under a count the round must run out, or the plan would depend on which thread came first.
    if (bestPlan.isSettled && limit.kind === 'clock') ending.abort();
  };
  const start = startFrom ? fromPlan(instance, startFrom) : [];
  const task = {
    ...settings,
    problem,
    instance,
    options,
    former,
    known,
    start,
    newBestPlan,
    bestPlan,
    began,
    report,
  };
  const search =
    former && movePrice !== undefined
      ? atAPrice(task, former, movePrice)
      : forLeastCost(task, steps);
  const { state } = search;

  const ended = new Promise((resolve) => ending.signal.addEventListener('abort', resolve));
  signal?.addEventListener('abort', () => ending.abort(), { signal: ending.signal });
  // The greedy plan is worth waiting for. With no time left, the strategy ends by itself after it.
  const endByForce = (): void => {
    if (state.hasGreedyPlan) ending.abort();
  };
  const deadline =
    search.limit.kind === 'clock'
      ? setTimeout(endByForce, 1000 * (search.limit.seconds + GRACE_SECONDS - seconds()))
      : undefined;
  try {
    report();
    if (!signal?.aborted) await Promise.race([search.run(), ended]);
  } finally {
    clearTimeout(deadline);
    ending.abort();
    await search.threadPool.terminate();
  }
  const conclusion = conclude(problem, instance, await search.finish(), obstacles, limit);
  return {
    ...conclusion,
    plan: state.hasGreedyPlan ? conclusion.plan : untried(conclusion.plan),
    cancelled: signal?.aborted ?? false,
    seconds: seconds(),
    iterations: state.iterations,
    polishing: summarise(state.polishing),
    warnings: state.warnings,
  };
}

/** The most prize and the least cost, and then the fewest changes to a former plan. */
function forLeastCost(task: Task, steps: readonly MilpStep[]): Search {
  const { instance, former, bestPlan, seed, threads, began } = task;
  const { lowPriority, signal } = task.options;
  const setUp = { instance, seed, lowPriority, keepsPool: readsPool(instance, steps, task.limit) };
  const used = steps.filter((step) => setUp.keepsPool || step !== 'set-partitioning');
  const steered = former && new SteeredPool(setUp, threads, former);
  const threadPool = steered ?? new ThreadPool(setUp, threads);
  const limit = former ? limitBeforeTies(task.limit, instance) : task.limit;
  const rounds = new Rounds(instance, threadPool, bestPlan, task.report);
  const strategy = new Strategy(instance, rounds, TimeBudget.of(limit, began), used, task.start);
  const finish = async (): Promise<BestPlan> => {
    if (!former) return bestPlan;
    const schedules = [...task.known, bestPlan.schedule, steered?.steeredBest ?? bestPlan.schedule];
    const timeBudget = TimeBudget.of(task.limit, began);
    const options = { seed, lowPriority, signal, timeBudget };
    bestPlan.offer(await breakTies(former, [...new Set(schedules)], options), true);
    return bestPlan;
  };
  return { threadPool, limit, run: () => strategy.run(), state: rounds, finish };
}

/** The most prize, and then the least sum of cost and the price of the moves. */
function atAPrice(task: Task, former: FormerPlan, movePrice: number): Search {
  const { limit, seed, threads, began } = task;
  const offerTo = (bestPlan: BestPlan): BestPlan => {
    const schedule = ladder.tradeOff.bestAt(movePrice);
    if (schedule && schedule !== bestPlan.schedule) bestPlan.offer(schedule);
    return bestPlan;
  };
  const onChange = (): void => {
    const { plan } = task.bestPlan;
    if (offerTo(task.bestPlan).plan !== plan) task.report();
  };
  const { lowPriority } = task.options;
  const ladder = new PriceLadder(former, { seed, lowPriority }, threads, onChange);
  for (const schedule of task.known) ladder.tradeOff.add(schedule);
  return {
    threadPool: ladder.threadPool,
    limit,
    run: () => ladder.run(task.start, TimeBudget.of(limit, began)),
    state: ladder,
    // A plan that was reported may since have been passed over, for upsetting too many lenders.
    finish: () => offerTo(task.newBestPlan()),
  };
}

/** A solve that is cancelled before its greedy plan has crowded nobody out. */
function untried(plan: SolvedPlan): SolvedPlan {
  const message = 'The solve was stopped before it had tried to place this lender.';
  const unserved = plan.unserved.map((entry) =>
    entry.reason === 'CROWDED_OUT' ? { ...entry, reason: 'UNKNOWN' as const, message } : entry,
  );
  return { ...plan, unserved };
}
