import { type Problem, solve, type SolveOptions, type SolveResult } from '../solver/index.js';
import { compile } from '../solver/model/compile.js';
import { BestPlan } from '../solver/strategy/best-plan.js';
import { runSolve } from '../solver/strategy/run-solve.js';
import { MILP_STEPS } from '../solver/strategy/strategy.js';
import type { Task } from '../solver/threads/messages.js';
import { ThreadPool } from '../solver/threads/thread-pool.js';

export const MILP_SETTINGS: readonly string[] = ['all', 'none', ...MILP_STEPS, 'paper'];

/** A solve with the default MILP steps, one step or none, or with the paper's model alone. */
export function solveWith(
  setting: string,
  problem: Problem,
  options: SolveOptions,
): Promise<SolveResult> {
  if (setting === 'all') return solve(problem, options);
  if (setting === 'paper') return solvePapersModel(problem, options);
  return runSolve(
    problem,
    options,
    MILP_STEPS.filter((step) => step === setting),
  );
}

async function solvePapersModel(
  problem: Problem,
  { timeLimitSeconds: seconds = 0, seed = 1, onProgress }: SolveOptions,
): Promise<SolveResult> {
  const began = performance.now();
  const instance = compile(problem);
  const bestPlan = new BestPlan(problem, instance);
  const threadPool = new ThreadPool({ instance, seed }, 1);
  const warnings: string[] = [];
  const task: Task = {
    kind: 'whole-arc-model',
    schedule: bestPlan.schedule,
    budget: { kind: 'clock', seconds },
  };
  await new Promise<void>((resolve) => {
    setTimeout(resolve, 1000 * seconds).unref();
    threadPool
      .run(0, task, (report) => {
        if (report.kind !== 'better' || !bestPlan.offer(report.schedule)) return;
        onProgress?.({
          phase: 'polishing',
          seconds: (performance.now() - began) / 1000,
          plan: bestPlan.plan,
        });
      })
      .then(
        ({ outcome }) => {
          const { prize, elapsed } = bestPlan.score;
          if (outcome.proof === 'optimal')
            bestPlan.addBound({ prize, elapsed, cost: elapsed, forPrize: prize });
        },
        (error: Error) => warnings.push(`HiGHS failed: ${error.message}`),
      )
      .finally(resolve);
  });
  await threadPool.terminate();
  const spent = (performance.now() - began) / 1000;
  return {
    plan: bestPlan.plan,
    obstacles: [],
    cancelled: false,
    seconds: spent,
    iterations: 0,
    polishing: [],
    warnings,
  };
}
