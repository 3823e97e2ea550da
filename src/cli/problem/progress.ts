import type { SolveProgress } from '../../../solver/index.js';

const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

/**
 * Shows a solve on standard error: one live line on a terminal, and elsewhere a line at the first
 * valid plan and then each time the solve has run twice as long, so that a log stays short.
 */
export class ProgressDisplay {
  private readonly isLive = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private readonly timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS).unref();
  private latest?: SolveProgress;
  private lastLogged = '';
  private nextLogSeconds = 1;

  update(progress: SolveProgress): void {
    const isFirstValid = isValid(progress) && !isValid(this.latest);
    this.latest = progress;
    if (isFirstValid) this.draw(true);
  }

  close(): void {
    clearInterval(this.timer);
    if (this.isLive) process.stderr.write(CLEAR_LINE);
  }

  private draw(isDue = false): void {
    const seconds = process.uptime();
    const state = describe(this.latest);
    const line = `${seconds.toFixed(1).padStart(5)} s  ${state}`;
    if (this.isLive) {
      // A line that wrapped could not be cleared.
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    } else if (isDue || (seconds >= this.nextLogSeconds && state !== this.lastLogged)) {
      process.stderr.write(`${line}\n`);
      this.lastLogged = state;
      this.nextLogSeconds = Math.max(1, 2 * seconds);
    }
  }
}

function isValid(progress: SolveProgress | undefined): boolean {
  return progress?.plan?.status === 'feasible' || progress?.plan?.status === 'optimal';
}

function describe(progress: SolveProgress | undefined): string {
  const { phase = 'constructing', plan, bound } = progress ?? {};
  const best =
    plan && isValid(progress)
      ? `prize ${plan.prize}, ${plan.cost === undefined ? `elapsed ${plan.elapsed}` : `cost ${plan.cost}`}`
      : 'no valid plan yet';
  return `${phase.padEnd(12)}  ${best}${bound ? ` (bound ${bound.prize}, ${bound.cost ?? bound.elapsed})` : ''}`;
}
