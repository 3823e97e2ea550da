import type { Column } from '../../model/column.js';
import { type Instance, NONE } from '../../model/instance.js';
import { type Placement, PlacementFinder } from './placements.js';

/** What a column takes up on one day, apart from its lenders and its hours. */
export interface DayUse {
  day: number;
  startHotel: number;
  hotel: number;
  /** Its lenders that have alternates. */
  alternating: number[];
}

/** Columns that the calendar cannot tell apart: any of them may fill any of these slots. */
export interface ColumnClass {
  /** The vehicle whose average day they count towards, or NONE. */
  averagedVehicle: number;
  slots: DayUse[][];
}

/** A column in a class. Of those with the same lenders, only the shortest is kept. */
export interface Candidate {
  column: Column;
  columnClass: ColumnClass;
  /** For each slot of the class. */
  placements: Placement[];
  lenders: number[];
  elapsed: number;
  planCost: number;
}

interface Membership {
  columnClass: ColumnClass;
  placements: Placement[];
  /** The class's candidates, by their lenders. */
  members: Map<string, Candidate>;
}

/** Sorts a pool into classes, so that the model needs no variable for each column and day. */
export class Catalogue {
  readonly candidates: Candidate[] = [];
  private readonly finder: PlacementFinder;
  private readonly classes = new Map<string, Omit<Membership, 'placements'>>();
  private readonly membershipsByShape = new Map<string, Membership[]>();

  constructor(private readonly instance: Instance) {
    this.finder = new PlacementFinder(instance);
  }

  /** Returns the candidates that now stand for the column, one in each of its classes. */
  add(column: Column): Candidate[] {
    const { scheduled, planCost } = column;
    const lenders = [...new Set(scheduled.flatMap((day) => day.lenders))].sort((a, b) => a - b);
    const elapsed = scheduled.reduce((total, { start, end }) => total + end - start, 0);
    const key = lenders.join();
    return this.membershipsOf(column).map(({ columnClass, placements, members }) => {
      const candidate = { column, columnClass, placements, lenders, elapsed, planCost };
      const known = members.get(key);
      if (!known) {
        members.set(key, candidate);
        this.candidates.push(candidate);
        return candidate;
      }
      if (elapsed < known.elapsed) Object.assign(known, { column, placements, elapsed });
      known.planCost = Math.min(known.planCost, planCost);
      return known;
    });
  }

  slotOf({ scheduled, startHotels }: Column, placement: Placement): DayUse[] {
    const isAlternating = (lender: number): boolean =>
      this.instance.lenders[lender].alternates.length > 0;
    return placement
      .map((day, position) => ({
        day,
        startHotel: startHotels[position],
        hotel: scheduled[position].hotel,
        alternating: scheduled[position].lenders.filter(isAlternating).sort((a, b) => a - b),
      }))
      .sort((a, b) => a.day - b.day);
  }

  private membershipsOf(column: Column): Membership[] {
    const shape = this.finder.shapeOf(column);
    const memberships = this.membershipsByShape.get(shape) ?? this.classify(column);
    this.membershipsByShape.set(shape, memberships);
    return memberships;
  }

  /** A vehicle with an average limit has classes of its own, as it must know its columns' hours. */
  private classify(column: Column): Membership[] {
    const { days, vehicles } = this.instance;
    const byVehicle = new Map<number, Map<string, Placement>>();
    for (const placement of this.finder.placementsOf(column)) {
      const { vehicle } = days[placement[0]];
      const averaged = vehicles[vehicle].maxAverageDay === Infinity ? NONE : vehicle;
      const bySlot = byVehicle.get(averaged) ?? new Map<string, Placement>();
      byVehicle.set(averaged, bySlot.set(slotKey(this.slotOf(column, placement)), placement));
    }
    return [...byVehicle].map(([averagedVehicle, bySlot]) => {
      const slotKeys = [...bySlot.keys()].sort();
      const placements = slotKeys.map((slot) => bySlot.get(slot) ?? []);
      const slots = placements.map((placement) => this.slotOf(column, placement));
      const key = slotKeys.join(' / ');
      const known = this.classes.get(key) ?? {
        columnClass: { averagedVehicle, slots },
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
