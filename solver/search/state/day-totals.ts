import { type Instance, NONE } from '../../model/instance.js';
import type { CostScale } from './cost-scale.js';
import type { Day } from './day.js';
import { IndexSet } from './index-set.js';

/** The running totals of a draft's days, and of the limits that they pass. */
export class DayTotals {
  elapsed = 0;
  cost = 0;
  /** Periods past `maxDay`, `maxWeek` and the range, over all days. */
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
  /** By `weekOf` a day: what is left under R13. */
  readonly weekRoom: Int32Array;
  readonly weekOf: Int32Array;
  /** By day: 1 if it may be driven with no stop. */
  readonly travels: Uint8Array;
  private readonly instance: Instance;
  /** By day, in runs with travel days: the day as it is booked. */
  private readonly booked: (Day | null)[];
  private readonly averaged: number[];
  private readonly drivenDaysOfRun: Int32Array;

  constructor(private readonly costs: CostScale) {
    const { days, runs, vehicles, hotels, dayLength, weeks } = (this.instance = costs.instance);
    this.maxDay = Int32Array.from(days, (day) => day.maxDay);
    this.weekOf = Int32Array.from(days, ({ vehicle, week }) => vehicle * weeks + week - 1);
    this.weekRoom = Int32Array.from(
      vehicles.flatMap(({ weekRoom }) => weekRoom ?? new Array<number>(weeks).fill(Infinity)),
      (room) => Math.max(0, Math.min(room, 1 << 30)),
    );
    this.travels = Uint8Array.from(days, ({ run }) => Number(runs[run].travelDays));
    this.booked = days.map(() => null);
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
      this.emptyDays += run.travelDays ? 1 : run.days.length;
      this.room[run.vehicle] += run.days.length * this.averageLimitOf(run.vehicle);
    }
  }

  /** Periods past the day limits and the average limits together. */
  get excess(): number {
    let excess = this.overtime;
    for (const vehicle of this.averaged) excess += Math.max(0, -this.room[vehicle]);
    return excess;
  }

  /** The money past the budget. */
  get overspend(): number {
    return Math.max(0, this.cost - Math.max(0, this.instance.maxCost));
  }

  /** Whether any day of this day's run has a stop. */
  hasBegun(day: number): boolean {
    return this.drivenDaysOfRun[this.instance.days[day].run] > 0;
  }

  /** Whether a stop on this day, which has none, would mend a fault. */
  needsStop(day: number): boolean {
    const { required } = this.instance.runs[this.instance.days[day].run];
    return this.travels[day] ? required && !this.hasBegun(day) : required || this.hasBegun(day);
  }

  /** The room that a vehicle gains when this day goes from empty to driven. */
  roomFromOpening(day: number): number {
    return this.travels[day] && this.hasBegun(day) ? 0 : this.roomFromDay(day);
  }

  /** Books a day (`sign` 1), or takes it back as it was booked (−1). */
  book(day: Day, sign: number): void {
    const { index, stopCount } = day;
    const travels = this.travels[index] === 1;
    if (stopCount === 0 && !travels) return;
    const { run } = this.instance.days[index];
    const { days, required } = this.instance.runs[run];
    if (travels) this.addRun(run, -1);
    if (stopCount > 0) {
      if (sign > 0) this.idleDays.delete(index);
      else this.idleDays.add(index);
      const opensOrCloses = this.drivenDaysOfRun[run] === (sign > 0 ? 0 : 1);
      this.drivenDaysOfRun[run] += sign;
      if (!travels) this.emptyDays += sign * (opensOrCloses && !required ? days.length - 1 : -1);
      else if (opensOrCloses && required) this.emptyDays -= sign;
    }
    if (!travels) return this.add(day, sign);
    this.booked[index] = sign > 0 ? day : null;
    this.addRun(run, 1);
  }

  /** A run with travel days counts as a whole, as soon as one of its days has a stop. */
  private addRun(run: number, sign: number): void {
    if (this.drivenDaysOfRun[run] === 0) return;
    for (const index of this.instance.runs[run].days) {
      const day = this.booked[index];
      if (day) this.add(day, sign);
    }
  }

  private add(day: Day, sign: number): void {
    const { index, length } = day;
    this.elapsed += sign * length;
    this.cost += sign * day.cost;
    this.overtime += sign * Math.max(0, length - this.maxDay[index]);
    if (day.metres > 0) this.overtime += sign * this.costs.pastRange(index, day.metres);
    this.holes += sign * day.holes;
    this.room[this.instance.days[index].vehicle] += sign * (this.roomFromDay(index) - length);

    const week = this.weekOf[index];
    this.overtime -= Math.max(0, -this.weekRoom[week]);
    this.weekRoom[week] -= sign * length;
    this.overtime += Math.max(0, -this.weekRoom[week]);

    if (day.hotel === NONE) return;
    const busiest = Math.max(this.stays[day.hotel], this.stays[day.hotel] + sign);
    if (busiest > this.instance.hotels[day.hotel].maxStays) this.overbooked += sign;
    this.stays[day.hotel] += sign;
  }

  private roomFromDay(day: number): number {
    const { run, vehicle } = this.instance.days[day];
    return this.instance.runs[run].required ? 0 : this.averageLimitOf(vehicle);
  }

  private averageLimitOf(vehicle: number): number {
    const { vehicles, dayLength } = this.instance;
    const { maxAverageDay, averageCredit } = vehicles[vehicle];
    return maxAverageDay < dayLength || averageCredit < 0 ? maxAverageDay : 0;
  }
}
