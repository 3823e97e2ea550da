import type { Budget } from '../model/budget.js';
import type { Instance } from '../model/instance.js';
import type { Random } from '../model/random.js';
import type { Schedule } from '../model/schedule.js';
import { BestSoFar } from './best-so-far.js';
import { construct } from './construct.js';
import { Draft } from './draft.js';
import { Inserter } from './inserter.js';
import { Moves } from './moves.js';
import { Pool } from './pool.js';
import { Prices } from './prices.js';
import { Recreate } from './recreate.js';
import { salvage } from './salvage.js';
import { Scout } from './scout.js';
import { temperamentOf } from './temperament.js';
import { Terrain } from './terrain.js';
import { load } from './transcribe.js';

const BLINK_RATE = 0.01;

/** Days from hotter drafts than this are too rough for set partitioning to choose. */
const POOL_BELOW_HEAT = 0.7;
/** Drafts that are turned down by less than this many temperatures still hold good days. */
const POOL_NEAR_MISS = 1;

const STEPS_PER_ROUND = 20;
const STEPS_PER_SALVAGE = 400;

/** The heat, from 1 down to 0, that annealing starts and ends at. */
export type Cooling = [from: number, to: number];

/** Greedy insertion, then ruin and recreate under simulated annealing. One runs on each thread. */
export class Search {
  /** Since the last `startFrom`. */
  best: BestSoFar;
  iterations = 0;
  readonly pool: Pool;

  private readonly draft: Draft;
  private readonly prices: Prices;
  private readonly inserter: Inserter;
  private readonly recreate: Recreate;
  private readonly moves: Moves;

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
  ) {
    const terrain = new Terrain(instance);
    const draft = (this.draft = new Draft(terrain, random));
    const prices = (this.prices = new Prices(terrain));
    this.inserter = new Inserter(draft, prices, new Scout(draft, prices, random), random);
    this.recreate = new Recreate(draft, prices, this.inserter, random);
    this.moves = new Moves(draft, this.inserter, this.recreate, random);
    this.pool = new Pool(draft, random);
    this.best = new BestSoFar(instance);
  }

  /** Begins again from as much of a schedule as fits, and greedily adds whoever it leaves out. */
  startFrom(schedule: Schedule): void {
    const { draft, inserter } = this;
    this.best = new BestSoFar(this.instance);
    load(draft, schedule, this.random);
    this.best.consider(draft);

    this.prices.reset();
    inserter.scout.blinkRate = 0;
    construct(draft, inserter);
    this.recreate.fillEmptyDays();
    draft.keep();
    this.best.offer(salvage(draft));
    inserter.scout.blinkRate = BLINK_RATE;
  }

  /** `onRound` is called every few iterations. */
  anneal([from, to]: Cooling, budget: Budget, onRound: () => void): void {
    const { draft, prices } = this;
    if (draft.terrain.servable.length === 0) return;
    const { hottest, coldest } = temperamentOf(draft.terrain);
    const range = (prices.inflation * hottest) / coldest;
    const began = budget.kind === 'clock' ? performance.now() : 0;
    for (let steps = 0; ; steps += STEPS_PER_ROUND) {
      const progress =
        budget.kind === 'clock'
          ? (performance.now() - began) / 1000 / budget.seconds
          : steps / budget.iterations;
      if (!(progress >= 0 && progress < 1)) return;
      const heat = to + (from - to) * (1 - progress);
      const temperature = draft.terrain.legScale * coldest * range ** heat;
      prices.setHeat(heat);
      for (let step = 0; step < STEPS_PER_ROUND; step++) {
        this.step(temperature, heat < POOL_BELOW_HEAT);
      }
      if (this.best.score.missing > 0 && steps % STEPS_PER_SALVAGE === 0 && !draft.isSound) {
        this.best.offer(salvage(draft));
      }
      onRound();
    }
  }

  private step(temperature: number, isPooling: boolean): void {
    const { draft, prices } = this;
    const threshold = prices.costOf(draft) - temperature * Math.log(1 - this.random.next());
    this.moves.make();
    this.best.consider(draft);
    const cost = prices.costOf(draft);
    if (isPooling && cost <= threshold + POOL_NEAR_MISS * temperature) this.poolChangedDays();
    if (cost <= threshold) draft.keep();
    else draft.undo();
    prices.observe(draft);
    this.iterations++;
  }

  private poolChangedDays(): void {
    const { changedDays } = this.draft;
    const planCost = this.prices.steadyCostOf(this.draft);
    for (let slot = 0; slot < changedDays.size; slot++) {
      this.pool.add(changedDays.items[slot], planCost);
    }
  }
}
