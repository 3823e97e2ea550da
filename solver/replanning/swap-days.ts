import type { PlanRun } from '../files/plan.js';
import type { Run } from '../files/problem.js';
import type { Instance } from '../model/instance.js';
import { checkRunAlone } from '../rules/check/check-plan.js';
import { bestAssignment } from './assignment.js';
import type { Rearrangement } from './rearrangement.js';

// What a lender gains, beside 1 for keeping its day. Each is too little to outweigh the one before.
const SAME_VEHICLE = 1e-3;
const SAME_WEEKDAY = 1e-4;
const UNCHANGED = 1e-7;

/** How often an assignment is solved again without the pairs that the checker has refused. */
const MOST_ROUNDS = 30;

/** A vehicle's runs of one weekday that are so many weeks apart. A week may lack its run. */
type Series = (Run | undefined)[];

interface Option {
  gain: number;
  /** The runs of the other series, with the days that they would get. */
  runs: PlanRun[];
}

const BARRED: Option = { gain: -Infinity, runs: [] };

/**
 * Gives whole runs back to the days on which most of their lenders were served. Runs that share a
 * repeating lender must move together, so it solves an assignment for each spacing of weeks.
 */
export function swapDays(plan: Rearrangement, instance: Instance): void {
  const { weeks } = plan.problem;
  const swapper = new Swapper(plan, instance);
  for (let everyWeeks = 1; everyWeeks <= weeks; everyWeeks++) {
    if (weeks % everyWeeks !== 0) continue;
    for (const alike of swapper.interchangeableSeries(everyWeeks)) swapper.assign(alike);
  }
}

class Swapper {
  /** The instance's days of each run that is not pinned. */
  private readonly dayIndexes: Map<string, number[]>;
  private readonly required: Set<string>;
  private readonly openDays: Map<string, Set<number>>;
  private readonly visitCounts = new Map<string, number>();

  constructor(
    private readonly plan: Rearrangement,
    { runs, lenders }: Instance,
  ) {
    this.dayIndexes = new Map(runs.map(({ id, days }) => [id, days]));
    this.required = new Set(runs.filter(({ required }) => required).map(({ id }) => id));
    this.openDays = new Map(lenders.map(({ id, patterns }) => [id, new Set(patterns.flat())]));
    for (const lender of this.lendersOn(plan.problem.runs)) {
      this.visitCounts.set(lender, (this.visitCounts.get(lender) ?? 0) + 1);
    }
  }

  /** Series may swap if they leave from one place at one price, and share the same lenders with others. */
  interchangeableSeries(everyWeeks: number): Series[][] {
    const { problem, lookup } = this.plan;
    const free = problem.runs.filter(({ id }) => this.dayIndexes.has(id));
    const runsOfSeries = grouped(free, ({ vehicle, weekday, days = 1, week }) =>
      JSON.stringify([vehicle, weekday, days, week % everyWeeks]),
    );
    const groups = grouped(runsOfSeries.values(), (runs) => {
      const shared = [...grouped(this.lendersOn(runs), (lender) => lender)]
        .filter(([lender, visits]) => visits.length !== this.visitCounts.get(lender))
        .map(([lender]) => lender);
      const [run] = runs;
      return JSON.stringify([lookup.depotOf(run)?.place, run.days ?? 1, shared.sort()]);
    });
    const inTurn = (runs: Run[]): Series =>
      Array.from({ length: problem.weeks / everyWeeks }, (_, turn) =>
        runs.find(({ week }) => Math.ceil(week / everyWeeks) === turn + 1),
      );
    return [...groups.values()].map((group) => group.map(inTurn));
  }

