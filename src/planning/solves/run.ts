import {
  solve,
  type PolishReport,
  type SolveOptions,
  type SolveResult,
} from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Database } from '../../db/client.js';
import type { SolveState } from '../../db/generated/client.js';
import { retryAfterOutage } from '../../db/outage.js';
import { log } from '../../log.js';
import type { Reason } from '../../reasons.js';
import { OPERATOR } from '../actor.js';
import { findPlans } from '../plans/read.js';
import { claim, report, type Attempt, type Report } from './attempt.js';
import { failedFor } from './failure.js';
import { solveReasons } from './reasons.js';
import { startOptionsOf } from './replanning.js';
import { Reporter } from './reporter.js';

/** What one MILP step did for the plan, as `Solve.polishing` stores it. */
export type Polishing = Omit<PolishReport, 'elapsedSaved'> & { minutesSaved: number };

/** How a worker's attempt at a solve ended. 'queued' is handed back; 'lost' is taken away. */
export type Ending = Lowercase<SolveState> | 'lost';

interface WorkerOptions extends Pick<SolveOptions, 'threads' | 'lowPriority'> {
  /** The worker is stopping. */
  signal: AbortSignal;
}

type LastReport = Report & { outcome: { state: SolveState } };

/** A solve that is taken over gets at least this long. */
const MIN_RESUME_SECONDS = 1;
/** Of one core. With less, a search that finds no valid plan says nothing about the problem. */
const LEAST_PROCESSOR_SHARE = 0.1;

/** Runs a queued solve to its end, or hands it back with its best plan when the worker stops. */
export async function runSolve(
  db: Database,
  id: string,
  options: WorkerOptions,
): Promise<Ending | undefined> {
  const attempt = await retryAfterOutage(db, options.signal, () => claim(db, id));
  if (!attempt) return undefined;
  log.info({ attempt: attempt.solve.attempt, serviceId: attempt.serviceId }, 'Began a solve');
  const last = await work(db, attempt, options);
  const verdict = await retryAfterOutage(db, options.signal, () => report(db, attempt, last));
  const ending = verdict === 'lost' ? verdict : (last.outcome.state.toLowerCase() as Ending);
  log.info({ ending }, 'Left a solve');
  return ending;
}

async function work(
  db: Database,
  attempt: Attempt,
  { signal, ...threadOptions }: WorkerOptions,
): Promise<LastReport> {
  const { timeLimitSeconds, seconds, seed, planId } = attempt.solve;
  const saved = planId === null ? [] : await findPlans(db, OPERATOR, [planId]);

  const usageBefore = process.cpuUsage();
  const reporter = new Reporter(db, attempt);
  const result = await solve(attempt.problem, {
    timeLimitSeconds:
      seconds > 0 ? Math.max(MIN_RESUME_SECONDS, timeLimitSeconds - seconds) : timeLimitSeconds,
    seed,
    ...threadOptions,
    ...startOptionsOf(attempt.solve, attempt.problem, saved.at(0)?.document),
    signal: AbortSignal.any([signal, reporter.stopped.signal]),
    onProgress: (progress) => reporter.note(progress),
  }).catch((error: unknown) => log.error({ err: error }, 'The solver failed'));
  const { steps, latest } = await reporter.close();

  if (!result)
    return { steps, plan: latest?.plan, outcome: failedFor(solveReasons.SOLVE_CRASHED()) };
  const { plan, warnings } = result;
  for (const warning of warnings) log.warn(warning);
  const last = { phase: latest?.phase ?? 'constructing', seconds: result.seconds, plan };
  const outcome = outcomeOf(attempt, result, reporter.stopped.signal.aborted);
  const shortage = shortageOfTime(result, process.cpuUsage(usageBefore));
  return {
    steps: [...steps, last],
    plan,
    outcome: { ...outcome, ...(shortage && failedFor(shortage)) },
  };
}

/** A reason to fail a solve that has no valid plan, and hardly had a chance to find one. */
function shortageOfTime(
  result: SolveResult,
  { user, system }: NodeJS.CpuUsage,
): Reason | undefined {
  const { plan, cancelled, iterations, seconds } = result;
  if (cancelled || plan.status !== 'unknown') return undefined;
  const processorSeconds = (user + system) / 1e6;
  if (iterations > 0 && processorSeconds >= LEAST_PROCESSOR_SHARE * seconds) return undefined;
  const rounded = (value: number): number => Number(value.toFixed(1));
  return solveReasons.SOLVE_OUT_OF_TIME({
    processorSeconds: rounded(processorSeconds),
    seconds: rounded(seconds),
  });
}

function outcomeOf(
  attempt: Attempt,
  result: SolveResult,
  wasStopped: boolean,
): LastReport['outcome'] {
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
