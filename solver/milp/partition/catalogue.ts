import { type Column, wayOfColumn } from '../../model/column.js';
import { dayCost, isPriced } from '../../model/costs.js';
import { type Instance, NONE } from '../../model/instance.js';
import { type Placement, PlacementFinder } from './placements.js';

/** What a column takes up on one day, apart from its lenders and its hours. */
export interface DayUse {
  day: number;
  startHotel: number;
  hotel: number;
  /** Its lenders that R11 or R15 keep apart from others. */
  spaced: number[];
}

/** Columns that the calendar cannot tell apart: any of them may fill any of these slots. */
export interface ColumnClass {
  /** The vehicle whose average day or weeks they count towards, or NONE. */
  limitedVehicle: number;
  slots: DayUse[][];
}

/** A column in a class. Of those with the same lenders, only the cheapest is kept. */
export interface Candidate {
  column: Column;
  columnClass: ColumnClass;
  /** For each slot of the class. */
  placements: Placement[];
  lenders: number[];
  elapsed: number;
  cost: number;
  planCost: number;
  /** In the last relaxation that held it. */
  reducedCost: number;
}

interface Membership {
  columnClass: ColumnClass;
  placements: Placement[];
  /** The class's candidates, by their lenders. */
  members: Map<string, Candidate>;
}

/** Sorts a pool into classes, so that the model needs no variable for each column and day. */
export class Catalogue {
  candidates: Candidate[] = [];
  private readonly finder: PlacementFinder;
  private readonly classes = new Map<string, Omit<Membership, 'placements'>>();
  private readonly membershipsByShape = new Map<string, Membership[]>();

  private readonly isPriced: boolean;

  constructor(private readonly instance: Instance) {
    this.isPriced = isPriced(instance);
    this.finder = new PlacementFinder(instance);
  }

  /** Returns the candidates that now stand for the column, one in each of its classes. */
  add(column: Column): Candidate[] {
    const { scheduled, planCost } = column;
    const lenders = [...new Set(scheduled.flatMap((day) => day.lenders))].sort((a, b) => a - b);
    const elapsed = scheduled.reduce((total, { start, end }) => total + end - start, 0);
    const { instance } = this;
    return this.membershipsOf(column).map(({ columnClass, placements, members }) => {
      const [days] = placements;
      const cost = scheduled.reduce(
        (total, { start, end, hotel }, at) =>
          total +
          dayCost(instance, days[at], wayOfColumn(instance, column, at), end - start, hotel),
        0,
      );
      const key = `${lenders.join()} ${this.hoursKey(column, days)}`;
      const known = members.get(key);
      if (!known) {
        const worth = { elapsed, cost, planCost, reducedCost: Infinity };
        const candidate = { column, columnClass, placements, lenders, ...worth };
        members.set(key, candidate);
        this.candidates.push(candidate);
        return candidate;
      }
      if (cost < known.cost) Object.assign(known, { column, placements, elapsed, cost });
      known.planCost = Math.min(known.planCost, planCost);
      return known;
    });
  }

  /** Forgets all but the candidates that are likeliest to be of use. */
  keepBest(count: number): void {
    const order = (a: Candidate, b: Candidate): number =>
      a.reducedCost - b.reducedCost || a.planCost - b.planCost || 0;
    this.candidates = this.candidates.sort(order).slice(0, count);
    const kept = new Set(this.candidates);
    for (const { members } of this.classes.values()) {
      for (const [key, candidate] of members) if (!kept.has(candidate)) members.delete(key);
    }
  }

  slotOf({ scheduled, startHotels }: Column, placement: Placement): DayUse[] {
    const isSpaced = (lender: number): boolean => {
      const { alternates, apart } = this.instance.lenders[lender];
      return alternates.length + apart.length > 0;
    };
    return placement
      .map((day, position) => ({
        day,
        startHotel: startHotels[position],
        hotel: scheduled[position].hotel,
        spaced: scheduled[position].lenders.filter(isSpaced).sort((a, b) => a - b),
      }))
      .sort((a, b) => a.day - b.day);
  }

  /** The candidate that stands for a column on its own days. */
  inPlace(column: Column): { candidate: Candidate; slot: number } {
    const key = slotKey(this.slotOf(column, column.days));
    const memberships = this.membershipsOf(column);
    const options = this.add(column).flatMap((candidate, index) => {
      const slot = candidate.columnClass.slots.findIndex((uses) => slotKey(uses) === key);
      const isUnshifted = memberships[index].placements[slot]?.[0] === column.days[0];
      return slot === NONE ? [] : { candidate, slot, isUnshifted };
    });
    return options.find(({ isUnshifted }) => isUnshifted) ?? options[0];
  }

  /** Where a cheaper column may use more of a limit on hours, it cannot stand for a dearer one. */
  private hoursKey({ scheduled }: Column, placement: Placement): string {
    const { weekRoom, maxAverageDay } =
      this.instance.vehicles[this.instance.days[placement[0]].vehicle];
    if (!weekRoom && !(this.isPriced && maxAverageDay < Infinity)) return '';
    return [...placement.keys()]
      .sort((a, b) => placement[a] - placement[b])
      .map((position) => scheduled[position].end - scheduled[position].start)
      .join();
  }

  private membershipsOf(column: Column): Membership[] {
    const shape = this.finder.shapeOf(column);
    const memberships = this.membershipsByShape.get(shape) ?? this.classify(column);
    this.membershipsByShape.set(shape, memberships);
    return memberships;
  }

  /**
   * A column has one cost within a class. A vehicle with an average limit has classes of its own, as
   * it must know its columns' hours; under a weekly limit, so has each week.
   */
  private classify(column: Column): Membership[] {
    const { days, vehicles } = this.instance;
    const kinds = new Map<string, { limitedVehicle: number; bySlot: Map<string, Placement> }>();
    for (const placement of this.finder.placementsOf(column)) {
      const { vehicle, week } = days[placement[0]];
      const { maxAverageDay, weekRoom, rates } = vehicles[vehicle];
      const limitedVehicle = maxAverageDay < Infinity || weekRoom ? vehicle : NONE;
      const key = JSON.stringify([limitedVehicle, weekRoom && week, rates]);
      const kind = kinds.get(key) ?? { limitedVehicle, bySlot: new Map<string, Placement>() };
      kinds.set(key, kind);
      kind.bySlot.set(slotKey(this.slotOf(column, placement)), placement);
    }
    return [...kinds.values()].map(({ limitedVehicle, bySlot }) => {
      const slotKeys = [...bySlot.keys()].sort();
      const placements = slotKeys.map((slot) => bySlot.get(slot) ?? []);
      const slots = placements.map((placement) => this.slotOf(column, placement));
      const key = slotKeys.join(' / ');
      const known = this.classes.get(key) ?? {
        columnClass: { limitedVehicle, slots },
        members: new Map<string, Candidate>(),
      };
      this.classes.set(key, known);
      return { ...known, placements };
    });
  }
}

export function slotKey(slot: DayUse[]): string {
  return slot.map((use) => Object.values(use).join(' ')).join('; ');
}
