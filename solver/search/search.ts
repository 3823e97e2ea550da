import type { Budget } from '../model/budget.js';
import type { Instance } from '../model/instance.js';
import type { Random } from '../model/random.js';
import type { Schedule } from '../model/schedule.js';
import { BestSoFar } from './best-so-far.js';
import { construct } from './insertion/construct.js';
import { Inserter } from './insertion/inserter.js';
import { InsertionFinder } from './insertion/insertion-finder.js';
import { Moves } from './moves/moves.js';
import { Recreate } from './moves/recreate.js';
import { Pool } from './pool.js';
import { repaired } from './repair.js';
import { load } from './schedules.js';
import { type SearchSettings, searchSettingsOf } from './state/search-settings.js';
import { Draft } from './state/draft.js';
import { Prices } from './state/prices.js';
import { SearchData } from './state/search-data.js';

const BLINK_RATE = 0.01;

/** Days from hotter drafts than this are too rough for set partitioning to choose. */
const POOL_BELOW_HEAT = 0.4;
/** Drafts that are turned down by less than this many temperatures still hold good days. */
const POOL_NEAR_MISS = 2;

/** Where windows are tight, a missing lender may fit only if many linked days' breaks move at once. */
const THOROUGH_WHILE_MISSING = 0.02;
const STEPS_PER_ROUND = 20;
const STEPS_PER_REPAIR = 400;

/** The heat, from 1 down to 0, that annealing starts and ends at. */
export type Cooling = [from: number, to: number];

/** Greedy insertion, then ruin and recreate under simulated annealing. One runs on each thread. */
export class Search {
  /** Since the last `startFrom`. */
  best: BestSoFar;
  iterations = 0;
  /** Only if set partitioning will read it. */
  readonly pool: Pool | undefined;

  private readonly settings: SearchSettings;
  private readonly draft: Draft;
  private readonly prices: Prices;
  private readonly inserter: Inserter;
  private readonly recreate: Recreate;
  private readonly moves: Moves;

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
    keepsPool = false,
  ) {
    const data = new SearchData(instance);
    const settings = (this.settings = searchSettingsOf(data));
    const draft = (this.draft = new Draft(data, random));
    const prices = (this.prices = new Prices(data, draft.assignment));
    const finder = new InsertionFinder(draft, prices, settings.nearLenders, random);
    this.inserter = new Inserter(draft, prices, finder, random);
    this.recreate = new Recreate(draft, prices, this.inserter, settings, random);
    this.moves = new Moves(draft, this.inserter, this.recreate, settings, random);
    this.pool = keepsPool ? new Pool(draft) : undefined;
    this.best = new BestSoFar(instance);
  }

  /** Begins again from as much of a schedule as fits, and greedily adds whoever it leaves out. */
  startFrom(schedule: Schedule): void {
    const { draft, inserter } = this;
    this.best = new BestSoFar(this.instance);
    draft.timer.effort.isHasty = false;
    load(draft, schedule, this.random);
    this.best.consider(draft);

    this.prices.reset();
    inserter.finder.blinkRate = 0;
    construct(draft, inserter);
    this.recreate.fillEmptyDays();
    draft.keep();
    this.best.offer(repaired(draft));
    inserter.finder.blinkRate = BLINK_RATE;
  }

  /** `onRound` is called every few iterations. */
  anneal([from, to]: Cooling, budget: Budget, onRound: () => void): void {
    const { draft, prices } = this;
    if (draft.data.servable.length === 0) return;
    const { hottest, coldest } = this.settings;
    const range = (prices.inflation * hottest) / coldest;
    const began = budget.kind === 'clock' ? performance.now() : 0;
    for (let steps = 0; ; steps += STEPS_PER_ROUND) {
      const progress =
        budget.kind === 'clock'
          ? (performance.now() - began) / 1000 / budget.seconds
          : steps / budget.iterations;
      if (!(progress >= 0 && progress < 1)) return this.pool?.endAnneal(this.best.schedule);
      const heat = to + (from - to) * (1 - progress);
      const temperature = draft.data.legScale * coldest * range ** heat;
      prices.setHeat(heat);
      for (let step = 0; step < STEPS_PER_ROUND; step++) {
        this.step(temperature, this.pool !== undefined && heat < POOL_BELOW_HEAT);
      }
      if (this.best.score.missing > 0 && steps % STEPS_PER_REPAIR === 0 && !draft.isSound) {
        this.best.offer(repaired(draft));
      }
      onRound();
    }
  }

  private step(temperature: number, isPooling: boolean): void {
    const { draft, prices } = this;
    const threshold = prices.costOf(draft) - temperature * Math.log(1 - this.random.next());
    draft.timer.effort.isHasty = !(
      draft.assignment.missing > 0 && this.random.chance(THOROUGH_WHILE_MISSING)
    );
    const isMade = this.moves.make(threshold);
    if (isMade) this.best.consider(draft);
    const cost = isMade ? prices.costOf(draft) : Infinity;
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
      this.pool?.add(changedDays.items[slot], planCost);
    }
  }
}
