import { NONE } from '../../model/instance.js';
import type { TimeBudget } from '../../model/time-budget.js';
import type { Goal, Master } from './master.js';
import type { Relaxation } from './relaxation.js';
import { gapOf, type Selection } from './selection.js';
import { byReducedCost, columnsIn, type Cover, Covers, type CoverSet } from './covers.js';
import { Exchange } from './exchange.js';
import { SlotFinder } from './slot-finder.js';

/** For each cover that a pass starts from. Most gains come in the first few hundred. */
const FIRST_STEPS = 300;
const MOST_STEPS = 1200;
const STEP_GROWTH = 4;
/** How far an exchange may fall behind on its way, as a share of the gap. */
const FIRST_LOSS = 0.03;
const LOSS_GROWTH = 3;

const STEPS_PER_CHARGE = 256;
const SECONDS_PER_STEP = 3e-6;
const STEPS_TO_FIND_SLOTS = 100;

/**
 * Improves a selection by exchanging a few of its columns for others that serve the same lenders.
 * It takes one column out, covers one of its lenders again, takes out what is then in the way, and
 * so on until everyone is covered. As in Lin and Kernighan's search, an exchange is given up when it
 * falls behind, here in reduced cost. Parts of the plan that do not touch are never tried together.
 */
export class ExchangeSearch {
  private readonly covers: Covers;
  private readonly exchange: Exchange;
  private readonly slotFinder: SlotFinder;
  /** By the number of covers added: those that still can be. */
  private readonly allowed: CoverSet[] = [];
  /** By an exchange's key: the least cost that it has been reached at. */
  private readonly seen = new Map<number, number>();
  /** The class keys of exchanges that found no slots. */
  private readonly withoutSlots = new Set<number>();

  /** What the reduced costs of a better selection may add up to. */
  private gap: number;
  /** The selected covers that this pass has yet to start from. */
  private starts: Cover[] = [];
  private loss = 0;
  private stepsLeft = 0;
  private unchargedSteps = 0;

  constructor(
    master: Master,
    goal: Goal,
    selection: Selection,
    relaxation: Relaxation,
    private readonly timeBudget: TimeBudget,
    private readonly onBetter: (selection: Selection) => void,
  ) {
    this.gap = gapOf(selection, goal, relaxation.bound);
    this.covers = new Covers(master, goal, selection, relaxation);
    this.exchange = new Exchange(this.covers, master.lenderCount);
    this.slotFinder = new SlotFinder(master, selection.columns, selection.slots);
  }

  run(): void {
    let steps = FIRST_STEPS;
    for (let share = FIRST_LOSS; steps <= MOST_STEPS && this.timeBudget.left > 0;) {
      const gap = this.gap;
      this.loss = share * gap;
      const isComplete = this.pass(steps);
      if (this.gap < gap) continue;
      if (isComplete && share >= 1) return;
      if (!isComplete) steps *= STEP_GROWTH;
      share = Math.min(1, share * LOSS_GROWTH);
    }
  }

  /** Starts from each selected cover, dearest first. False if one ran out of steps. */
  private pass(steps: number): boolean {
    const { covers, exchange } = this;
    const allowed = this.allowedAt(0).fill(-1);
    this.starts = [...exchange.selected].sort(byReducedCost);
    let isComplete = true;
    // The covers that have had their turn stay, and so use up part of the gap.
    let used = 0;
    for (let start; (start = this.starts.pop()) && used <= this.gap;) {
      if (!exchange.holds(start) || this.timeBudget.left === 0) continue;
      this.seen.clear();
      this.stepsLeft = steps;
      if (this.replace(start, this.gap - used, start.reducedCost, true)) this.keep();
      else {
        isComplete &&= this.stepsLeft > 0;
        used += start.reducedCost;
        covers.dropClashes(start, allowed, allowed);
      }
    }
    return isComplete;
  }

  private keep(): void {
    const { exchange } = this;
    this.gap += exchange.cost;
    exchange.keep();
    this.withoutSlots.clear();
    this.onBetter({ columns: columnsIn(exchange.selected), slots: [...this.slotFinder.filled] });
  }

  /** Takes a selected cover out, and goes on as `extend` does. */
  private replace(cover: Cover, room: number, mostGain: number, isFirst: boolean): boolean {
    const { exchange } = this;
    const removedCount = exchange.removed.length;
    const allowed = this.allowedAt(exchange.added.length);
    const word = allowed[cover.index >> 5];
    allowed[cover.index >> 5] &= ~(1 << cover.index);
    exchange.remove(cover);
    if (this.extend(room, mostGain, isFirst)) return true;
    allowed[cover.index >> 5] = word;
    exchange.undo(removedCount, exchange.added.length);
    return false;
  }

  /**
   * Returns whether it completed the exchange to a better selection. The covers to come have `room`
   * for their reduced costs, and removing one more gains at most `mostGain`.
   */
  private extend(room: number, mostGain: number, isFirst: boolean): boolean {
    const { covers, exchange, seen } = this;
    if (!this.spend(1)) return false;
    const removedCount = exchange.removed.length;
    const addedCount = exchange.added.length;
    const allowed = this.allowedAt(addedCount);
    const most = Math.min(room, exchange.gain + this.loss + mostGain);
    const words = covers.wordsUpTo(most);
    const lender = exchange.hardestLender(allowed, words);
    if (lender === NONE) return this.complete(room, mostGain, isFirst);

    const options = covers.of(lender);
    for (let word = 0; word < words; word++) {
      for (let bits = allowed[word] & options[word]; bits !== 0; bits &= bits - 1) {
        const cover = covers.all[32 * word + 31 - Math.clz32(bits & -bits)];
        if (cover.reducedCost > most || this.stepsLeft <= 0) return false;
        exchange.add(cover);
        const { key, cost, gain } = exchange;
        if (gain + this.loss >= -1e-6 && cost < (seen.get(key) ?? Infinity)) {
          seen.set(key, cost);
          covers.dropClashes(cover, allowed, this.allowedAt(addedCount + 1));
          if (this.extend(room - cover.reducedCost, mostGain, isFirst)) return true;
        }
        exchange.undo(removedCount, addedCount);
      }
    }
    return false;
  }

  /** An exchange that gains, but lacks a day or a hotel, may get it from a second one elsewhere. */
  private complete(room: number, mostGain: number, isFirst: boolean): boolean {
    const { exchange, withoutSlots } = this;
    if (exchange.cost >= 0) return false;
    if (!withoutSlots.has(exchange.classKey)) {
      const { removed, added } = exchange;
      const outcome = this.slotFinder.exchange(columnsIn(removed), columnsIn(added));
      if (outcome === 'done') return true;
      if (outcome === 'no slots') withoutSlots.add(exchange.classKey);
      this.spend(outcome === 'no slots' ? STEPS_TO_FIND_SLOTS : 5);
    }
    return (
      isFirst &&
      this.starts.some(
        (cover) => exchange.holds(cover) && this.replace(cover, room, mostGain, false),
      )
    );
  }

  /** False if there were no steps left. */
  private spend(steps: number): boolean {
    if (this.stepsLeft <= 0) return false;
    this.stepsLeft -= steps;
    this.unchargedSteps += steps;
    if (this.unchargedSteps >= STEPS_PER_CHARGE) {
      this.timeBudget.charge(this.unchargedSteps * SECONDS_PER_STEP);
      this.unchargedSteps = 0;
      if (this.timeBudget.left === 0) this.stepsLeft = 0;
    }
    return true;
  }

  private allowedAt(addedCount: number): CoverSet {
    return (this.allowed[addedCount] ??= new Int32Array(this.covers.words));
  }
}
