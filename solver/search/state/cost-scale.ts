import { isPriced, periodWorth } from '../../model/costs.js';
import { type Instance, NO_WAY } from '../../model/instance.js';
import { priceOfMove } from '../../model/schedule.js';

/**
 * Turns money and metres into the search's unit, which is what a period of driving typically costs.
 * Temperatures and prices then mean the same with costs as without.
 */
export class CostScale {
  /** Whether a day has more to it than its length: a cost, or a distance. */
  readonly isActive: boolean;
  /** The instance as the search sees it: a leg with no way is as long as its way round suggests. */
  readonly instance: Instance;
  readonly metresPerPeriod: number;
  /** Search units for one unit of money. */
  readonly perMoney: number;
  /** By day, in search units. */
  readonly perPeriod: Float64Array;
  readonly perMetre: Float64Array;
  /** In search units: a moved visit, a period of its price, and the dearest day with the dearest night. */
  readonly perMove: number;
  readonly perPeriodOfChange: number;
  readonly dearestDay: number;

  /** `nearLegs` are typical cells of the matrices, and `bridged` is `travel` without its holes. */
  constructor(instance: Instance, bridged: Int32Array, nearLegs: number[]) {
    const { travel, distances, vehicles, hotels, days } = instance;
    const total = (matrix: Int32Array | null): number =>
      nearLegs.reduce((sum, cell) => sum + (travel[cell] < NO_WAY ? (matrix?.[cell] ?? 0) : 0), 0);
    const speed = (this.metresPerPeriod = Math.max(
      1,
      total(distances) / Math.max(1, total(travel)),
    ));
    const roundabout = (metres: number, cell: number): number =>
      travel[cell] === NO_WAY ? Math.min(2 ** 30, bridged[cell] * speed) : metres;
    this.instance =
      distances && bridged !== travel
        ? { ...instance, distances: distances.map(roundabout) }
        : instance;
    this.isActive = isPriced(instance) || distances !== null;

    const rates = days.map(({ vehicle }) => vehicles[vehicle].rates);
    const driving = rates.reduce(
      (sum, rate) => sum + rate.period + (rate.kilometre * speed) / 1000,
      0,
    );
    const dearestDay =
      Math.max(0, ...rates.map(({ day }) => day)) + Math.max(0, ...hotels.map(({ cost }) => cost));
    // Where only days and nights cost, a day's price is spread over its periods.
    this.perMoney = 1 / (driving / days.length || dearestDay / instance.dayLength || 1);
    this.perPeriod = Float64Array.from(rates, ({ period }) => period * this.perMoney);
    this.perMetre = Float64Array.from(rates, ({ kilometre }) => (kilometre / 1000) * this.perMoney);
    this.perMove = priceOfMove(instance) * this.perMoney;
    this.perPeriodOfChange = periodWorth(instance) * this.perMoney;
    this.dearestDay = dearestDay * this.perMoney;
  }

  /** How many periods of excess it counts as to drive so far on a day. */
  pastRange(day: number, metres: number): number {
    const { vehicles, days } = this.instance;
    const past = metres - vehicles[days[day].vehicle].maxDistance;
    return past > 0 ? Math.ceil(past / this.metresPerPeriod) : 0;
  }
}
