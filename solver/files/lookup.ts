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
    const row = from && this.placeIndexes.get(from.place);
    const column = to && this.placeIndexes.get(to.place);
    return row === undefined || column === undefined ? undefined : this.problem.travel[row][column];
  }
}

export type Located = Depot | Hotel | Lender;

function byId<Item extends { id: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}
