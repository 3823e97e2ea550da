import type { Column } from '../model/column.js';
import { NONE } from '../model/instance.js';
import { Random } from '../model/random.js';
import { scheduledDayOf } from './schedules.js';
import type { Draft } from './state/draft.js';

const CAPACITY = 30_000;

interface Entry {
  cost: number;
  column: Column;
}

/** The valid groups of days that a search has passed through, kept for set partitioning. */
export class Pool {
  /** By a hash of who is served together, and between which places. A clash only loses a column. */
  private readonly entries = new Map<number, Entry>();
  private readonly lenderKeys: Int32Array;
  /** By day. They differ where the same stops would get other times or another cost. */
  private readonly dayKeys: Int32Array;

  constructor(private readonly draft: Draft) {
    // Its own, so that a search goes the same way with a pool as without.
    const random = new Random(1);
    this.lenderKeys = Int32Array.from(draft.data.instance.lenders, () => random.below(2 ** 30));
    const { instance, tables } = draft.data;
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
    if (draft.days[index].stopCount === 0) return;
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
    if (this.entries.size > CAPACITY) this.keepBest(CAPACITY / 2);
  }

  /** The columns from the best drafts, best first. */
  best(count: number): Column[] {
    return [...this.entries.values()]
      .map((entry) => entry.column)
      .sort((a, b) => a.planCost - b.planCost)
      .slice(0, count);
  }

  private keepBest(count: number): void {
    const kept = new Set(this.best(count));
    for (const [key, { column }] of this.entries) if (!kept.has(column)) this.entries.delete(key);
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
