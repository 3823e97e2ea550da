import { solve } from '../../solver/index.js';
import { example } from '../support/problems.js';

// The limits leave room for luck, so that only a weaker search fails them.
test.each([
  ['southern', 8000, 12, 1230],
  ['county-crowded', 6000, 79, Infinity],
])('%s reaches a stated value in %i iterations', async (name, iterations, prize, elapsed) => {
  const { plan } = await solve(example(name), { iterations, seed: 1, threads: 1 });
  expect(plan.status).toBe('feasible');
  expect(plan.prize).toBeGreaterThanOrEqual(prize);
  expect(plan.elapsed).toBeLessThanOrEqual(elapsed);
});
