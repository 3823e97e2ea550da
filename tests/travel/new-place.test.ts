import { estimateLinks, neighboursOf, withPlace } from '../../src/travel/new-place.js';
import { example, roadProblem } from '../support/problems.js';

test('given times are rounded up and kept, and the rest go by the best link', () => {
  const problem = roadProblem();
  problem.travel[0][2] = null;
  const { travel } = withPlace(problem, 'new', [
    { index: 2, inward: 6, outward: 5 },
    { index: 5, inward: null, outward: 30 },
  ]);
  expect(travel.map((row) => row[10])).toEqual([null, 3, 2, 3, 4, 5, 6, 7, 8, 9, 0]);
  expect(travel[10]).toEqual([3, 2, 1, 2, 3, 6, 5, 6, 7, 8, 0]);
});

test('estimates for a county place that is left out are mostly within a fifth of its real times', () => {
  const county = example('county');
  const errors = county.places.flatMap((place, left) => {
    if (left % 10 !== 0) return [];
    const others = neighboursOf(county, place).filter(({ index }) => index !== left);
    const { travel } = withPlace(county, 'new', estimateLinks(county, others));
    return county.travel[left].flatMap((real, to) =>
      real ? Math.abs(travel.at(-1)[to] - real) / real : [],
    );
  });
  expect(errors.filter((error) => error <= 0.2).length / errors.length).toBeGreaterThan(0.75);
});
