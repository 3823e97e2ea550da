import { solve, type PolishReport, type SolveResult } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import { log } from '../../log.js';
import { OPERATOR } from '../actor.js';
import { periodsOf } from '../clock.js';
import { findPlans } from '../plans/read.js';
import { claim, report, type Attempt, type Report } from './attempt.js';
import { startOptionsOf } from './replanning.js';
import { Reporter } from './reporter.js';

/** What one MILP step did for the plan, as `Solve.polishing` stores it. */
export type Polishing = Omit<PolishReport, 'elapsedSaved'> & { minutesSaved: number };

/** A solve that is taken over gets at least this long. */
const MIN_RESUME_SECONDS = 1;

/** Runs a queued solve to its end, or hands it back with its best plan when the worker stops. */
export async function runSolve(db: Database, id: string, workerStops: AbortSignal): Promise<void> {
  const attempt = await claim(db, id);
  if (!attempt) return;
  const { timeLimitSeconds, seconds, seed, planId } = attempt.solve;
  const saved = planId === null ? [] : await findPlans(db, OPERATOR, [planId]);

  const reporter = new Reporter(db, attempt);
  const result = await solve(attempt.problem, {
    timeLimitSeconds:
      seconds > 0 ? Math.max(MIN_RESUME_SECONDS, timeLimitSeconds - seconds) : timeLimitSeconds,
    seed,
    ...startOptionsOf(attempt.solve, attempt.problem, saved.at(0)?.document),
    signal: AbortSignal.any([workerStops, reporter.stopped.signal]),
    onProgress: (progress) => reporter.note(progress),
  }).catch((error: unknown) => log.error({ err: error, solveId: id }, 'The solver failed'));
  const { steps, latest } = await reporter.close();

  if (!result) {
    const failure = 'The solver failed. The cause is in the log of its worker.';
    const outcome = { state: 'FAILED', failure, phase: null, finishedAt: new Date() } as const;
    await report(db, attempt, { steps, plan: latest?.plan, outcome });
    return;
  }
  const { plan } = result;
  const last = { phase: latest?.phase ?? 'constructing', seconds: result.seconds, plan };
  const outcome = outcomeOf(attempt, result, reporter.stopped.signal.aborted);
  await report(db, attempt, { steps: [...steps, last], plan, outcome });
}

function outcomeOf(attempt: Attempt, result: SolveResult, wasStopped: boolean): Report['outcome'] {
  const { periodMinutes } = periodsOf(attempt.problem.clock);
  const polishing = result.polishing.map(({ elapsedSaved, ...step }): Polishing => ({
    ...step,
    minutesSaved: elapsedSaved * periodMinutes,
  }));
  const findings = { phase: null, polishing, warnings: { push: result.warnings } };
  if (result.cancelled && !wasStopped) return { ...findings, state: 'QUEUED' };
  return {
    ...findings,
    state: result.cancelled ? 'CANCELLED' : 'SUCCEEDED',
    finishedAt: new Date(),
  };
}
