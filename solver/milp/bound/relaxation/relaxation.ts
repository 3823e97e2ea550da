import { dayCost, periodWorth } from '../../../model/costs.js';
import { type Instance, NONE } from '../../../model/instance.js';
import type { DayClass, DayClasses, Route } from './day-classes.js';

/** What is minimised: cost given a prize, or the prize, negated. */
export type Goal = { kind: 'cost'; leastPrize: number } | { kind: 'prize' };

export interface Row {
  lower: number;
  upper: number;
  /** The lender whose visits it counts, or NONE. */
  lender: number;
}

export interface Variable {
  cost: number;
  lower: number;
  upper: number;
  terms: Map<number, number>;
}

/** A route's reduced cost is `perPeriod × length + perMoney × legs + origin + destination − Σ rewards`. */
export interface Prices {
  perMoney: number;
  perPeriod: number;
  /** In the order of the class's origins and destinations. */
  origins: number[];
  destinations: number[];
  /** By lender. */
  rewards: Float64Array;
}

/** The linear programme over all routes. Every valid schedule is one of its solutions. */
export class Relaxation {
  readonly rows: Row[] = [];
  /** One for each lender and each way to spread its visits over the classes. */
  readonly choices: Variable[] = [];
  /** Money is counted in what a period costs, which keeps the programme's numbers small. */
  readonly unit: number;
  private readonly costWeight: number;
  private readonly budgetRow: number;
  private readonly groupRows: number[];
  private readonly countRows: number[];
  private readonly averageRows: number[];
  private readonly stayRows: number[];
  /** By class and hotel: as many days leave the hotel next morning as end there. */
  private readonly nightRows: Map<number, number>[];
  /** By class and lender. */
  private readonly visitRows: Int32Array[];

  constructor(
    private readonly instance: Instance,
    private readonly dayClasses: DayClasses,
    readonly goal: Goal,
  ) {
    const { classes } = dayClasses;
    this.unit = periodWorth(instance);
    this.costWeight = goal.kind === 'cost' ? 1 : 0;
    this.countRows = classes.map(({ days, required }) =>
      this.addRow(required ? days.length : -Infinity, days.length),
    );
    this.averageRows = instance.vehicles.map(({ maxAverageDay, averageCredit }, vehicle) =>
      maxAverageDay < Infinity && classes.some((dayClass) => dayClass.vehicle === vehicle)
        ? this.addRow(-Infinity, averageCredit)
        : NONE,
    );
    this.stayRows = instance.hotels.map(({ maxStays }) =>
      maxStays < Infinity ? this.addRow(-Infinity, maxStays) : NONE,
    );
    this.nightRows = classes.map(({ destinations }) => {
      const hotels = destinations.filter(({ hotel }) => hotel !== NONE);
      return new Map(hotels.map(({ hotel }) => [hotel, this.addRow(0, 0)]));
    });
    this.visitRows = classes.map(() => new Int32Array(instance.lenders.length).fill(NONE));
    const hasBudget = goal.kind === 'prize' && instance.maxCost < Infinity;
    this.budgetRow = hasBudget ? this.addRow(-Infinity, instance.maxCost / this.unit) : NONE;
    this.groupRows = instance.groups.map(({ atLeast, atMost }) => this.addRow(atLeast, atMost));
    const prizeRow = goal.kind === 'cost' ? this.addRow(goal.leastPrize, Infinity) : NONE;
    for (const lender of instance.lenders.keys()) this.addLender(lender, prizeRow);
  }

  /** In `unit`s. */
  costOf({ dayClass, fromHotel, toHotel, lenders, length }: Route): number {
    const { instance } = this;
    const { vehicle, days } = this.dayClasses.classes[dayClass];
    const [from, to] = [fromHotel, toHotel].map(
      (hotel) => (hotel === NONE ? instance.vehicles[vehicle] : instance.hotels[hotel]).place,
    );
    return dayCost(instance, days[0], { from, to, lenders }, length, toHotel) / this.unit;
  }

  variableOf(route: Route): Variable {
    const { dayClass, fromHotel, toHotel, lenders, length } = route;
    const cost = this.costOf(route);
    const { vehicle } = this.dayClasses.classes[dayClass];
    const terms = new Map([[this.countRows[dayClass], 1]]);
    const { maxAverageDay } = this.instance.vehicles[vehicle];
    addTerm(terms, this.averageRows[vehicle], length - maxAverageDay);
    if (fromHotel !== NONE) addTerm(terms, this.nightRow(dayClass - 1, fromHotel), -1);
    if (toHotel !== NONE) {
      addTerm(terms, this.nightRow(dayClass, toHotel), 1);
      addTerm(terms, this.stayRows[toHotel], 1);
    }
    for (const lender of lenders) addTerm(terms, this.visitRows[dayClass][lender], 1);
    addTerm(terms, this.budgetRow, cost);
    return { cost: this.costWeight * cost, lower: 0, upper: Infinity, terms };
  }

