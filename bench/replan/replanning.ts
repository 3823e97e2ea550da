import {
  comparePlans,
  type Plan,
  type Problem,
  solve,
  type SolveOptions,
} from '../../solver/index.js';
import { isValid } from '../verdict.js';
import { withNewLenders } from './new-lenders.js';

interface Study {
  problem: Problem;
  /** The best plan of `problem`. */
  plan: Plan;
  season: Problem;
  /** In minutes. */
  prices: number[];
  seeds: number;
  options: SolveOptions;
}

interface Outcome {
  valid: boolean;
  prize: number;
  minutes: number;
  moved: number;
  /** The share of the start's lenders that are still served, and have no visit moved. */
  kept: number;
}

/** Means over the seeds. Time lost is against the solve from nothing, whose prize may differ. */
export async function replanningTable(study: Study): Promise<string[]> {
  const { problem, season, prices, seeds } = study;
  const changes: [string, (seed: number) => Problem][] = [
    ['Other season', () => season],
    ['Five lenders added', (seed) => withNewLenders(problem, 5, seed)],
  ];
  const lines = [
    '| Change | Solve | Valid | Prize | Minutes | Minutes lost | Visits moved | Lenders kept | At worst |',
    '| --- | --- | --: | --: | --: | --: | --: | --: | --: |',
  ];
  for (const [change, problemFor] of changes) {
    let freshMinutes: number | undefined;
    for (const price of [undefined, ...prices]) {
      const outcomes: Outcome[] = [];
      for (let seed = 1; seed <= seeds; seed++)
        outcomes.push(await replan(study, problemFor(seed), price, seed));
      const mean = (key: keyof Outcome): number =>
        outcomes.reduce((sum, outcome) => sum + Number(outcome[key]), 0) / seeds;
      freshMinutes ??= mean('minutes');
      const cells = [
        change,
        price === undefined ? 'From nothing' : `${price} min a move`,
        `${Math.round(mean('valid') * seeds)} of ${seeds}`,
        mean('prize').toFixed(1),
        mean('minutes').toFixed(0),
        (mean('minutes') - freshMinutes).toFixed(0),
        mean('moved').toFixed(1),
        ...[mean('kept'), Math.min(...outcomes.map(({ kept }) => kept))].map(
          (share) => `${(100 * share).toFixed(1)}%`,
        ),
      ];
      lines.push(`| ${cells.join(' | ')} |`);
    }
  }
  return lines;
}

async function replan(
  study: Study,
  problem: Problem,
  price: number | undefined,
  seed: number,
): Promise<Outcome> {
  const periodMinutes = problem.clock?.periodMinutes ?? 1;
  const start =
    price === undefined ? {} : { startFrom: study.plan, movePrice: price / periodMinutes };
  const { plan } = await solve(problem, { ...study.options, ...start, seed });
  const { moved, lost } = comparePlans(study, { problem, plan });
  const stops = study.plan.runs.flatMap(({ days }) => days.flatMap((day) => day.stops));
  const upset = new Set([...lost, ...moved.map(({ lender }) => lender)]);
  return {
    valid: isValid(plan),
    prize: plan.prize,
    minutes: plan.elapsed * periodMinutes,
    moved: moved.length,
    kept: 1 - upset.size / new Set(stops.map(({ lender }) => lender)).size,
  };
}
