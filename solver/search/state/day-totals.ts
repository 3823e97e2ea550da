import { NONE, type Instance } from '../../model/instance.js';
import type { Day } from './day.js';
import { IndexSet } from './index-set.js';

/** The running totals of a draft's days, and of the limits that they pass. */
export class DayTotals {
  elapsed = 0;
  /** Periods past `maxDay`, over all days. */
  overtime = 0;
  holes = 0;
  /** Days with no stop in runs that are required or have begun. */
  emptyDays = 0;
  /** Stays past `maxStays`. */
  overbooked = 0;

  /** Every day with no stop. */
  readonly idleDays: IndexSet;
  /** By day. */
  readonly maxDay: Int32Array;
  /** By hotel. */
  readonly stays: Int32Array;
  /** By vehicle: what is left under R5, with every day of a required run counted as driven. */
  readonly room: Int32Array;
  private readonly averaged: number[];
  private readonly drivenDaysOfRun: Int32Array;

  constructor(private readonly instance: Instance) {
    const { days, runs, vehicles, hotels, dayLength } = instance;
    this.maxDay = Int32Array.from(days, (day) => vehicles[day.vehicle].maxDay);
    this.idleDays = new IndexSet(days.length);
    for (const day of days.keys()) this.idleDays.add(day);
    this.stays = new Int32Array(hotels.length);
    this.drivenDaysOfRun = new Int32Array(runs.length);
    this.averaged = [...vehicles.keys()].filter((vehicle) => {
      const { maxAverageDay, averageCredit } = vehicles[vehicle];
      return maxAverageDay < dayLength || averageCredit < 0;
    });
    this.room = Int32Array.from(vehicles, (vehicle, index) =>
      this.averaged.includes(index) ? vehicle.averageCredit : 1 << 30,
    );
    for (const run of runs) {
      if (!run.required) continue;
      this.emptyDays += run.days.length;
      this.room[run.vehicle] += run.days.length * this.averageLimitOf(run.vehicle);
    }
  }

  /** Periods past the day limits and the average limits together. */
  get excess(): number {
    let excess = this.overtime;
    for (const vehicle of this.averaged) excess += Math.max(0, -this.room[vehicle]);
    return excess;
  }

  /** Whether the day must have a stop. */
  needsStop(day: number): boolean {
    const { run } = this.instance.days[day];
    return this.instance.runs[run].required || this.drivenDaysOfRun[run] > 0;
  }

  /** The room that a vehicle gains when this day goes from empty to driven. */
  roomFromOpening(day: number): number {
    const { run, vehicle } = this.instance.days[day];
    return this.instance.runs[run].required ? 0 : this.averageLimitOf(vehicle);
  }

  /** Books a day (`sign` 1), or takes it back as it was booked (−1). */
  book(day: Day, sign: number): void {
    if (day.stopCount === 0) return;
    const { run, vehicle } = this.instance.days[day.index];
    if (sign > 0) this.idleDays.delete(day.index);
    else this.idleDays.add(day.index);
    this.elapsed += sign * day.length;
    this.overtime += sign * Math.max(0, day.length - this.maxDay[day.index]);
    this.holes += sign * day.holes;
    this.room[vehicle] += sign * (this.roomFromOpening(day.index) - day.length);

    const { days, required } = this.instance.runs[run];
    const opensOrCloses = this.drivenDaysOfRun[run] === (sign > 0 ? 0 : 1);
    this.drivenDaysOfRun[run] += sign;
    this.emptyDays += sign * (opensOrCloses && !required ? days.length - 1 : -1);

    if (day.hotel === NONE) return;
    const busiest = Math.max(this.stays[day.hotel], this.stays[day.hotel] + sign);
    if (busiest > this.instance.hotels[day.hotel].maxStays) this.overbooked += sign;
    this.stays[day.hotel] += sign;
  }

  private averageLimitOf(vehicle: number): number {
    const { vehicles, dayLength } = this.instance;
    const { maxAverageDay, averageCredit } = vehicles[vehicle];
    return maxAverageDay < dayLength || averageCredit < 0 ? maxAverageDay : 0;
  }
}
