import {
  diagnose,
  editPlan,
  findFits,
  type Plan,
  type Problem,
  whyUnserved,
} from '../../solver/index.js';
import { Random } from '../../solver/model/random.js';
import { withNewLenders } from './new-lenders.js';

export const CALLS = 40;

interface Move {
  lender: string;
  run: string;
  day: number;
}

/** How long each question takes. The first call is among those timed, before the JIT has warmed. */
export function responseTable(problem: Problem, plan: Plan): string[] {
  const fortnight = problem.weeks % 2 === 0 ? 2 : problem.weeks;
  const questions: [name: string, target: string, ask: (seed: number) => unknown][] = [
    [
      'Where a new lender fits',
      '200',
      (seed) => findFits(withNewLenders(problem, 1, seed), plan, 'new-1'),
    ],
    [
      'Where a fortnightly one fits',
      '200',
      (seed) => findFits(withNewLenders(problem, 1, seed, fortnight), plan, 'new-1'),
    ],
    [
      'Remove a visit',
      '200',
      (seed) =>
        editPlan(problem, plan, [{ kind: 'remove', lender: randomMove(plan, seed).lender }]),
    ],
    [
      'Move a visit to any day, valid or not',
      '200',
      (seed) => editPlan(problem, plan, [{ kind: 'move', ...randomMove(plan, seed) }]),
    ],
    [
      'Why a fortnightly lender is unserved',
      '–',
      (seed) => whyUnserved(withNewLenders(problem, 1, seed, fortnight), plan, 'new-1'),
    ],
    ['Why there is no plan', '1,000', () => diagnose(problem)],
  ];
  return [
    `| Question (${CALLS} calls) | Target, ms | First | Median | Slowest |`,
    '| --- | --: | --: | --: | --: |',
    ...questions.map(([name, target, ask]) => {
      const times = Array.from({ length: CALLS }, (_, seed) => {
        const began = performance.now();
        ask(seed);
        return performance.now() - began;
      });
      return timingRow(name, target, times);
    }),
  ];
}

export function randomMove(plan: Plan, seed: number): Move {
  const served = plan.runs.flatMap(({ days }) => days.flatMap(({ stops }) => stops));
  const random = new Random(seed);
  const { run, days } = random.pick(plan.runs);
  return { lender: random.pick(served).lender, run, day: 1 + random.below(days.length) };
}

export function timingRow(name: string, target: string, times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const figures = [times[0], sorted[CALLS / 2], sorted[CALLS - 1]].map(Math.round);
  return `| ${[name, target, ...figures].join(' | ')} |`;
}
