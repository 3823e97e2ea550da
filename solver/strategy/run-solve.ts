import { conclude } from '../explain/conclude.js';
import { obstaclesOf } from '../explain/diagnose.js';
import type { SolvedPlan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { compile } from '../model/compile.js';
import { fromPlan } from '../model/from-plan.js';
import { replanningOf } from '../model/replanning.js';
import { TimeBudget } from '../model/time-budget.js';
import { checkPlan } from '../rules/check/check-plan.js';
import { ThreadPool } from '../threads/thread-pool.js';
import { BestPlan } from './best-plan.js';
import { summarise } from './polish-log.js';
import { Rounds } from './rounds.js';
import { settingsOf } from './settings.js';
import type { SolveOptions, SolveResult } from './solve-options.js';
import { Strategy, type MilpStep } from './strategy.js';

/** The last round ends at the time limit by itself. This much later, it is ended by force. */
const GRACE_SECONDS = 0.1;

/** `solve`, with a choice of MILP steps. `began` is a reading of `performance.now()`. */
export async function runSolve(
  problem: Problem,
  options: SolveOptions,
  steps: readonly MilpStep[],
  began = performance.now(),
): Promise<SolveResult> {
  const seconds = (): number => (performance.now() - began) / 1000;
  const { limit, seed, threads } = settingsOf(options);
  const { startFrom, movePrice, bestSoFar, signal, onProgress, lowPriority } = options;
  const instance = compile(problem);
  if (startFrom && movePrice !== undefined) {
    instance.replanning = replanningOf(problem, instance, startFrom, movePrice);
  }
  const bestPlan = new BestPlan(problem, instance);
  const obstacles = obstaclesOf(problem, instance);
  if (obstacles.length > 0) bestPlan.markInfeasible();
  const start = startFrom ? fromPlan(instance, startFrom) : [];
  const empty = bestPlan.plan;
  for (const known of [startFrom, bestSoFar].filter((plan) => plan !== undefined)) {
    const violations = checkPlan(problem, known, { partial: true });
    if (violations.every(({ rule }) => rule === 'R12')) bestPlan.offer(fromPlan(instance, known));
  }

  const threadPool = new ThreadPool({ instance, seed, lowPriority }, threads);
  const ending = new AbortController();
  const report = (): void => {
    const plan = bestPlan.plan === empty ? undefined : bestPlan.plan;
    onProgress?.({ phase: rounds.phase, seconds: seconds(), plan, bound: plan?.bound });
    // Under a count the round must run out, or the plan would depend on which thread came first.
    if (bestPlan.isSettled && limit.kind === 'clock') ending.abort();
  };
  const rounds = new Rounds(instance, threadPool, bestPlan, report);
  const strategy = new Strategy(instance, rounds, TimeBudget.of(limit, began), steps, start);

  const ended = new Promise((resolve) => ending.signal.addEventListener('abort', resolve));
  signal?.addEventListener('abort', () => ending.abort(), { signal: ending.signal });
  // The greedy plan is worth waiting for. With no time left, the strategy ends by itself after it.
  const endByForce = (): void => {
    if (rounds.hasGreedyPlan) ending.abort();
  };
  const deadline =
    limit.kind === 'clock'
      ? setTimeout(endByForce, 1000 * (limit.seconds + GRACE_SECONDS - seconds()))
      : undefined;
  try {
    report();
    if (!signal?.aborted) await Promise.race([strategy.run(), ended]);
  } finally {
    clearTimeout(deadline);
    ending.abort();
    await threadPool.terminate();
  }
  const conclusion = conclude(problem, instance, bestPlan, obstacles, limit);
  return {
    ...conclusion,
    plan: rounds.hasGreedyPlan ? conclusion.plan : untried(conclusion.plan),
    cancelled: signal?.aborted ?? false,
    seconds: seconds(),
    iterations: rounds.iterations,
    polishing: summarise(rounds.polishing),
    warnings: rounds.warnings,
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
