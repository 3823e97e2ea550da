import {
  diagnose,
  editPlan,
  findFits,
  type Plan,
  type PlanEdit,
  type Problem,
  whyUnserved,
} from '../../solver/index.js';
import { Random } from '../../solver/model/random.js';
import { withNewLenders } from './new-lenders.js';

const CALLS = 40;

/** How long each question takes. The first call is among those timed, before the JIT has warmed. */
export function responseTable(problem: Problem, plan: Plan): string[] {
  const served = plan.runs.flatMap(({ days }) => days.flatMap(({ stops }) => stops));
  const randomMove = (seed: number): PlanEdit => {
    const random = new Random(seed);
    const { run, days } = random.pick(plan.runs);
    return {
      kind: 'move',
      lender: random.pick(served).lender,
      run,
      day: 1 + random.below(days.length),
    };
  };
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
        editPlan(problem, plan, [{ kind: 'remove', lender: new Random(seed).pick(served).lender }]),
    ],
    [
      'Move a visit to any day, valid or not',
      '200',
      (seed) => editPlan(problem, plan, [randomMove(seed)]),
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
      const sorted = times.toSorted((a, b) => a - b);
      const figures = [times[0], sorted[CALLS / 2], sorted[CALLS - 1]].map(Math.round);
      return `| ${[name, target, ...figures].join(' | ')} |`;
    }),
  ];
}
