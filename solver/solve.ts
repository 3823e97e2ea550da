import type { Problem } from './files/problem.js';
import { parsePlan } from './parse/parse-plan.js';
import { parseProblem } from './parse/parse-problem.js';
import { runSolve } from './strategy/run-solve.js';
import type { SolveOptions, SolveResult } from './strategy/solve-options.js';
import { stepsFor } from './strategy/strategy.js';

/**
 * Finds the plan that serves the most prize in the least time. The work is done on threads; the
 * calling one only checks each better plan.
 *
 * @throws InputError if the problem, `startFrom` or `keepTo` is malformed, RangeError if an option is.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<SolveResult> {
  const began = performance.now();
  const startFrom = options.startFrom && parsePlan(options.startFrom);
  const keepTo = options.keepTo && parsePlan(options.keepTo);
  return runSolve(
    parseProblem(problem),
    { ...options, startFrom, keepTo },
    stepsFor(options),
    began,
  );
}
