import { bitCount, daysIn, type WeekLayout, weekLayouts } from './week-layouts.js';

/** States tried for one number of linked days, before settling for fewer. */
const MAX_STATES = 50_000;

/** Weekdays that a set of weeks all work, with one layout for each mix of runs that covers them. */
interface Core {
  size: number;
  layouts: WeekLayout[];
}

/**
 * A layout for each week, with the most linked days, or undefined if the runs do not fit. Weeks that
 * are `everyWeeks` apart form a set, and a weekday is linked if all the set's weeks work it.
 */
export function arrangeWeeks(
  weeks: number,
  everyWeeks: number,
  weekdays: number[],
  counts: number[],
): { weeks: WeekLayout[]; linkedDays: number } | undefined {
  const layouts = weekLayouts(weekdays, counts);
  const cores = coresOf(layouts);
  const setSize = weeks / everyWeeks;
  const fullest = Math.max(...layouts.map(({ out }) => bitCount(out)));
  // For each length: the most runs at least that long that a week can hold.
  const longOnes = (mix: number[], from: number): number =>
    mix.slice(from).reduce((sum, runs) => sum + runs, 0);
  const mostLong = counts.map((_, from) =>
    Math.max(...layouts.map((layout) => longOnes(layout.counts, from))),
  );

  for (
    let wanted = Math.min(Math.floor(daysIn(counts) / setSize), everyWeeks * fullest);
    wanted >= 0;
    wanted--
  ) {
    const failed = new Set<string>();

    /** Fills the slots from this one on, a set at a time. `owed` is for the sets not yet begun. */
    const fill = (
      slot: number,
      left: number[],
      owed: number,
      core?: Core,
    ): WeekLayout[] | undefined => {
      const slotsLeft = weeks - slot;
      const promised = owed * setSize + (core ? core.size * (setSize - (slot % setSize)) : 0);
      if (daysIn(left) < promised || daysIn(left) > slotsLeft * fullest) return undefined;
      if (mostLong.some((most, from) => longOnes(left, from) > most * slotsLeft)) return undefined;
      if (slotsLeft === 0) return [];
      const state = `${slot} ${owed} ${core ? cores.indexOf(core) : ''} ${left.join()}`;
      if (failed.has(state) || failed.size > MAX_STATES) return undefined;

      if (!core) {
        const share = owed / (slotsLeft / setSize);
        for (const next of nearestFirst(cores, ({ size }) => Math.abs(size - share - 0.01))) {
          const rest = next.size <= owed ? fill(slot, left, owed - next.size, next) : undefined;
          if (rest) return rest;
        }
      }
      const unevenness = (layout: WeekLayout): number =>
        Math.abs(daysIn(layout.counts) - daysIn(left) / slotsLeft) * 7 +
        daysIn(layout.counts.map((runs, index) => Math.abs(runs - left[index] / slotsLeft - 0.01)));
      for (const layout of nearestFirst(core?.layouts ?? [], unevenness)) {
        const after = left.map((runs, index) => runs - layout.counts[index]);
        if (Math.min(...after) < 0) continue;
        const rest = fill(slot + 1, after, owed, (slot + 1) % setSize === 0 ? undefined : core);
        if (rest) return [layout, ...rest];
      }
      failed.add(state);
      return undefined;
    };

    const slots = fill(0, counts, wanted);
    if (!slots) continue;
    const sets = Array.from({ length: everyWeeks }, (_, set) =>
      slots.slice(set * setSize, (set + 1) * setSize),
    );
    const linked = sets.map((set) => bitCount(set.reduce((shared, { out }) => shared & out, 127)));
    return {
      weeks: slots.map((_, week) => sets[week % everyWeeks][Math.floor(week / everyWeeks)]),
      linkedDays: setSize * linked.reduce((sum, days) => sum + days, 0),
    };
  }
  return undefined;
}

/** Cores of one size that allow the same mixes of runs are alike, so only the earliest is kept. */
function coresOf(layouts: WeekLayout[]): Core[] {
  const cores = new Map<string, Core>();
  for (let bits = 0; bits < 128; bits++) {
    const byMix = new Map<string, WeekLayout>();
    for (const layout of layouts) {
      const mix = layout.counts.join();
      if ((layout.out & bits) === bits && !byMix.has(mix)) byMix.set(mix, layout);
    }
    const key = `${bitCount(bits)} ${[...byMix.keys()].sort().join(' ')}`;
    if (byMix.size > 0 && !cores.has(key))
      cores.set(key, { size: bitCount(bits), layouts: [...byMix.values()] });
  }
  return [...cores.values()];
}

function nearestFirst<Item>(items: Item[], distanceOf: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, distance: distanceOf(item) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ item }) => item);
}
