import type { Problem } from '../../solver/index.js';
import { Random } from '../../solver/model/random.js';

/** The problem with compulsory lenders added, each at the place and hours of a random one that it has. */
export function withNewLenders(
  problem: Problem,
  count: number,
  seed: number,
  everyWeeks?: number,
): Problem {
  const random = new Random(seed);
  const models = problem.lenders.filter((lender) => !lender.optional && !lender.everyWeeks);
  const added = Array.from({ length: count }, (_, index) => {
    const { place, duration, windows } = random.pick(models);
    return { id: `new-${index + 1}`, place, duration, windows, everyWeeks };
  });
  return { ...problem, lenders: [...problem.lenders, ...added] };
}
