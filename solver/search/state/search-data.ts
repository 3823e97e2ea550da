import { type Instance, NO_WAY, NONE } from '../../model/instance.js';
import { partnersOf } from '../../model/spacing.js';
import type { Route } from '../../rules/timing/route.js';
import { Tables } from '../../rules/timing/tables.js';
import { CostScale } from './cost-scale.js';
import { nearestLenders } from './neighbours.js';
import { travelTablesOf } from './travel-tables.js';

/** What a search knows of an instance and never changes. */
export class SearchData {
  /**
   * Here a leg with no way takes as long as a way round. The search pays extra for such a hole: on
   * a sparse network it can often get from one valid day to another only through a broken one.
   */
  readonly tables: Tables;
  readonly hasHoles: boolean;
  /** The travel matrix turned over, so that the legs into a place lie side by side in memory. */
  readonly arriving: Int32Array;
  readonly dayCount: number;
  readonly lenderCount: number;
  /** The most stops that a day can have, and the most days that lenders can link. */
  readonly maxStops: number;
  readonly maxLinkedDays: number;
  /** `patternAt[lender * dayCount + day]`: which of its patterns has that day, or NONE. */
  readonly patternAt: Int16Array;
  /** The lenders that have a pattern. */
  readonly servable: number[] = [];
  /** For each lender: itself, then the nearest others. */
  readonly neighbours: Int32Array[];
  /** A typical leg between neighbours, and that plus a typical service: the search's units. */
  readonly legScale: number;
  readonly visitScale: number;
  /** For each lender that can be served; at least 1. */
  readonly meanVisits: number;
  readonly costs: CostScale;
  /** By lender: about the least that its visits add to days with no waiting, in search units. */
  readonly leastCost: Float64Array;
  /** By lender: those that limit its days, and 1 if it has any or is in a group. */
  readonly partners: number[][];
  readonly isTied: Uint8Array;

  constructor(readonly instance: Instance) {
    const { lenders, days } = instance;
    const { hasHoles, bridged, arriving } = travelTablesOf(instance);
    this.hasHoles = hasHoles;
    this.tables = new Tables({ ...instance, travel: bridged });
    this.arriving = arriving;
    this.dayCount = days.length;
    this.lenderCount = lenders.length;
    this.maxStops = mostStops(instance);
    this.maxLinkedDays = this.tables.repeats.includes(1) ? instance.weeks : 1;

    const hasHotels = instance.runs.map((run) =>
      run.days.every(
        (day) =>
          days[day].endsAtDepot ||
          days[day].hotels.some((hotel) => instance.hotels[hotel].maxStays > 0),
      ),
    );
    this.patternAt = new Int16Array(lenders.length * days.length).fill(NONE);
    lenders.forEach(({ patterns }, lender) => {
      patterns.forEach((patternDays, pattern) => {
        if (!patternDays.every((day) => hasHotels[days[day].run])) return;
        for (const day of patternDays) this.patternAt[lender * days.length + day] = pattern;
        if (this.servable.at(-1) !== lender) this.servable.push(lender);
      });
    });

    this.neighbours = nearestLenders({ ...instance, travel: bridged }, this.servable);
    const nearLegs = this.nearLegs();
    this.legScale = Math.max(1, mean(nearLegs.map((cell) => bridged[cell])));
    this.meanVisits = Math.max(
      1,
      mean(this.servable.map((lender) => lenders[lender].patterns[0].length)),
    );
    this.costs = new CostScale(instance, bridged, nearLegs);
    const perPeriod = this.costs.perPeriod.reduce((least, rate) => Math.min(least, rate), Infinity);
    this.leastCost = Float64Array.from(
      lenders,
      ({ duration, patterns }) => perPeriod * duration * (patterns[0]?.length ?? 0),
    );
    this.partners = lenders.map((_, lender) => partnersOf(instance, lender));
    this.isTied = Uint8Array.from(lenders, ({ groups }, lender) =>
      Number(groups.length + this.partners[lender].length > 0),
    );
    this.visitScale = this.legScale + mean(this.servable.map((lender) => lenders[lender].duration));
  }

  /** 1 if there is no way between the places. */
  hole(from: number, to: number): number {
    return this.instance.travel[from * this.instance.placeCount + to] === NO_WAY ? 1 : 0;
  }

  holesIn(route: Route): number {
    let here = route.from;
    let holes = 0;
    for (let position = 0; position < route.stopCount; position++) {
      const next = this.tables.place[route.lenders[position]];
      holes += this.hole(here, next);
      here = next;
    }
    return holes + this.hole(here, route.to);
  }

  /** As cells of the matrix. */
  private nearLegs(): number[] {
    const { travel, placeCount, place, dayLength } = this.tables;
    return this.servable.flatMap((lender) =>
      Array.from(
        this.neighbours[lender].subarray(1, 11),
        (other) => place[lender] * placeCount + place[other],
      ).filter((cell) => travel[cell] <= dayLength),
    );
  }
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

/** Twice what fits, since a move may join two days' stops before it thins them out. */
function mostStops({ lenders, dayLength }: Instance): number {
  let service = 0;
  const fitting = Int32Array.from(lenders, (lender) => lender.duration)
    .sort()
    .filter((duration) => (service += duration) <= dayLength).length;
  return Math.min(lenders.length, 2 * fitting + 4);
}
