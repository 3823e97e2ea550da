import { NONE } from '../../../model/instance.js';
import type { Network } from './network.js';

/**
 * A path from one end of a day, up to leaving its last stop. The day's start is free: to leave that
 * stop at a time t ≥ `earliestLeave`, the path takes max(`length`, t − `latestStart`) periods.
 */
export class Label {
  stop = NONE;
  length = 0;
  earliestLeave = 0;
  latestStart = 0;
  memory = 0;
  /** Its reduced cost, `length` included. */
  cost = 0;

  /** The empty path. */
  reset(dayLength: number, cost: number): this {
    this.stop = NONE;
    this.length = this.earliestLeave = this.memory = 0;
    this.latestStart = dayLength;
    this.cost = cost;
    return this;
  }

  /**
   * Takes the times of `path` extended to a stop, or returns false if its window has closed.
   * `spareWait` is waiting that does not count, because a break that is added later could fill it.
   */
  follow(path: Label, network: Network, stop: number, leg: number, spareWait: number): boolean {
    const arrival = path.earliestLeave + leg;
    const closes = network.closes[stop];
    if (arrival > closes) return false;
    const stay = network.stays[stop];
    this.stop = stop;
    this.earliestLeave = Math.max(arrival, network.opens[stop]) + stay;
    this.latestStart = Math.min(path.latestStart, closes - leg - path.length);
    this.length = Math.max(
      path.length + leg + stay,
      this.earliestLeave - this.latestStart - spareWait,
    );
    return true;
  }

  /** The same, as if no lender had windows. */
  followTimeless(path: Label, network: Network, stop: number, leg: number): void {
    this.stop = stop;
    this.length = path.length + leg + network.stays[stop];
    this.earliestLeave = this.latestStart = 0;
  }
}
