import type { Route } from './day-classes.js';
import { firstDuals } from './first-duals.js';
import { Master, type MasterSolution } from './master.js';
import type { Effort } from './pricing/labelling.js';
import { type Goal, Relaxation } from './relaxation.js';
import type { Workshop } from './workshop.js';

/** Half the width of the box, as a share of a dual's first guess. */
const FIRST_WIDTH = 0.1;
const MAX_WIDTH = 1e4;
/** The share of the work that goes to proving bounds before the routes have settled. */
const EARLY_PROOF_SHARE = 0.25;

/** A bound on a goal, with the duals that prove it. */
export interface Proof {
  bound: number;
  relaxation: Relaxation;
  duals: Float64Array;
}

/**
 * Raises a bound on one goal, a round at a time. The duals are kept in a box, which moves to them
 * whenever they look better than its centre (Marsten, Hogan and Blankenship's boxstep).
 */
export class ColumnGeneration {
  readonly relaxation: Relaxation;
  proof: Proof | null = null;
  /** Whether more rounds would gain nothing. */
  isDone = false;
  steps = 0;
  private proofSteps = 0;
  private lastProofSteps = 0;
  private readonly master: Master;
  private readonly guesses: Float64Array;
  private centre: Float64Array;
  private hasCentre = false;
  private width = FIRST_WIDTH;
  private effort: Effort = 'hasty';

  /** `days` are those of a valid schedule. */
  constructor(
    private readonly workshop: Workshop,
    goal: Goal,
    days: Route[],
  ) {
    const { highs, instance, dayClasses, meter } = workshop;
    this.relaxation = new Relaxation(instance, dayClasses, goal);
    this.centre = this.guesses = firstDuals(instance, this.relaxation, days);
    this.master = new Master(highs, this.relaxation, days, meter);
  }

  /** Both goals are whole numbers, so the bound rounds up. */
  get bound(): number {
    return Math.ceil(this.proof?.bound ?? -Infinity);
  }

  round(): void {
    const { meter } = this.workshop;
    const stepsBefore = meter.steps;
    this.master.setBox(
      this.centre,
      this.guesses.map((guess) => guess * this.width),
    );
    const solution = this.master.solve();
    if (solution) this.improve(solution);
    else this.isDone = true;
    this.steps += meter.steps - stepsBefore;
  }

  dispose(): void {
    this.master.dispose();
  }

  private improve(solution: MasterSolution): void {
    const { duals, objective, leansOnBox } = solution;
    const hasRoutes = this.price(duals, this.effort);
    const estimate = this.estimate(duals);
    const centreEstimate = this.hasCentre ? this.estimate(this.centre) : -Infinity;
    const isBetter = estimate > centreEstimate;
    if (isBetter || !hasRoutes) this.centre = duals;
    this.hasCentre = true;

    const isSettled = !hasRoutes || objective - estimate < 0.002 * Math.abs(objective);
    if (!hasRoutes && leansOnBox) this.width *= 2;
    if (this.width > MAX_WIDTH) this.isDone = true;

    const isProofDue =
      this.proofSteps + this.lastProofSteps < EARLY_PROOF_SHARE * this.steps && this.steps > 2e7;
    if (this.effort !== 'exact' && (isProofDue || (!hasRoutes && leansOnBox))) {
      this.price(this.centre, 'exact');
    }

    if (this.effort === 'hasty') {
      if (isSettled) this.effort = 'careful';
    } else if (this.effort === 'careful') {
      if (isSettled) this.effort = 'exact';
    } else if (!leansOnBox && (!hasRoutes || this.bound >= objective - 1e-6)) {
      this.isDone = !this.forbidCycles([
        ...solution.routesUsed.map(({ lenders }) => lenders),
        ...this.workshop.pricer.runaways,
      ]);
      this.effort = 'careful';
    } else if (!isSettled) this.effort = 'careful';
  }

  /** Adds routes that gain at these duals, and keeps the bound if they prove a better one. */
  private price(duals: Float64Array, effort: Effort): boolean {
    const { dayClasses, pricer, meter } = this.workshop;
    const stepsBefore = meter.steps;
    const priced = dayClasses.classes.map((dayClass) =>
      pricer.price(dayClass, this.relaxation.pricesOf(dayClass, duals), effort),
    );
    const routes = priced.flatMap((result) => result.routes);
    this.master.add(routes);
    if (effort === 'exact') {
      const leastCosts = priced.map(({ leastCost }) => leastCost);
      const bound = this.relaxation.boundAt(duals, leastCosts);
      if (bound > (this.proof?.bound ?? -Infinity))
        this.proof = { bound, relaxation: this.relaxation, duals };
      this.lastProofSteps = meter.steps - stepsBefore;
      this.proofSteps += this.lastProofSteps;
    }
    return routes.length > 0;
  }

  /** The bound that the duals would prove if there were no routes but those found so far. */
  private estimate(duals: Float64Array): number {
    const classCount = this.workshop.dayClasses.classes.length;
    return this.relaxation.boundAt(duals, this.master.leastCosts(duals, classCount));
  }

  private forbidCycles(paths: number[][]): boolean {
    const { neighbourhoods } = this.workshop.pricer;
    const hasGrown = paths.filter((path) => neighbourhoods.forbidCycles(path)).length > 0;
    this.master.remove(({ lenders }) => !neighbourhoods.allows(lenders));
    return hasGrown;
  }
}
