import type { Budget } from '../../model/budget.js';
import { type Column, columnsOf, poolSizeOf } from '../../model/column.js';
import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';
import { TimeBudget } from '../../model/time-budget.js';
import { groupFloors } from '../common/group-floors.js';
import type { Highs } from '../common/highs.js';
import { Incumbent, type OnBetter, type Polished } from '../common/incumbent.js';
import { type Candidate, Catalogue } from './catalogue.js';
import { Master } from './master.js';
import { regionsOf } from './regions.js';
import { scheduleOf, type Selection, selectionOf } from './selection.js';
import { selectInStages } from './stages.js';

/** In served lenders. The relaxation slows steeply with its rows, and its gap adds up over them. */
const REGION_SIZE = 1500;
const FIRST_THOROUGH_REGION_SIZE = 120;

export interface Partitioning {
  pool: Column[];
  schedule: Schedule;
  budget: Budget;
  /** Whether HiGHS branches once the exchanges are over. That takes many times as long. */
  isThorough: boolean;
}

/** Set partitioning, over the columns that it is given and the best of those that it had before. */
export class Partitioner {
  private readonly catalogue: Catalogue;

  constructor(
    private readonly highs: Highs,
    private readonly instance: Instance,
  ) {
    this.catalogue = new Catalogue(instance);
  }

  /** Puts together the best schedule that it can from those columns and the given schedule's. */
  improve({ pool, schedule, budget, isThorough }: Partitioning, onBetter?: OnBetter): Polished {
    const { catalogue, instance } = this;
    const timeBudget = TimeBudget.of(budget);
    const incumbent = new Incumbent(instance, schedule, onBetter);
    for (const column of pool) catalogue.add(column);

    let models = 0;
    const firstSize = isThorough ? FIRST_THOROUGH_REGION_SIZE : REGION_SIZE;
    // If it is thorough, the regions double until one holds everything.
    for (let size = firstSize; timeBudget.left > 0; size *= 2) {
      const regions = regionsOf(ownColumns(incumbent), catalogue.candidates, size);
      for (const [done, outside] of regions.entries()) {
        const part = timeBudget.part(timeBudget.left / (regions.length - done));
        if (part.left > 0) models += this.improveApartFrom(outside, incumbent, part, isThorough);
      }
      if (regions[0].size === 0 || !isThorough) break;
    }
    catalogue.keepBest(poolSizeOf(instance));
    return { schedule: incumbent.schedule, models };
  }

  private improveApartFrom(
    outside: Set<number>,
    incumbent: Incumbent,
    timeBudget: TimeBudget,
    isThorough: boolean,
  ): number {
    const { catalogue, instance } = this;
    const own = ownColumns(incumbent);
    // The schedule's columns outside the region stay in the model, so that they can change days.
    const kept = new Set(own.flatMap((column) => catalogue.add(column)));
    const isOffered = (candidate: Candidate): boolean =>
      kept.has(candidate) || !candidate.lenders.some((lender) => outside.has(lender));
    const master = new Master(
      instance,
      catalogue.candidates.filter(isOffered),
      groupFloors(instance, incumbent.schedule),
    );
    const offer = (selection: Selection): void => incumbent.offer(scheduleOf(instance, selection));
    const start = selectionOf(catalogue, master, own);
    offer(start);
    return selectInStages(this.highs, master, start, timeBudget, isThorough, offer);
  }
}

function ownColumns({ schedule }: Incumbent): Column[] {
  return columnsOf(schedule, 0);
}
