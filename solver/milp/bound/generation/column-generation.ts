import type { Route } from '../relaxation/day-classes.js';
import { type Goal, Relaxation } from '../relaxation/relaxation.js';
import { firstDuals } from './first-duals.js';
import { Master, type MasterSolution } from './master.js';
import type { ProofContext } from './proof-context.js';

/** Half the width of the box, as a share of a dual's first guess. Wider, the duals swing and prove little. */
const WIDTH = { first: 0.05, min: 0.01, max: 1e4, narrowing: 0.8 };
/** Duals are worth a proof once their estimate is within this share of the objective. */
const SETTLED = 0.005;
/** Cycles are worth ruling out once the bound is within this share of the objective. */
const CONVERGED = 0.002;
/** The share of the work that goes to proofs before the duals have settled. */
const EARLY_PROOF_SHARE = 0.25;
/** Until one has been made, a proof is taken to cost this many heuristic rounds. */
const ROUNDS_PER_PROOF = 10;
/** After this many proofs in a row have run out of room, the problem is too large. */
const MAX_FAILED_PROOFS = 3;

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
  private readonly relaxation: Relaxation;
  proof: Proof | null = null;
  /** Whether more rounds would gain nothing. */
  isDone = false;
  private steps = 0;
  private proofSteps = 0;
  private failedProofs = 0;
  private lastProofSteps = 0;
  private lastProved: Float64Array | null = null;
  private readonly master: Master;
  private readonly guesses: Float64Array;
  private centre: Float64Array;
  private rounds = 0;
  private width = WIDTH.first;

  /** `days` are those of a valid schedule. */
  constructor(
    private readonly context: ProofContext,
    goal: Goal,
    days: Route[],
  ) {
    const { highs, instance, dayClasses, counter } = context;
    this.relaxation = new Relaxation(instance, dayClasses, goal);
    this.centre = this.guesses = firstDuals(instance, this.relaxation, days);
    this.master = new Master(highs, this.relaxation, days, counter);
  }

  /** Both goals are whole numbers, so the bound rounds up. */
  get bound(): number {
    return Math.ceil((this.proof?.bound ?? -Infinity) * this.unit);
  }

  private get unit(): number {
    return this.relaxation.goal.kind === 'cost' ? this.relaxation.unit : 1;
  }

  round(): void {
    const { counter } = this.context;
    const stepsBefore = counter.steps;
    this.master.setBox(
      this.centre,
      this.guesses.map((guess) => guess * this.width),
    );
    const solution = this.master.solve();
    if (solution) this.improve(solution);
    else this.isDone = true;
    this.steps += counter.steps - stepsBefore;
  }

  dispose(): void {
    this.master.dispose();
  }

  private improve({ duals, objective, leansOnBox, routesUsed }: MasterSolution): void {
    let hasRoutes = this.suggest(duals);
    const scale = Math.abs(objective);
    const openGap = objective - (this.proof?.bound ?? -Infinity);
    const isSettled = objective - this.estimate(duals) < Math.min(SETTLED * scale, openGap / 4);
    if (isSettled || !hasRoutes) hasRoutes = this.prove(duals) || hasRoutes;

    const isBetter = this.rounds++ === 0 || this.estimate(duals) > this.estimate(this.centre);
    if (isBetter || !hasRoutes) this.centre = duals;
    if (leansOnBox && !hasRoutes) this.width *= 2;
    else if (!isBetter) this.width = Math.max(WIDTH.min, this.width * WIDTH.narrowing);

    if (this.isProofDue(isBetter)) this.prove(this.centre);

    const isSolved = !leansOnBox && (!hasRoutes || this.bound / this.unit >= objective - 1e-6);
    const isConverged = objective - (this.proof?.bound ?? -Infinity) < CONVERGED * scale;
    const hasTightened = (isSolved || isConverged) && this.forbidCycles(routesUsed);
    this.isDone =
      (isSolved && !hasTightened) ||
      this.width > WIDTH.max ||
      this.failedProofs >= MAX_FAILED_PROOFS;
  }

  /** A centre is proved as far as the share of work allows, and before the budget runs out. */
  private isProofDue(isCentreNew: boolean): boolean {
    if (this.centre === this.lastProved) return false;
    const cost = this.lastProofSteps || (ROUNDS_PER_PROOF * this.steps) / this.rounds;
    const isLastChance =
      this.rounds > ROUNDS_PER_PROOF / 2 && this.context.counter.stepsLeft < 2 * cost;
    return isLastChance || (isCentreNew && this.proofSteps + cost < EARLY_PROOF_SHARE * this.steps);
  }

  /** Adds routes that gain at these duals. False if it found none. */
  private suggest(duals: Float64Array): boolean {
    const { dayClasses, pricer } = this.context;
    const routes = dayClasses.classes.flatMap(
      (dayClass) => pricer.suggest(dayClass, this.relaxation.pricesOf(dayClass, duals)).routes,
    );
    this.master.add(routes);
    return routes.length > 0;
  }

  /** Adds the routes that gain most at these duals, and keeps the bound if it is the best yet. */
  private prove(duals: Float64Array): boolean {
    const { relaxation } = this;
    const { dayClasses, pricer, counter } = this.context;
    const stepsBefore = counter.steps;
    const knownCosts = this.master.leastCosts(duals, dayClasses.classes.length);
    const priced = dayClasses.classes.map((dayClass) =>
      pricer.prove(dayClass, relaxation.pricesOf(dayClass, duals), knownCosts[dayClass.index]),
    );
    const leastCosts = priced.map(({ leastCost }) => leastCost);
    const bound = relaxation.boundAt(duals, leastCosts);
    if (bound > (this.proof?.bound ?? -Infinity)) this.proof = { bound, relaxation, duals };
    this.failedProofs = bound === -Infinity ? this.failedProofs + 1 : 0;
    this.lastProved = duals;
    this.lastProofSteps = counter.steps - stepsBefore;
    this.proofSteps += this.lastProofSteps;

    const routes = priced.flatMap((result) => result.routes);
    this.master.add(routes);
    return routes.length > 0;
  }

  /** The bound that the duals would prove if there were no routes but those found so far. */
  private estimate(duals: Float64Array): number {
    const classCount = this.context.dayClasses.classes.length;
    return this.relaxation.boundAt(duals, this.master.leastCosts(duals, classCount));
  }

  /** Rules out the cycles that the routes make. False if there are none, or none that can be. */
  private forbidCycles(routes: Route[]): boolean {
    const { neighbourhoods } = this.context.pricer;
    for (const { lenders } of routes) neighbourhoods.forbidCycles(lenders);
    this.master.remove(({ lenders }) => !neighbourhoods.allows(lenders));
    return routes.some(({ lenders }) => !neighbourhoods.allows(lenders));
  }
}
