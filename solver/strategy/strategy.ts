import { estimateArcCount } from '../milp/arc-model/scope.js';
import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import type { Cooling } from '../search/search.js';
import type { Purse } from './purse.js';
import type { Rounds } from './rounds.js';

/** The steps that use HiGHS. The benchmark leaves them out one by one, to show what each gains. */
export const MILP_STEPS = ['set-partitioning', 'arc-model', 'bound'] as const;
export type MilpStep = (typeof MILP_STEPS)[number];

const TINY_ARC_COUNT = 600;
const SMALL_LENDER_COUNT = 40;
const POOL_SIZE = 20_000;

/** Shares a solve's time out between the search, polishing and the bound. */
export class Strategy {
  constructor(
    private readonly instance: Instance,
    private readonly rounds: Rounds,
    private readonly purse: Purse,
    private readonly steps: readonly MilpStep[],
  ) {}

  async run(start: Schedule): Promise<void> {
    const { instance, rounds, purse } = this;
    await rounds.run('constructing', () => ({ kind: 'construct', schedule: start }));
    if (instance.lenders.length <= SMALL_LENDER_COUNT) {
      await this.anneal([1, 0], Math.min(purse.left / 4, instance.lenders.length / 40));
      if (estimateArcCount(instance) <= TINY_ARC_COUNT) await this.solveWhole(purse.left / 3);
      await this.bound(purse.left / 2);
    }
    await this.anneal([1, 0], purse.left * 0.7);
    await this.partition(purse.left * 0.25);
    await this.polish(purse.left * 0.15);
    await this.bound(purse.left * 0.2);
    await this.anneal([0.4, 0], purse.left, rounds.best);
  }

  private get isOver(): boolean {
    return this.purse.left === 0 || this.rounds.standings.isSettled;
  }

  private uses(step: MilpStep): boolean {
    return !this.isOver && this.rounds.hasHighs && this.steps.includes(step);
  }

  private async anneal(cooling: Cooling, seconds: number, schedule?: Schedule): Promise<void> {
    if (this.isOver) return;
    const budget = this.purse.take(seconds);
    await this.rounds.run('improving', () => ({ kind: 'anneal', schedule, cooling, budget }));
  }

  private async partition(seconds: number): Promise<void> {
    if (!this.uses('set-partitioning')) return;
    const { rounds } = this;
    const count = Math.ceil(POOL_SIZE / rounds.threads);
    const shares = await rounds.run('polishing', () => ({ kind: 'share-pool', count }));
    const pool = shares.flatMap((share) => share.pool ?? []);
    const budget = this.purse.take(seconds);
    await rounds.run('polishing', (thread) =>
      thread === 0
        ? { kind: 'set-partitioning', schedule: rounds.best, pool, budget }
        : { kind: 'anneal', schedule: rounds.best, cooling: [0.4, 0], budget },
    );
  }

  private async polish(seconds: number): Promise<void> {
    if (this.uses('arc-model')) await this.besideSearch('arc-model', seconds);
  }

  private async solveWhole(seconds: number): Promise<void> {
    if (!this.uses('arc-model')) return;
    const budget = this.purse.take(seconds);
    await this.rounds.run('bounding', (thread) =>
      thread === 0
        ? { kind: 'whole-arc-model', schedule: this.rounds.best, budget }
        : { kind: 'share-pool', count: 0 },
    );
  }

  private async bound(seconds: number): Promise<void> {
    if (!this.uses('bound') || this.rounds.standings.score.missing > 0) return;
    await this.besideSearch('bound', seconds);
  }

  private async besideSearch(kind: 'arc-model' | 'bound', seconds: number): Promise<void> {
    const budget = this.purse.take(seconds);
    const schedule = this.rounds.best;
    await this.rounds.run(kind === 'bound' ? 'bounding' : 'polishing', (thread) =>
      thread === 0
        ? { kind, schedule, budget }
        : { kind: 'anneal', schedule, cooling: [0.4, 0], budget },
    );
  }
}
