import type { PlanRun } from './plan.js';
import type { Depot, Hotel, Lender, Problem, Run, Vehicle } from './problem.js';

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

  /** The metres that these runs drive, if the problem has distances. A leg with no way adds none. */
  distanceOf(runs: readonly PlanRun[]): number | undefined {
    const { distances } = this.problem;
    if (!distances) return undefined;
    let metres = 0;
    for (const { run, days } of runs) {
      const depot = this.depotOf(this.runs.get(run));
      let here: Located | undefined = depot;
      for (const [index, { stops, hotel = '' }] of days.entries()) {
        const end = index === days.length - 1 ? depot : this.hotels.get(hotel);
        for (const next of [...stops.map(({ lender }) => this.lenders.get(lender)), end]) {
          metres += this.leg(distances, here, next) ?? 0;
          here = next;
        }
      }
    }
    return metres;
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
