import { type Column, wayOfColumn } from '../../model/column.js';
import { metresOf } from '../../model/costs.js';
import { suitsHours } from '../../model/day-times.js';
import { type Instance, isWithin, NONE } from '../../model/instance.js';

/** For each day of a column, the day that it would be driven on. */
export type Placement = number[];

/** Finds where columns may be driven: on any vehicle and weekday, shifted by any number of weeks. */
export class PlacementFinder {
  /** For each vehicle and weekday that has a run, its day in each week, or NONE. */
  private readonly weeklyDays: number[][];
  /** By lender. Lenders of a kind have the same patterns. */
  private readonly kinds: number[];
  /** The different limits that days have, as the earliest start, latest end, length and metres. */
  private readonly dayLimits: number[][];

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
    this.kinds = instance.lenders.map(({ patterns, alternates, apart }, lender) => {
      const key = alternates.length + apart.length > 0 ? `spaced ${lender}` : patterns.join(' ');
      if (!kinds.has(key)) kinds.set(key, kinds.size);
      return kinds.get(key) ?? NONE;
    });
    const limits = instance.days.map(({ opens, closes, maxDay, vehicle }) => [
      opens,
      closes,
      maxDay,
      instance.vehicles[vehicle].maxDistance,
    ]);
    this.dayLimits = [...new Map(limits.map((limit) => [limit.join(), limit])).values()];
  }

  /** Columns of one shape have the same placements, ends and spaced lenders. A pool has few shapes. */
  shapeOf(column: Column): string {
    const { days, scheduled, startHotels } = column;
    if (scheduled[0].lenders.length === 0)
      return `${days[0]} ${startHotels[0]} ${scheduled[0].hotel}`;
    const { days: calendar, vehicles } = this.instance;
    const { vehicle, week: firstWeek } = calendar[days[0]];
    const shapes = scheduled.map(({ lenders, starts, hotel, start, end }, position) => {
      const kinds = new Set(
        lenders.map((lender) =>
          days.length === 1
            ? this.kinds[lender]
            : `${this.kinds[lender]}@${positionsOf(scheduled, lender).join('+')}`,
        ),
      );
      const metres = metresOf(this.instance, wayOfColumn(this.instance, column, position));
      const limitsKept = this.dayLimits.map(([opens, closes, maxDay, range]) =>
        Number(start >= opens && end <= closes && end - start <= maxDay && metres <= range),
      );
      let weekdays = -1;
      lenders.forEach((lender, at) =>
        this.instance.lenders[lender].weekdayWindows?.forEach((windows, weekday) => {
          if (!isWithin(windows, starts[at])) weekdays &= ~(1 << weekday);
        }),
      );
      const week = calendar[days[position]].week - firstWeek;
      return `${week} ${startHotels[position]} ${hotel} ${limitsKept.join('')} ${weekdays} ${[...kinds].sort().join()}`;
    });
    return `${vehicles[vehicle].place}: ${shapes.join('; ')}`;
  }

  placementsOf(column: Column): Placement[] {
    const { weeks, days, lenders } = this.instance;
    // A day with no stop stays where it is, so that no run comes to have only such days.
    if (column.scheduled[0].lenders.length === 0) return [column.days];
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
    const { hotel } = column.scheduled[position];
    const startHotel = column.startHotels[position];
    const sameDepot = vehicles[vehicle].place === vehicles[days[column.days[0]].vehicle].place;
    return (
      suitsHours(this.instance, day, column.scheduled[position]) &&
      metresOf(this.instance, wayOfColumn(this.instance, column, position)) <=
        vehicles[vehicle].maxDistance &&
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
