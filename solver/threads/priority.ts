import { constants, getPriority, setPriority } from 'node:os';

/** Other work gets nine tenths of a core that this thread also wants. */
const NICENESS = 10;

/** Only Linux gives each thread a priority of its own. Elsewhere the caller would be slowed too. */
export function lowerThreadPriority(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it, and the solve is sound at any priority.
  }
}
