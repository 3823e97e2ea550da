import { type Column, columnsOf, poolSizeOf } from '../model/column.js';
import { NONE } from '../model/instance.js';
import { Random } from '../model/random.js';
import type { Schedule } from '../model/schedule.js';
import { scheduledDayOf } from './schedules.js';
import type { Draft } from './state/draft.js';

interface Entry {
  cost: number;
  column: Column;
}

/** The valid groups of days that a search has passed through, kept for set partitioning. */
export class Pool {
  /** By a hash of who is served together, and between which places. A clash only loses a column. */
  private readonly entries = new Map<number, Entry>();
  /** From earlier anneals, best first. */
  private closed: Column[] = [];
  /** A draft dearer than this has no chance of a place. */
  private cutoff = Infinity;
  private readonly capacity: number;
  private readonly lenderKeys: Int32Array;
  /** By day. They differ where the same stops would get other times or another cost. */
  private readonly dayKeys: Int32Array;

  constructor(private readonly draft: Draft) {
    // Its own, so that a search goes the same way with a pool as without.
    const random = new Random(1);
    this.lenderKeys = Int32Array.from(draft.data.instance.lenders, () => random.below(2 ** 30));
    const { instance, tables } = draft.data;
    this.capacity = poolSizeOf(instance);
    const varies = tables.varies.includes(1);
    const kinds = instance.days.map(({ vehicle, opens, closes, weekday }) =>
      JSON.stringify([instance.vehicles[vehicle].rates, opens, closes, varies && weekday]),
    );
    this.dayKeys = Int32Array.from(kinds, (kind) => Math.imul(kinds.indexOf(kind), 0x2c1b3c6d));
  }

  /** Notes the group that holds a day, in a draft whose cost is `planCost`. */
  add(index: number, planCost: number): void {
    const { draft, lenderKeys } = this;
    const { group, totals } = draft;
    if (draft.days[index].stopCount === 0 || planCost > this.cutoff) return;
    const dayCount = draft.gather(index);
    let key = 0;
    let cost = 0;
    for (let slot = 0; slot < dayCount; slot++) {
      const day = group[slot];
      if (day.holes > 0 || day.length > totals.maxDay[day.index]) return;
      if (day.metres > 0 && draft.data.costs.pastRange(day.index, day.metres) > 0) return;
      let dayKey =
        Math.imul(day.from, 0x3779b1) + Math.imul(day.to, 0x5ebca7) + this.dayKeys[day.index];
      for (let position = 0; position < day.stopCount; position++) {
        dayKey ^= lenderKeys[day.lenders[position]];
      }
      key = (key + Math.imul(dayKey, dayKey >>> 13)) & 0x3fffffff;
      cost += day.cost;
    }

    const known = this.entries.get(key);
    const bestCost = Math.min(planCost, known?.column.planCost ?? Infinity);
    if (known && known.cost <= cost) known.column.planCost = bestCost;
    else this.entries.set(key, { cost, column: this.columnOf(dayCount, bestCost) });
    if (this.entries.size > 2 * this.capacity) this.dropWorst();
  }

  /** Each anneal gets its share of the pool, since a poor plan may well hold a good day. */
  endAnneal(best: Schedule): void {
    const columns = Array.from(this.entries.values(), ({ column }) => column).sort(byPlanCost);
    const least = columns.at(0)?.planCost ?? 0;
    for (const column of columns) column.planCost -= least;
    // A day is noted only when it changes, so those of the best plan may have been dropped since.
    this.closed = columnsOf(best, 0)
      .concat(this.closed, columns)
      .sort(byPlanCost)
      .slice(0, this.capacity);
    this.entries.clear();
    this.cutoff = Infinity;
  }

  /** The columns from the best drafts of the anneals that have ended. It is then empty. */
  take(count: number): Column[] {
    return this.closed.splice(0).slice(0, count);
  }

  private dropWorst(): void {
    const worst = [...this.entries]
      .sort(([, a], [, b]) => byPlanCost(a.column, b.column))
      .slice(this.capacity);
    this.cutoff = worst[0][1].column.planCost;
    for (const [key] of worst) this.entries.delete(key);
  }

  private columnOf(dayCount: number, planCost: number): Column {
    const { days, data } = this.draft;
    const group = this.draft.group.slice(0, dayCount);
    return {
      days: group.map((day) => day.index),
      scheduled: group.map((day) => scheduledDayOf(this.draft, day)),
      startHotels: group.map(({ index }) =>
        data.instance.days[index].startsAtDepot ? NONE : days[index - 1].hotel,
      ),
      planCost,
    };
  }
}

function byPlanCost(a: Column, b: Column): number {
  return a.planCost - b.planCost;
}