  pricesOf({ index, vehicle, origins, destinations }: DayClass, duals: Float64Array): Prices {
    const dual = (row: number): number => (row === NONE ? 0 : duals[row]);
    const averageDual = dual(this.averageRows[vehicle]);
    const timeBudget = averageDual && averageDual * this.instance.vehicles[vehicle].maxAverageDay;
    const { rates } = this.instance.vehicles[vehicle];
    const perMoney = (this.costWeight - dual(this.budgetRow)) / this.unit;
    const perDay = timeBudget - dual(this.countRows[index]) + perMoney * rates.day;
    const night = (hotel: number): number =>
      perMoney * this.instance.hotels[hotel].cost - dual(this.stayRows[hotel]);
    return {
      perMoney,
      perPeriod: perMoney * rates.period - averageDual,
      origins: origins.map(({ hotel }) =>
        hotel === NONE ? perDay : perDay + dual(this.nightRow(index - 1, hotel)),
      ),
      destinations: destinations.map(({ hotel }) =>
        hotel === NONE ? 0 : night(hotel) - dual(this.nightRow(index, hotel)),
      ),
      rewards: Float64Array.from(this.visitRows[index], dual),
    };
  }

  /** Sets to zero each dual whose sign its row does not allow, as an LP solver's noise may have. */
  signed(duals: Float64Array): Float64Array {
    return duals.map((dual, row) => {
      const { lower, upper } = this.rows[row];
      return Number.isFinite(dual > 0 ? lower : upper) ? dual : 0;
    });
  }

  /**
   * The Lagrangian bound on the goal, less a margin for floating point. It holds for any signed
   * duals, if no route of a class has a reduced cost below that class's entry in `leastCosts`.
   */
  boundAt(duals: Float64Array, leastCosts: number[]): number {
    let bound = 0;
    let magnitude = 0;
    this.rows.forEach(({ lower, upper }, row) => {
      if (duals[row] === 0) return;
      const term = duals[row] * (duals[row] > 0 ? lower : upper);
      bound += term;
      magnitude += Math.abs(term) + Math.abs(duals[row]);
    });
    for (const choice of this.choices) {
      const cost = reducedCost(choice, duals);
      bound += cost * (cost > 0 ? choice.lower : choice.upper);
      magnitude += Math.abs(choice.cost);
    }
    for (const { index, days } of this.dayClasses.classes) {
      bound += days.length * Math.min(0, leastCosts[index]);
    }
    return bound - 1e-5 - 1e-9 * magnitude;
  }

  private addLender(lender: number, prizeRow: number): void {
    const { patterns, required, prize, groups } = this.instance.lenders[lender];
    const spreadsByKey = new Map<string, number[]>();
    for (const pattern of patterns) {
      const spread = pattern.map((day) => this.dayClasses.classOfDay[day]).sort((a, b) => a - b);
      spreadsByKey.set(spread.join(), spread);
    }
    const spreads = [...spreadsByKey.values()];

    // Classes that take all of the lender's visits or none can share a row, and lose nothing.
    const mixedClasses = new Set(spreads.filter((spread) => spread[0] !== spread.at(-1)).flat());
    const variants = new Map<string, number[]>();
    let sharedRow = NONE;
    for (const spread of spreads) {
      const rows = spread.map((dayClass) => {
        const rowOf = this.visitRows[dayClass];
        if (rowOf[lender] !== NONE) return rowOf[lender];
        if (mixedClasses.has(dayClass)) return (rowOf[lender] = this.addRow(0, 0, lender));
        if (sharedRow === NONE) sharedRow = this.addRow(0, 0, lender);
        return (rowOf[lender] = sharedRow);
      });
      variants.set(rows.join(), rows);
    }

    const choiceRow = variants.size > 1 ? this.addRow(required ? 1 : -Infinity, 1) : NONE;
    for (const rows of variants.values()) {
      const terms = new Map<number, number>();
      for (const row of rows) addTerm(terms, row, -1);
      addTerm(terms, choiceRow, 1);
      addTerm(terms, prizeRow, prize);
      for (const group of groups) addTerm(terms, this.groupRows[group], 1);
      const lower = required && variants.size === 1 ? 1 : 0;
      this.choices.push({ cost: this.goal.kind === 'prize' ? -prize : 0, lower, upper: 1, terms });
    }
  }

  private nightRow(dayClass: number, hotel: number): number {
    return this.nightRows[dayClass].get(hotel) ?? NONE;
  }

  private addRow(lower: number, upper: number, lender = NONE): number {
    return this.rows.push({ lower, upper, lender }) - 1;
  }
}

export function reducedCost({ cost, terms }: Variable, duals: Float64Array): number {
  let reduced = cost;
  terms.forEach((coefficient, row) => (reduced -= coefficient * duals[row]));
  return reduced;
}

function addTerm(terms: Map<number, number>, row: number, coefficient: number): void {
  if (row !== NONE && coefficient !== 0) terms.set(row, (terms.get(row) ?? 0) + coefficient);
}
