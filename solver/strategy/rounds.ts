import { compareScores, type Schedule, type Score, scoreOf } from '../model/schedule.js';
import type { Instance } from '../model/instance.js';
import type { PolishReport, SolvePhase } from '../solve-options.js';
import type { Crew } from '../threads/crew.js';
import type { Outcome, Report, Task } from '../threads/messages.js';
import type { Standings } from './standings.js';

const SEARCH_TASKS = new Set<Task['kind']>(['construct', 'anneal', 'share-pool']);

/**
 * Runs one task on each thread, waits for all, and keeps the books. What a round hands on depends
 * only on its tasks' outcomes, never on which thread was quicker, so a counted solve repeats.
 */
export class Rounds {
  /** The best schedule at the end of the last round. */
  best: Schedule;
  phase: SolvePhase = 'constructing';
  iterations = 0;
  readonly warnings: string[] = [];

  private readonly polishing = new Map<PolishReport['step'], PolishReport>();
  private readonly clocks = new Map<PolishReport, number>();

  constructor(
    private readonly instance: Instance,
    private readonly crew: Crew,
    readonly standings: Standings,
    private readonly onChange: () => void,
  ) {
    this.best = standings.schedule;
  }

  get threads(): number {
    return this.crew.size;
  }

  /** False once HiGHS has failed; the search then carries on alone. */
  get hasHighs(): boolean {
    return this.warnings.length === 0;
  }

  polishReports(): PolishReport[] {
    return [...this.polishing.values()].map((report) => {
      const running = performance.now() - (this.clocks.get(report) ?? performance.now());
      return { ...report, seconds: report.seconds + running / 1000 };
    });
  }

  async run(phase: SolvePhase, taskFor: (thread: number) => Task): Promise<Outcome[]> {
    if (phase !== this.phase) {
      this.phase = phase;
      this.onChange();
    }
    const outcomes = await Promise.all(
      Array.from({ length: this.threads }, (_, thread) => this.perform(thread, taskFor(thread))),
    );
    const scoreIn = (schedule: Schedule): Score => scoreOf(this.instance, schedule);
    for (const { schedule } of outcomes) {
      if (schedule && compareScores(scoreIn(schedule), scoreIn(this.best)) < 0)
        this.best = schedule;
    }
    if (this.best !== this.standings.schedule) this.standings.offer(this.best, true);
    return outcomes;
  }

  private async perform(thread: number, task: Task): Promise<Outcome> {
    const polish = this.polishReportFor(task);
    let before = polish && 'schedule' in task && scoreOf(this.instance, task.schedule ?? []);
    const onReport = (report: Report): void => {
      if (report.kind === 'searched') this.iterations += report.iterations;
      if (report.kind === 'better' && polish && before) {
        const after = scoreOf(this.instance, report.schedule);
        polish.prizeGained += after.prize - before.prize;
        polish.elapsedSaved += before.elapsed - after.elapsed;
        before = after;
      }
      if (this.accept(report)) this.onChange();
    };

    const began = performance.now();
    if (polish) this.clocks.set(polish, began);
    try {
      const { outcome, models } = await this.crew.run(thread, task, onReport);
      if (polish) polish.models += models;
      if (outcome.proof === 'infeasible') this.standings.markInfeasible();
      if (outcome.proof === 'optimal' && outcome.schedule) this.acceptOptimum(outcome.schedule);
      return outcome;
    } catch (error) {
      if (SEARCH_TASKS.has(task.kind)) throw error;
      const cause = error instanceof Error ? error.message : String(error);
      this.warnings.push(`The ${task.kind} step failed, so the search went on alone: ${cause}`);
      return {};
    } finally {
      if (polish) {
        polish.seconds += (performance.now() - began) / 1000;
        this.clocks.delete(polish);
      }
    }
  }

  private accept(report: Report): boolean {
    if (report.kind === 'bound') return this.standings.addBound(report.bound);
    return report.kind !== 'done' && !!report.schedule && this.standings.offer(report.schedule);
  }

  private acceptOptimum(schedule: Schedule): void {
    const { prize, elapsed } = scoreOf(this.instance, schedule);
    if (this.standings.addBound({ prize, elapsed, forPrize: prize })) this.onChange();
  }

  private polishReportFor({ kind }: Task): PolishReport | undefined {
    const step = kind === 'whole-arc-model' ? 'arc-model' : kind;
    if (step !== 'arc-model' && step !== 'set-partitioning') return undefined;
    const report = this.polishing.get(step) ?? {
      step,
      models: 0,
      seconds: 0,
      prizeGained: 0,
      elapsedSaved: 0,
    };
    this.polishing.set(step, report);
    return report;
  }
}
