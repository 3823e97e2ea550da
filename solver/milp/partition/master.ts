import { type Instance, NONE } from '../../model/instance.js';
import { daysBetween } from '../../model/spacing.js';
import { LinearModel, type Term } from '../common/linear-model.js';
import type { Candidate, ColumnClass, DayUse } from './catalogue.js';

/** The parts of a score, in their strict order. Each is a cost here, so two are negative. */
export const GOALS = ['missing', 'prize', 'cost'] as const;
export type Goal = (typeof GOALS)[number];

interface Row {
  name: string;
  lower: number;
  upper: number;
}

/** A binary variable, with its coefficient in each row that holds it. */
export interface Choice {
  columnClass: ColumnClass;
  costs: Record<Goal, number>;
  rows: number[];
  coefficients: number[];
}

/** x: whether a column is driven. */
export interface ColumnChoice extends Choice {
  candidate: Candidate;
}

/** y: whether a slot is filled by some column of its class. */
export interface SlotChoice extends Choice {
  slot: number;
}

/** The set partitioning model over a whole pool, held by column so that it can be priced. */
export class Master {
  /** The first rows are the lenders'. */
  readonly rows: Row[] = [];
  readonly columns: ColumnChoice[];
  readonly slots: SlotChoice[] = [];
  readonly lenderCount: number;
  private readonly rowsByName = new Map<string, number>();
  private readonly classRows = new Map<ColumnClass, number>();

  constructor(
    private readonly instance: Instance,
    candidates: Candidate[],
    /** By group: the fewest of its lenders that must be served. */
    private readonly groupFloors: number[],
  ) {
    this.lenderCount = instance.lenders.length;
    for (const lender of instance.lenders.keys()) this.row(`lender ${lender}`, -Infinity, 1);
    for (const day of instance.days.keys()) this.dayRow(day);
    for (const { columnClass } of candidates) {
      if (this.classRows.has(columnClass)) continue;
      this.classRows.set(columnClass, this.row(`class ${this.classRows.size}`, 0, 0));
      columnClass.slots.forEach((uses, slot) => this.addSlot(columnClass, uses, slot));
    }
    this.columns = candidates.map((candidate) => this.columnChoice(candidate));
  }

  /** The cost of a goal if nothing that the pool could offer were left out. */
  floorOf(goal: Goal): number {
    if (goal === 'cost') return 0;
    return -this.rowsThatEarn(goal).reduce((total, [, earning]) => total + earning, 0);
  }

  /** Lets no later solution do worse on a goal. At its floor, that is a bound on each row. */
  hold(goal: Goal, cost: number): void {
    if (cost === this.floorOf(goal)) {
      for (const [row] of this.rowsThatEarn(goal)) this.rows[row].lower = 1;
      return;
    }
    const row = this.row(`${goal} is held`, -Infinity, cost);
    for (const choice of [...this.slots, ...this.columns]) enter(choice, row, choice.costs[goal]);
  }

  /** The model in which only these choices exist, numbered in their order. */
  restrictedTo(choices: Choice[], kind: 'integer' | 'relaxed'): LinearModel {
    const model = new LinearModel();
    const terms = this.rows.map((): Term[] => []);
    for (const { rows, coefficients } of choices) {
      // The rows imply the bound of 1. Without it, no reduced cost is negative at the optimum.
      const variable = kind === 'integer' ? model.binary() : model.continuous(0, Infinity);
      rows.forEach((row, entry) => terms[row].push([variable, coefficients[entry]]));
    }
    this.rows.forEach(({ name, lower, upper }, row) =>
      model.between(name, terms[row], lower, upper),
    );
    return model;
  }

  private rowsThatEarn(goal: Goal): [row: number, earning: number][] {
    const { lenders, runs } = this.instance;
    const isOffered = new Uint8Array(this.rows.length);
    for (const { rows } of [...this.slots, ...this.columns])
      for (const row of rows) isOffered[row] = 1;
    const earnings = lenders.map(({ required, prize }, lender): [number, number] => [
      lender,
      goal === 'prize' ? prize : Number(required),
    ]);
    for (const { required, days } of goal === 'missing' ? runs : []) {
      earnings.push([this.dayRow(days[0]), Number(required)]);
    }
    return earnings.filter(([row, earning]) => earning > 0 && isOffered[row]);
  }

