import type { Budget } from '../../model/budget.js';
import { type Column, columnsOf } from '../../model/column.js';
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
const FIRST_REGION_SIZE = 120;

/**
 * Puts together the best schedule that it can from the pool's columns and the given schedule's:
 * region by region, with regions that double until one holds everything or the budget ends.
 */
export function partition(
  highs: Highs,
  instance: Instance,
  pool: Column[],
  schedule: Schedule,
  budget: Budget,
  onBetter?: OnBetter,
): Polished {
  const timeBudget = TimeBudget.of(budget);
  const incumbent = new Incumbent(instance, schedule, onBetter);
  const catalogue = new Catalogue(instance);
  for (const column of pool) catalogue.add(column);
  const ownColumns = (): Column[] => columnsOf(incumbent.schedule, -Infinity);
  const offer = (selection: Selection): void => incumbent.offer(scheduleOf(instance, selection));

  function improveApartFrom(outside: Set<number>, part: TimeBudget): number {
    const own = ownColumns();
    // The schedule's columns outside the region stay in the model, so that they can change days.
    const kept = new Set(own.flatMap((column) => catalogue.add(column)));
    const isOffered = (candidate: Candidate): boolean =>
      kept.has(candidate) || !candidate.lenders.some((lender) => outside.has(lender));
    const master = new Master(
      instance,
      catalogue.candidates.filter(isOffered),
      groupFloors(instance, incumbent.schedule),
    );
    const start = selectionOf(catalogue, master, own);
    offer(start);
    return selectInStages(highs, master, start, part, offer);
  }

  let models = 0;
  for (let size = FIRST_REGION_SIZE; timeBudget.left > 0; size *= 2) {
    const regions = regionsOf(ownColumns(), catalogue.candidates, size);
    for (const [done, outside] of regions.entries()) {
      const seconds = timeBudget.left / (regions.length - done);
      if (seconds > 0) models += improveApartFrom(outside, timeBudget.part(seconds));
    }
    if (regions[0].size === 0) break;
  }
  return { schedule: incumbent.schedule, models };
}
