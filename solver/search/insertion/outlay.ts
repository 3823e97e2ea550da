import { NONE } from '../../model/instance.js';
import type { Day } from '../state/day.js';
import type { Draft } from '../state/draft.js';
import { FROM, GAP_SIZE, TO } from '../state/gaps.js';

/** What a visit adds to a day whatever its timing: metres, and the cost of driving the day at all. */
export class Outlay {
  /** In search units. */
  cost = 0;
  /** Periods of excess, for passing the range. */
  excess = 0;

  constructor(private readonly draft: Draft) {}

  measure(day: Day, position: number, place: number): void {
    const { costs } = this.draft.data;
    const { distances, placeCount } = costs.instance;
    const { gaps, index, metres } = day;
    this.cost = day.stopCount > 0 ? 0 : costs.perMoney * this.openingCost(day);
    this.excess = 0;
    if (!distances) return;
    const row = gaps[position * GAP_SIZE + FROM] * placeCount;
    const to = gaps[position * GAP_SIZE + TO];
    const saved = day.stopCount > 0 ? distances[row + to] : metres;
    const added = distances[row + place] + distances[place * placeCount + to] - saved;
    this.cost += costs.perMetre[index] * added;
    this.excess = costs.pastRange(index, metres + added) - costs.pastRange(index, metres);
  }

  /** The part of an added cost, in search units, that lies past the budget. */
  overspend(added: number): number {
    const { totals, data } = this.draft;
    const room = data.costs.perMoney * (data.instance.maxCost - totals.cost);
    return Math.max(0, added - Math.max(0, room));
  }

  /** In money. It is nothing on a day that must be driven anyway. */
  private openingCost({ index, hotel }: Day): number {
    const { totals, days, data } = this.draft;
    const { instance } = data;
    if (totals.needsStop(index) || totals.hasBegun(index)) return 0;
    const { run, vehicle } = instance.days[index];
    if (!totals.travels[index])
      return (
        instance.vehicles[vehicle].rates.day + (hotel === NONE ? 0 : instance.hotels[hotel].cost)
      );
    let cost = 0;
    for (const day of instance.runs[run].days) cost += days[day].cost;
    return cost;
  }
}
