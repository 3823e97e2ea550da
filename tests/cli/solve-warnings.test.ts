import { roadProblem } from '../support/problems.js';
import { bokbuss, scratchFolder } from '../support/process.js';

const folder = scratchFolder();

test('likely mistakes go to standard error, and the problem is still solved', async () => {
  const problem = roadProblem();
  problem.places.forEach((place) => Object.assign(place, { lat: 60, lon: 9 }));
  Object.assign(problem.places[2], { lat: 9, lon: 60 });
  problem.travel = problem.travel.map((row) => row.map(() => 0));
  const file = folder.write('slips.json', problem);
  const { status, stderr } = await bokbuss('solve', file, '--iterations', '10', '--threads', '1');
  expect(stderr).toContain('warning: Latitude and longitude seem swapped at "km2" (lat 9, lon 60)');
  expect(stderr).toContain('warning: Every travel time between "km0", "km1"');
  expect(status).toBe(0);
});
