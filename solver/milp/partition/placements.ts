import type { Column } from '../../model/column.js';
import { type Instance, NONE } from '../../model/instance.js';

/** For each day of a column, the day that it would be driven on. */
export type Placement = number[];

/** Finds where columns may be driven: on any vehicle and weekday, shifted by any number of weeks. */
export class PlacementFinder {
  /** For each vehicle and weekday that has a run, its day in each week, or NONE. */
  private readonly weeklyDays: number[][];
  /** By lender. Lenders of a kind have the same patterns. */
  private readonly kinds: number[];
  private readonly dayLimits: number[];

  constructor(private readonly instance: Instance) {
    const series = new Map<string, number[]>();
    instance.days.forEach(({ vehicle, weekday, week }, day) => {
      const key = `${vehicle} ${weekday}`;
      const days = series.get(key) ?? new Array<number>(instance.weeks).fill(NONE);
      days[week - 1] = day;
      series.set(key, days);
    });
    this.weeklyDays = [...series.values()];

    const kinds = new Map<string, number>();
    this.kinds = instance.lenders.map(({ patterns, alternates }, lender) => {
      const key = alternates.length > 0 ? `alternate ${lender}` : patterns.join(' ');
      if (!kinds.has(key)) kinds.set(key, kinds.size);
      return kinds.get(key) ?? NONE;
    });
    this.dayLimits = [...new Set(instance.vehicles.map(({ maxDay }) => maxDay))];
  }

  /** Columns of one shape have the same placements, ends and alternates. A pool has few shapes. */
  shapeOf({ days, scheduled, startHotels }: Column): string {
    const { days: calendar, vehicles } = this.instance;
    const { vehicle, week: firstWeek } = calendar[days[0]];
    const shapes = scheduled.map(({ lenders, hotel, start, end }, position) => {
      const kinds = new Set(
        lenders.map((lender) =>
          days.length === 1
            ? this.kinds[lender]
            : `${this.kinds[lender]}@${positionsOf(scheduled, lender).join('+')}`,
        ),
      );
      const limitsPassed = this.dayLimits.filter((limit) => end - start > limit).length;
      const week = calendar[days[position]].week - firstWeek;
      return `${week} ${startHotels[position]} ${hotel} ${limitsPassed} ${[...kinds].sort().join()}`;
    });
    return `${vehicles[vehicle].place}: ${shapes.join('; ')}`;
  }

  placementsOf(column: Column): Placement[] {
    const { weeks, days, lenders } = this.instance;
    const visits = [...new Set(column.scheduled.flatMap((day) => day.lenders))].map((lender) => ({
      patterns: new Set(lenders[lender].patterns.map(String)),
      positions: positionsOf(column.scheduled, lender),
    }));
    const suitsLenders = (placement: Placement): boolean =>
      visits.every(({ patterns, positions }) =>
        patterns.has(
          String(positions.map((position) => placement[position]).sort((a, b) => a - b)),
        ),
      );
    return this.weeklyDays
      .flatMap((series) =>
        series.map((_, shift) =>
          column.days.map((day) => series[(days[day].week + shift) % weeks]),
        ),
      )
      .filter((placement) =>
        placement.every((day, position) => this.suitsDay(column, position, day)),
      )
      .filter(suitsLenders);
  }

  private suitsDay(column: Column, position: number, day: number): boolean {
    if (day === NONE) return false;
    const { days, vehicles } = this.instance;
    const { vehicle, startsAtDepot, endsAtDepot, hotels } = days[day];
    const { start, end, hotel } = column.scheduled[position];
    const startHotel = column.startHotels[position];
    const sameDepot = vehicles[vehicle].place === vehicles[days[column.days[0]].vehicle].place;
    return (
      end - start <= vehicles[vehicle].maxDay &&
      (startsAtDepot
        ? startHotel === NONE && sameDepot
        : days[day - 1].hotels.includes(startHotel)) &&
      (endsAtDepot ? hotel === NONE && sameDepot : hotels.includes(hotel))
    );
  }
}

function positionsOf(scheduled: Column['scheduled'], lender: number): number[] {
  return [...scheduled.keys()].filter((position) => scheduled[position].lenders.includes(lender));
}
