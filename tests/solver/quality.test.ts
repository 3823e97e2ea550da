import { solve } from '../../solver/index.js';
import { example } from '../support/problems.js';

/** Four optional runs, and more lenders than fit, with prizes from 1 to 19. */
function prizeAlone() {
  const { runs, lenders, ...problem } = example('southern');
  return {
    ...problem,
    runs: runs.slice(0, 4).map((run) => ({ ...run, optional: true })),
    lenders: lenders.map(({ id, place, duration, windows }, index) => {
      return { id, place, duration, windows, optional: true, prize: 1 + ((index * 7) % 19) };
    }),
  };
}

// The limits leave room for luck, so that only a weaker search fails them.
test.each([
  ['southern', 8000, 12, 1225, example('southern')],
  ['county', 20_000, 36, 2405, example('county')],
  ['county-crowded', 15_000, 81, Infinity, example('county-crowded')],
  ['prize alone', 6000, 675, Infinity, prizeAlone()],
])('%s reaches a stated value in %i iterations', async (_, iterations, prize, elapsed, problem) => {
  const { plan } = await solve(problem, { iterations, seed: 1, threads: 1 });
  expect(plan.status).toBe('feasible');
  expect(plan.prize).toBeGreaterThanOrEqual(prize);
  expect(plan.elapsed).toBeLessThanOrEqual(elapsed);
});
