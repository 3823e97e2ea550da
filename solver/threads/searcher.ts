import { type Column, columnsOf } from '../model/column.js';
import { survivesSlide } from '../model/day-times.js';
import { restoreFormerTimes } from '../model/former-times.js';
import { type Instance, mayBeNeeded } from '../model/instance.js';
import type { Random } from '../model/random.js';
import type { Schedule } from '../model/schedule.js';
import { Search } from '../search/search.js';
import type { Outcome, Relaxation, Report, Task } from './messages.js';

/** A search finds thousands of better plans in its first second, and each one sent is checked. */
const MILLISECONDS_BETWEEN_REPORTS = 100;

/** Does a thread's search tasks, and reports their progress. */
export class Searcher {
  /** By its relaxation, as JSON. */
  private readonly searches = new Map<string, Search>();
  private reportedAt = 0;
  private reportedIterations = 0;
  private reportedSchedule: Schedule = [];

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
    private readonly keepsPool: boolean,
    private readonly send: (report: Report) => void,
  ) {}

  construct(schedule: Schedule): Outcome {
    const search = this.searchWith({});
    search.startFrom(schedule);
    return { schedule: this.report(search) };
  }

  anneal({
    schedule,
    cooling,
    budget,
    relaxation = {},
  }: Extract<Task, { kind: 'anneal' }>): Outcome {
    const began = performance.now();
    const search = this.searchWith(relaxation);
    const iterationsBefore = search.iterations;
    search.startFrom(schedule);
    const setUp = (performance.now() - began) / 1000;
    const left = budget.kind === 'clock' ? { ...budget, seconds: budget.seconds - setUp } : budget;
    search.anneal(cooling, left, () => {
      if (performance.now() - this.reportedAt > MILLISECONDS_BETWEEN_REPORTS) this.report(search);
    });

    // The best draft was seldom tried with every unserved lender on every day.
    const annealed = this.report(search);
    const whole = this.searchWith({});
    whole.startFrom(annealed);
    const { missing, cost } = search.best.score;
    if (cost <= this.instance.maxCost) whole.best.offer(annealed);
    const iterations = search.iterations - iterationsBefore;
    const pace = left.kind === 'clock' && iterations > 0 ? iterations / left.seconds : undefined;
    const leastCost = relaxation.cheapest && missing === 0 ? cost : undefined;
    return { schedule: this.report(whole), pace, leastCost };
  }

  sharePool(count: number): Column[] {
    return this.searchWith({}).pool?.take(count) ?? [];
  }

  private searchWith(relaxation: Relaxation): Search {
    const key = JSON.stringify(relaxation);
    const search =
      this.searches.get(key) ??
      new Search(ease(this.instance, relaxation), this.random, this.keepsPool && key === '{}');
    this.searches.set(key, search);
    return search;
  }

  /** Returns the search's best schedule. */
  private report({ best }: Search): Schedule {
    const { instance } = this;
    const iterations = [...this.searches.values()].reduce((sum, each) => sum + each.iterations, 0);
    const schedule = instance.replanning
      ? whereValid(
          instance,
          restoreFormerTimes(instance, instance.replanning, best.schedule),
          best.schedule,
        )
      : best.schedule;
    const isOverBudget = best.score.cost > instance.maxCost;
    this.send({
      kind: 'searched',
      iterations: iterations - this.reportedIterations,
      schedule: best.schedule === this.reportedSchedule || isOverBudget ? undefined : schedule,
    });
    this.reportedAt = performance.now();
    this.reportedIterations = iterations;
    this.reportedSchedule = best.schedule;
    return schedule;
  }
}

/** The slid schedule, but with its old times for linked days that the slide took out of their hours. */
function whereValid(instance: Instance, slid: Schedule, original: Schedule): Schedule {
  const schedule = [...slid];
  for (const { days, scheduled } of columnsOf(slid, 0)) {
    if (days.every((day, slot) => survivesSlide(instance, day, scheduled[slot]))) continue;
    for (const day of days) schedule[day] = original[day];
  }
  return schedule;
}

function ease(instance: Instance, { movePrice, requiredOnly, cheapest }: Relaxation): Instance {
  const { lenders, replanning } = instance;
  return {
    ...instance,
    lenders: lenders.map((lender) =>
      requiredOnly && !mayBeNeeded(instance, lender)
        ? { ...lender, patterns: [] }
        : cheapest
          ? { ...lender, prize: 0 }
          : lender,
    ),
    maxCost: cheapest ? Infinity : instance.maxCost,
    replanning: replanning && { ...replanning, movePrice: movePrice ?? replanning.movePrice },
  };
}