  assign(alike: Series[]): void {
    const tabulate = (from: Series): Option[] => alike.map((to) => this.bestOption(from, to));
    const options = alike.map(tabulate);
    const settled = new Set<number>();
    const isAllowed = new Map<Option, boolean>();
    const allows = (option: Option): boolean => {
      if (!isAllowed.has(option)) {
        const driven = option.runs.filter(({ days }) => days.length > 0);
        const fits = (run: PlanRun): boolean => checkRunAlone(this.plan.problem, run).length === 0;
        isAllowed.set(option, driven.every(fits));
      }
      return isAllowed.get(option) === true;
    };
    const bar = (from: number, to: number): void => {
      options[from][to] = from === to ? this.option(alike[from], alike[to], 0) : BARRED;
    };

    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const open = [...alike.keys()].filter((series) => !settled.has(series));
      const chosen = bestAssignment(open.map((from) => open.map((to) => options[from][to].gain)));
      const targetOf = new Map(open.map((from, row) => [from, open[chosen[row]]]));
      const optionOf = (from: number): Option => options[from][targetOf.get(from) ?? from];
      const isChange = (from: number): boolean =>
        optionOf(from).runs.some(
          ({ run, days }) => days !== this.plan.daysOf(run) && days.length > 0,
        ) || targetOf.get(from) !== from;
      const cycles = cyclesOf(targetOf).filter((cycle) => cycle.some(isChange));

      const unfit = cycles.flat().filter((from) => !allows(optionOf(from)));
      const whole = cycles.filter((cycle) => !cycle.some((from) => unfit.includes(from)));
      for (const from of unfit) bar(from, targetOf.get(from) ?? from);
      if (unfit.length > 0 && round < MOST_ROUNDS / 2) continue;

      const changes = whole.map((cycle) => cycle.flatMap((from) => optionOf(from).runs));
      const refused = this.plan.tryEach(changes);
      if (refused.length + unfit.length === 0) return;
      whole.forEach((cycle, index) => {
        if (!refused.includes(changes[index])) return cycle.forEach((from) => settled.add(from));
        // A rule over several runs is broken, and no one pair is to blame: give up the least.
        const [least] = cycle.toSorted((a, b) => optionOf(a).gain - optionOf(b).gain);
        bar(least, targetOf.get(least) ?? least);
      });
    }
  }

  private bestOption(from: Series, to: Series): Option {
    return to
      .map((_, shift) => this.option(from, to, shift))
      .reduce((best, option) => (option.gain > best.gain ? option : best));
  }

  /** The days of one series on the runs of another, so many turns later. */
  private option(from: Series, to: Series, shift: number): Option {
    const stays = from === to && shift === 0;
    let gain = stays ? UNCHANGED : 0;
    const runs: PlanRun[] = [];
    for (const [turn, source] of from.entries()) {
      const target = to[(turn + shift) % to.length];
      const days = source ? this.plan.daysOf(source.id) : [];
      if (!stays && (days.length > 0 ? !target : target && this.required.has(target.id))) {
        return BARRED;
      }
      if (!target) continue;
      runs.push({ run: target.id, days });
      for (const [offset, { stops }] of days.entries()) {
        const day = this.dayIndexes.get(target.id)?.[offset] ?? -1;
        for (const { lender } of stops) {
          if (!stays && !this.openDays.get(lender)?.has(day)) return BARRED;
          gain += this.gainOf(lender, target, offset) / (this.visitCounts.get(lender) ?? 1);
        }
      }
    }
    return { gain, runs };
  }

  private gainOf(lender: string, { week, weekday, vehicle }: Run, offset: number): number {
    let gain = 0;
    for (const visit of this.plan.formerVisitsOf(lender)) {
      if (visit.weekday !== weekday + offset) continue;
      if (visit.week === week) return 1 + (visit.vehicle === vehicle ? SAME_VEHICLE : 0);
      gain = SAME_WEEKDAY;
    }
    return gain;
  }

  /** Once for each visit. */
  private lendersOn(runs: Run[]): string[] {
    return runs
      .flatMap(({ id }) => this.plan.daysOf(id))
      .flatMap(({ stops }) => stops.map(({ lender }) => lender));
  }
}

function cyclesOf(permutation: Map<number, number>): number[][] {
  const left = new Set(permutation.keys());
  const cycles: number[][] = [];
  for (const first of left) {
    const cycle: number[] = [];
    for (let item = first; left.delete(item); item = permutation.get(item) ?? first)
      cycle.push(item);
    cycles.push(cycle);
  }
  return cycles;
}

function grouped<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
