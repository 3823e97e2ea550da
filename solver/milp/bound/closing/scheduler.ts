import type { Schedule } from '../../../model/schedule.js';
import type { ProofContext } from '../generation/proof-context.js';
import { membersOf } from './lender-set.js';
import type { Candidate } from './list-days.js';
import { orderDays, type OrderedDays } from './order-days.js';

const MAX_REMEMBERED = 300_000;

/** What is known of the quickest way to drive some days. */
interface Knowledge {
  atLeast: number;
  quickest: OrderedDays | null;
}

interface Group {
  days: number[];
  candidates: Candidate[];
  known: Knowledge;
}

/**
 * Turns a choice of candidates into the quickest schedule. Days that share no lender are timed
 * apart, and the least time for each group is also the best for the vehicle's average.
 */
export class Scheduler {
  private readonly ids = new Map<Candidate, number>();
  private readonly knowledge = new Map<string, Knowledge>();

  constructor(private readonly context: ProofContext) {}

  /** Null if no valid schedule of these days takes at most `target`. */
  schedule(chosen: (Candidate | null)[], target: number): Schedule | null {
    if (this.knowledge.size > MAX_REMEMBERED) this.knowledge.clear();
    this.context.counter.spend(150 * chosen.length);
    const alone = chosen.flatMap((candidate, day) =>
      candidate ? [this.groupOf([day], [candidate], candidate.length)] : [],
    );
    if (!this.settle(alone, target)) return null;
    const groups = this.link(alone);
    if (!this.settle(groups, target)) return null;

    const schedule: Schedule = chosen.map(() => null);
    for (const { days, known } of groups) {
      known.quickest?.days.forEach((timed, position) => (schedule[days[position]] = timed));
    }
    return this.keepsAverages(schedule) ? schedule : null;
  }

  /** Finds each group's quickest way, unless they are first shown to pass the target together. */
  private settle(groups: Group[], target: number): boolean {
    const { vehicles } = this.context.instance;
    // A search with little to spare is quick, so the slack grows by steps.
    for (let slack = 0; ; slack = 2 * slack + 2) {
      for (const { candidates, known } of groups) {
        const spare = groups.reduce((left, group) => left - group.known.atLeast, target);
        if (spare < 0) return false;
        if (known.quickest) continue;
        const limit = known.atLeast + Math.min(spare, slack);
        const leastLengths = candidates.map(
          (candidate) => this.knowledge.get(this.keyOf([candidate]))?.atLeast ?? 0,
        );
        known.quickest = orderDays(this.context, candidates, leastLengths, limit);
        const isHopeless = limit >= candidates.length * vehicles[candidates[0].vehicle].maxDay;
        known.atLeast = known.quickest?.elapsed ?? (isHopeless ? Infinity : limit + 1);
      }
      if (groups.every(({ known }) => known.quickest)) {
        return groups.reduce((total, { known }) => total + known.atLeast, 0) <= target;
      }
    }
  }

  /** Joins the days that share lenders. The fullest day leads, as its order settles the most. */
  private link(alone: Group[]): Group[] {
    const lendersOf = (day: Group): number => day.candidates[0].lenders;
    let linked: Group[][] = [];
    for (const day of alone) {
      const shares = (days: Group[]): boolean =>
        days.some((other) => (lendersOf(other) & lendersOf(day)) !== 0);
      linked = [...linked.filter((days) => !shares(days)), [...linked.filter(shares).flat(), day]];
    }
    return linked.map((days) => {
      days.sort(
        (a, b) =>
          membersOf(lendersOf(b)).length - membersOf(lendersOf(a)).length ||
          lendersOf(a) - lendersOf(b),
      );
      return this.groupOf(
        days.flatMap((day) => day.days),
        days.flatMap((day) => day.candidates),
        days.reduce((total, day) => total + day.known.atLeast, 0),
      );
    });
  }

  private groupOf(days: number[], candidates: Candidate[], atLeast: number): Group {
    const key = this.keyOf(candidates);
    const known = this.knowledge.get(key) ?? { atLeast, quickest: null };
    this.knowledge.set(key, known);
    return { days, candidates, known };
  }

  private keyOf(candidates: Candidate[]): string {
    for (const candidate of candidates) {
      if (!this.ids.has(candidate)) this.ids.set(candidate, this.ids.size);
    }
    return candidates.map((candidate) => this.ids.get(candidate)).join();
  }

  private keepsAverages(schedule: Schedule): boolean {
    const { vehicles, days } = this.context.instance;
    return vehicles.every(({ maxAverageDay, averageCredit }, vehicle) => {
      const lengths = schedule.flatMap((driven, day) =>
        driven && days[day].vehicle === vehicle ? [driven.end - driven.start] : [],
      );
      const total = lengths.reduce((a, b) => a + b, 0);
      return maxAverageDay === Infinity || total <= maxAverageDay * lengths.length + averageCredit;
    });
  }
}
