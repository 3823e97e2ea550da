import { NONE } from '../../../model/instance.js';
import { Label } from '../pricing/label.js';
import { Paths } from '../pricing/paths.js';
import type { LenderSet } from './lender-set.js';

/**
 * The beginnings of days from one origin, by last stop and set of lenders, which a label holds as
 * its memory. Of two orders of the same stops, one that is no better in any way is dropped.
 */
export class Prefixes {
  readonly paths = new Paths();
  private readonly firstRivals: Map<LenderSet, number>[];
  private readonly nextRivals: number[] = [];
  private readonly dropped: boolean[] = [];
  private readonly rival = new Label();

  constructor(stopCount: number, empty: Label) {
    this.firstRivals = Array.from({ length: stopCount }, () => new Map<LenderSet, number>());
    this.keep(empty, NONE, NONE);
  }

  isDropped(path: number): boolean {
    return this.dropped[path];
  }

  offer(label: Label, parent: number): void {
    const firstRivals = this.firstRivals[label.stop];
    const first = firstRivals.get(label.memory) ?? NONE;
    for (let path = first; path !== NONE; path = this.nextRivals[path]) {
      if (this.dropped[path]) continue;
      this.paths.read(path, this.rival);
      if (isNoWorse(this.rival, label)) return;
      if (isNoWorse(label, this.rival)) this.dropped[path] = true;
    }
    firstRivals.set(label.memory, this.keep(label, parent, first));
  }

  /** Whether a beginning that serves just these lenders, and ends at this stop, passes a test. */
  some(lenders: LenderSet, stop: number, passes: (prefix: Label) => boolean): boolean {
    const first = this.firstRivals[stop].get(lenders) ?? NONE;
    for (let path = first; path !== NONE; path = this.nextRivals[path]) {
      this.paths.read(path, this.rival);
      if (passes(this.rival)) return true;
    }
    return false;
  }

  private keep(label: Label, parent: number, nextRival: number): number {
    this.nextRivals.push(nextRival);
    this.dropped.push(false);
    return this.paths.add(label, parent);
  }
}

function isNoWorse(a: Label, b: Label): boolean {
  return (
    a.length <= b.length && a.earliestLeave <= b.earliestLeave && a.latestStart >= b.latestStart
  );
}
