import { windowsOn } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import type { Draft } from '../state/draft.js';
import { IndexSet } from '../state/index-set.js';

const LONGEST_STRING = 8;
// The chance that a string keeps some stops in its middle, and of keeping each one more.
const SPLIT_CHANCE = 0.5;
const KEEP_MORE = 0.7;

/** Takes lenders out of a draft, as in Christiaens and Vanden Berghe's string removal (SISR). */
export class Ruin {
  private readonly ruinedDays: IndexSet;
  private readonly toRemove: Int32Array;

  constructor(
    private readonly draft: Draft,
    /** Lenders, by a ruin of size 1. */
    private readonly meanRemoved: number,
    private readonly random: Random,
  ) {
    this.ruinedDays = new IndexSet(draft.data.dayCount);
    this.toRemove = new Int32Array(draft.data.maxStops);
  }

  /** Removes a string of stops from each of a few days that pass near a lender. */
  removeStringsNear(centre: number, size: number): void {
    const { draft, random, ruinedDays } = this;
    const { data, totals, assignment } = draft;
    const drivenDays = Math.max(1, data.dayCount - totals.idleDays.size);
    const meanStops = (data.servable.length - assignment.unserved.size) / drivenDays;
    const longest = Math.max(2, Math.min(LONGEST_STRING, meanStops));
    // A lender with many visits leaves a hole in each of its days.
    const removed = (this.meanRemoved * size) / Math.sqrt(data.meanVisits);
    const mostStrings = Math.max(1, (4 * removed) / (1 + longest) - 1);
    let stringsLeft = Math.floor(1 + random.next() * mostStrings);
    // With few days, more than one string must come from the same day.
    const sharesDays = drivenDays < stringsLeft;

    const neighbours = data.neighbours[centre];
    ruinedDays.clear();
    for (let rank = 0; rank < neighbours.length && stringsLeft > 0; rank++) {
      const lender = neighbours[rank];
      if (!draft.assignment.serves(lender)) continue;
      const index = random.pick(draft.assignment.daysOf(lender));
      if (!ruinedDays.add(index) && !sharesDays) continue;
      this.removeString(index, draft.days[index].positionOf(lender), longest);
      stringsLeft--;
    }
  }

  /** Makes room for a lender on every day of one of its patterns, around one time of day. */
  clearRoomFor(lender: number, pattern: number): void {
    const { draft, random } = this;
    const { lenders, days } = draft.data.instance;
    const { patterns } = lenders[lender];
    const window = random.pick(windowsOn(lenders[lender], days[patterns[pattern][0]].weekday));
    const time = window[0] + random.below(window[1] - window[0] + 1);
    const wholeDays = random.chance(0.3);
    draft.retime();
    for (const index of patterns[pattern]) {
      const { stopCount } = draft.days[index];
      const starts = draft.startsOf(draft.days[index]);
      let position = 0;
      while (position < stopCount - 1 && starts[position] < time) position++;
      if (wholeDays) this.removeStops(index, 0, stopCount);
      else if (stopCount > 0) this.removeString(index, position, LONGEST_STRING);
      draft.retime();
    }
    draft.removeRivals(lender, pattern);
  }

  /** Removes the stops from one position up to another, but for those from `keepFrom` to `keepTo`. */
  removeStops(index: number, from: number, to: number, keepFrom = to, keepTo = to): void {
    const { lenders } = this.draft.days[index];
    let count = 0;
    for (let position = from; position < to; position++) {
      if (position < keepFrom || position >= keepTo) this.toRemove[count++] = lenders[position];
    }
    while (count > 0) this.draft.remove(this.toRemove[--count]);
  }

  private removeString(index: number, position: number, longest: number): void {
    const { random } = this;
    const { stopCount } = this.draft.days[index];
    const removed = Math.floor(1 + random.next() * Math.min(stopCount, longest));
    let kept = 0;
    if (removed > 1 && removed < stopCount && random.chance(SPLIT_CHANCE)) {
      do kept++;
      while (removed + kept < stopCount && random.chance(KEEP_MORE));
    }
    const span = Math.min(stopCount, removed + kept);
    const lowest = Math.max(0, position - span + 1);
    const from = lowest + random.below(Math.min(position, stopCount - span) - lowest + 1);
    const keepFrom = from + 1 + random.below(removed - 1);
    this.removeStops(index, from, from + span, keepFrom, keepFrom + kept);
  }
}