  private columnChoice(candidate: Candidate): ColumnChoice {
    const { columnClass, lenders, cost } = candidate;
    const costs = { missing: 0, prize: 0, cost };
    for (const lender of lenders) {
      costs.missing -= Number(this.instance.lenders[lender].required);
      costs.prize -= this.instance.lenders[lender].prize;
    }
    const rows = [...lenders, this.classRows.get(columnClass) ?? NONE];
    const choice = { candidate, columnClass, costs, rows, coefficients: rows.map(() => 1) };
    const { groups, maxCost } = this.instance;
    for (const group of lenders.flatMap((lender) => this.instance.lenders[lender].groups))
      enter(choice, this.row(`group ${group}`, this.groupFloors[group], groups[group].atMost), 1);
    if (maxCost < Infinity) enter(choice, this.row('budget', -Infinity, maxCost), cost);
    if (columnClass.limitedVehicle !== NONE) this.enterHours(choice);
    return choice;
  }

  /** R5 and R13. */
  private enterHours(choice: ColumnChoice): void {
    const { columnClass, elapsed, column, placements } = choice.candidate;
    const { id, maxAverageDay, averageCredit, weekRoom } =
      this.instance.vehicles[columnClass.limitedVehicle];
    if (maxAverageDay < Infinity) {
      const row = this.row(`average day of ${id}`, -Infinity, averageCredit);
      enter(choice, row, elapsed - maxAverageDay * column.days.length);
    }
    if (!weekRoom) return;
    column.scheduled.forEach(({ start, end }, position) => {
      const { week } = this.instance.days[placements[0][position]];
      enter(choice, this.row(`week ${week} of ${id}`, -Infinity, weekRoom[week - 1]), end - start);
    });
  }

  private addSlot(columnClass: ColumnClass, uses: DayUse[], slot: number): void {
    const { days, runs, hotels } = this.instance;
    const costs = { missing: 0, prize: 0, cost: 0 };
    const choice: SlotChoice = { columnClass, slot, costs, rows: [], coefficients: [] };
    // What ends at a hotel goes on from it, and so a run is driven whole or not at all.
    const night = (day: number, hotel: number): number =>
      this.row(`night ${day} at ${hotel}`, 0, 0);
    enter(choice, this.classRows.get(columnClass) ?? NONE, -1);
    for (const { day, startHotel, hotel, spaced } of uses) {
      enter(choice, this.dayRow(day), 1);
      if (startHotel === NONE) costs.missing -= Number(runs[days[day].run].required);
      else enter(choice, night(day - 1, startHotel), -1);
      if (hotel !== NONE) {
        enter(choice, night(day, hotel), 1);
        enter(choice, this.row(`stays at ${hotel}`, -Infinity, hotels[hotel].maxStays), 1);
      }
      for (const lender of spaced) this.enterSpacing(choice, lender, day);
    }
    this.slots.push(choice);
  }

  /** R11 has a row for each week, and R15 one for each two days of the cycle that are too close. */
  private enterSpacing(choice: Choice, lender: number, day: number): void {
    const { days, lenders, weeks } = this.instance;
    const { week, weekday } = days[day];
    const names = new Set<string>();
    for (const other of lenders[lender].alternates)
      names.add(`${[lender, other].sort().join(' and ')} in week ${week}`);
    for (const { lender: other, days: least } of lenders[lender].apart) {
      for (const near of lenders[other].patterns.flat().map((index) => days[index])) {
        if (daysBetween(weeks, days[day], near) >= least) continue;
        const visits = [
          `${lender} on ${week}.${weekday}`,
          `${other} on ${near.week}.${near.weekday}`,
        ];
        names.add(visits.sort().join(' or '));
      }
    }
    for (const name of names) enter(choice, this.row(name, -Infinity, 1), 1);
  }

  private dayRow(day: number): number {
    return this.row(`day ${day}`, -Infinity, 1);
  }

  /** The row of that name, which is added if it is new. */
  private row(name: string, lower: number, upper: number): number {
    const row = this.rowsByName.get(name) ?? this.rows.push({ name, lower, upper }) - 1;
    this.rowsByName.set(name, row);
    return row;
  }
}

function enter(choice: Choice, row: number, coefficient: number): void {
  if (coefficient === 0) return;
  const entry = choice.rows.indexOf(row);
  if (entry !== NONE) choice.coefficients[entry] += coefficient;
  else {
    choice.rows.push(row);
    choice.coefficients.push(coefficient);
  }
}

export function objectiveOf(choices: Choice[], goal: Goal): Term[] {
  return choices.map(({ costs }, variable) => [variable, costs[goal]]);
}
