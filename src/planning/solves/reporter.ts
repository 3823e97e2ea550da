import type { SolvedPlan, SolveProgress } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import { pause, untilReachable } from '../../db/outage.js';
import { log } from '../../log.js';
import { report, type Attempt } from './attempt.js';

const REPORT_EVERY_MS = 200;
const SAVE_PLAN_EVERY_MS = 1000;

/** Carries a running solve's progress to the database at a steady pace, however fast it comes. */
export class Reporter {
  /** The solve has been cancelled, or another worker has taken it. */
  readonly stopped = new AbortController();
  /** The latest of each stretch of one phase. */
  private unsent: SolveProgress[] = [];
  private latest?: SolveProgress;
  private savedPlan?: SolvedPlan;
  private savedAt = -Infinity;
  private readonly closing = new AbortController();
  private readonly loop: Promise<void>;

  constructor(
    private readonly db: Database,
    private readonly attempt: Attempt,
  ) {
    this.loop = this.keepReporting();
  }

  note(progress: SolveProgress): void {
    if (this.unsent.at(-1)?.phase === progress.phase) this.unsent.pop();
    this.unsent.push(progress);
    this.latest = progress;
  }

  /** Returns what has not been written yet. */
  async close(): Promise<{ steps: SolveProgress[]; latest?: SolveProgress }> {
    this.closing.abort();
    await this.loop;
    return { steps: this.unsent, latest: this.latest };
  }

  private async keepReporting(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      try {
        await this.send();
        await pause(REPORT_EVERY_MS, signal);
      } catch (error) {
        // The search goes on while the database is away; the next report brings its best plan.
        log.warn(error, 'Could not save progress');
        await untilReachable(this.db, signal);
      }
    }
  }

  private async send(): Promise<void> {
    const best = this.latest?.plan;
    const isDue = performance.now() - this.savedAt >= SAVE_PLAN_EVERY_MS;
    const plan = isDue && best !== this.savedPlan ? best : undefined;
    const steps = [...this.unsent];
    const verdict = await report(this.db, this.attempt, { steps, plan });
    this.unsent = this.unsent.filter((step) => !steps.includes(step));
    if (plan) [this.savedPlan, this.savedAt] = [plan, performance.now()];
    if (verdict !== 'go on') this.stopped.abort();
  }
}
