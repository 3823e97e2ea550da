import type { Instance } from '../../../model/instance.js';
import type { DayClass } from '../relaxation/day-classes.js';
import type { Prices } from '../relaxation/relaxation.js';
import type { StepCounter } from '../relaxation/step-counter.js';
import { Joiner, type Priced } from './joiner.js';
import { Labelling } from './labelling.js';
import { Neighbourhoods } from './neighbourhoods.js';
import { Network } from './network.js';
import type { Mode, Task } from './task.js';

/** A reduced cost above this is the LP solver's noise. */
const WORTH_ADDING = -1e-6;

/**
 * Finds a class's routes of least reduced cost. R6 puts the break near the middle of the day, so
 * mornings are labelled forward, afternoons backward, and the two are joined at the break.
 */
export class Pricer {
  readonly neighbourhoods: Neighbourhoods;
  readonly forward: Labelling;
  readonly backward: Labelling;
  private readonly forwardRelaxed: Labelling;
  private readonly backwardRelaxed: Labelling;
  private readonly joiner: Joiner;
  /** Where windows are all that ends a day, a labelling that ignores them never finishes. */
  private canRelax = true;

  constructor(
    private readonly instance: Instance,
    counter: StepCounter,
  ) {
    this.neighbourhoods = new Neighbourhoods(instance);
    const labellingsOf = (network: Network): Labelling[] =>
      Array.from({ length: 2 }, () => new Labelling(network, this.neighbourhoods, counter));
    [this.forward, this.forwardRelaxed] = labellingsOf(new Network(instance, true, counter));
    [this.backward, this.backwardRelaxed] = labellingsOf(new Network(instance, false, counter));
    this.joiner = new Joiner(this.forward, this.backward, this.neighbourhoods, counter);
  }

  /** Some routes of negative reduced cost, found quickly. Nothing is proved. */
  suggest(dayClass: DayClass, prices: Prices): Priced {
    return this.price(this.taskOf(dayClass, prices, 'heuristic', WORTH_ADDING));
  }

  /**
   * No route has a reduced cost below the result's `leastCost`, which is -Infinity if the proof
   * failed. It is the quicker, the lower a cost is known already.
   */
  prove(dayClass: DayClass, prices: Prices, knownCost: number): Priced {
    const task = this.taskOf(dayClass, prices, 'exact', Math.min(0, knownCost) + WORTH_ADDING);
    this.boundCompletions(task);
    for (;;) {
      const priced = this.price(task);
      const runaway = this.forward.runaway ?? this.backward.runaway;
      if (!runaway || !this.neighbourhoods.forbidCycles(runaway)) return priced;
    }
  }

  /**
   * Leaves in `backward` every ending of a day below a reduced cost, or one that dominates it. The
   * break is left out, to be added anywhere. False if they are too many.
   */
  labelEndings(dayClass: DayClass, prices: Prices, costToBeat: number): boolean {
    const task = this.taskOf(dayClass, prices, 'exact', costToBeat);
    this.boundCompletions(task);
    const spareWait = this.instance.break?.duration ?? 0;
    const completions = this.canRelax ? this.forwardRelaxed : null;
    while (!this.backward.run({ ...task, spareWait, completions })) {
      if (!this.neighbourhoods.forbidCycles(this.backward.runaway ?? [])) return false;
    }
    return true;
  }

  private boundCompletions(task: Task): void {
    this.canRelax &&=
      this.backwardRelaxed.run({ ...task, mode: 'windowless' }) &&
      this.forwardRelaxed.run({ ...task, mode: 'windowless', completions: this.backwardRelaxed });
  }

  private price(task: Task): Priced {
    const hasBounds = task.mode === 'exact' && this.canRelax;
    const maxDay = task.maxLength;
    const rest = this.instance.break;
    const half = Math.min(maxDay, Math.floor(maxDay / 2 + (rest?.tolerance ?? 0)));
    const mornings = {
      ...task,
      // With no break, the morning ends at the first stop that takes it past half a day.
      maxLength: rest ? half : maxDay,
      maxToExtend: half,
      completions: hasBounds ? this.backwardRelaxed : null,
    };
    const afternoons = {
      ...task,
      maxLength: half,
      completions: hasBounds ? this.forwardRelaxed : null,
    };
    const hasMornings = this.forward.run(mornings);
    const hasAfternoons = this.backward.run(afternoons);
    const { routes, leastCost } = this.joiner.join(afternoons);
    const isProved = task.mode === 'exact' && hasMornings && hasAfternoons;
    return { routes, leastCost: isProved ? leastCost : -Infinity };
  }

  private taskOf(dayClass: DayClass, prices: Prices, mode: Mode, costToBeat: number): Task {
    const { maxDay } = dayClass;
    return {
      dayClass,
      prices,
      mode,
      maxLength: maxDay,
      maxToExtend: maxDay,
      spareWait: 0,
      completions: null,
      costToBeat,
    };
  }
}
