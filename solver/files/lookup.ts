import { hasCosts, legCost, ratesOf } from './costs.js';
import type { Plan, PlanRun } from './plan.js';
import type { Depot, Hotel, Lender, Problem, Run, Vehicle } from './problem.js';

export interface DayMeasure {
  /** 0 if the problem has no distances. */
  metres: number;
  /** Of the day itself, its time and its legs. */
  cost: number;
  /** Of the hotel that it ends at. */
  nightCost: number;
}

/** A problem's parts by id. */
export class Lookup {
  readonly depots: Map<string, Depot>;
  readonly vehicles: Map<string, Vehicle>;
  readonly hotels: Map<string, Hotel>;
  readonly runs: Map<string, Run>;
  readonly lenders: Map<string, Lender>;
  private readonly placeIndexes: Map<string, number>;

  constructor(readonly problem: Problem) {
    this.depots = byId(problem.depots);
    this.vehicles = byId(problem.vehicles);
    this.hotels = byId(problem.hotels ?? []);
    this.runs = byId(problem.runs);
    this.lenders = byId(problem.lenders);
    this.placeIndexes = new Map(problem.places.map(({ id }, index) => [id, index]));
  }

  vehicleOf(run: Run | undefined): Vehicle | undefined {
    return run && this.vehicles.get(run.vehicle);
  }

  depotOf(run: Run | undefined): Depot | undefined {
    const vehicle = this.vehicleOf(run);
    return vehicle && this.depots.get(vehicle.depot);
  }

  /** `null` if there is no direct way; `undefined` if either end is unknown. */
  travel(from: Located | undefined, to: Located | undefined): number | null | undefined {
    return this.leg(this.problem.travel, from, to);
  }

  /** What each day of a run drives and costs. A leg with no way adds nothing. */
  measure({ run: id, days }: PlanRun): DayMeasure[] {
    const { distances } = this.problem;
    const run = this.runs.get(id);
    const depot = this.depotOf(run);
    const rates = ratesOf(this.vehicleOf(run));
    let here: Located | undefined = depot;
    return days.map(({ start, end, stops, hotel = '' }, index) => {
      const isLast = index === days.length - 1;
      const night = isLast ? undefined : this.hotels.get(hotel);
      const lenders = stops.map(({ lender }) => this.lenders.get(lender));
      let [metres, cost] = [0, rates.day + rates.period * (end - start)];
      for (const next of [...lenders, isLast ? depot : night]) {
        const leg = (distances && this.leg(distances, here, next)) ?? 0;
        metres += leg;
        cost += legCost(rates, leg);
        here = next;
      }
      return { metres, cost, nightCost: night?.cost ?? 0 };
    });
  }

  /** The metres that these runs drive, if the problem has distances. */
  distanceOf(runs: readonly PlanRun[]): number | undefined {
    if (!this.problem.distances) return undefined;
    return runs.flatMap((run) => this.measure(run)).reduce((sum, { metres }) => sum + metres, 0);
  }

  /** Of these runs' days and nights. */
  costOf(runs: readonly PlanRun[]): number {
    const days = runs.flatMap((run) => this.measure(run));
    return days.reduce((sum, { cost, nightCost }) => sum + cost + nightCost, 0);
  }

  /** The totals that a plan states only if its problem has costs, or distances. */
  costAndDistanceOf(runs: readonly PlanRun[]): Pick<Plan, 'cost' | 'distance'> {
    return {
      ...(hasCosts(this.problem) && { cost: this.costOf(runs) }),
      ...(this.problem.distances && { distance: this.distanceOf(runs) }),
    };
  }

  private leg(matrix: Problem['travel'], from?: Located, to?: Located): number | null | undefined {
    const row = from && this.placeIndexes.get(from.place);
    const column = to && this.placeIndexes.get(to.place);
    return row === undefined || column === undefined ? undefined : matrix[row][column];
  }
}

export type Located = Depot | Hotel | Lender;

function byId<Item extends { id: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}
