import { readCases } from '../../bench/cases.js';
import { canExpress } from '../../bench/peers/pyvrp.js';
import { bruteForce } from '../support/brute-force.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';
import { scratchFolder } from '../support/process.js';

const folder = scratchFolder();
folder.write(
  'team.txt',
  '4 1 2 1\n0 0\n0 0 0 0 0 0 0 0 50\n1 1 1 2 7 1 1 1 5 9\n2 0 0.29 1 3 1 2 1 2 0 40\n',
);
folder.write('tour.txt', '3\n0 2 4\n3 1 3\n5 3 1\n0 60\n30 40\n10 12\n');
folder.write('valley.json', valleyProblem());
folder.write('valley.plan.json', valleyPlan());
folder.write('best-known.csv', 'instance,runs,best_known_prize\r\nteam,2,10\r\n');
folder.write('optimal.csv', 'instance,optimal_elapsed\ntour,25\n');

test('a folder gives its problems, with their best-known values', async () => {
  const cases = await readCases(folder.path, { runCounts: [1, 2] });
  expect(cases.map(({ name, best, problem }) => [name, best, canExpress(problem)])).toEqual([
    ['team/1', undefined, true],
    ['team/2', { prize: 10 }, true],
    ['tour', { prize: 0, elapsed: 25 }, true],
    ['valley', undefined, false],
  ]);
});

test('TOPTW times are hundredths, with travel rounded down', async () => {
  const [{ problem }] = await readCases(folder.path, { only: ['team'], runCounts: [2] });
  expect(problem).toMatchObject({
    dayLength: 5000,
    runs: [{ optional: true }, { optional: true }],
  });
  expect(problem.travel[0]).toEqual([0, 141, 29]);
  expect(problem.lenders[0]).toMatchObject({ duration: 200, prize: 7, windows: [[500, 900]] });
});

test('a TSPTW tour starts freely and pays for waiting', async () => {
  const [{ problem }] = await readCases(folder.path, { only: ['tour'], runCounts: [1] });
  expect(bruteForce(problem)).toMatchObject({ prize: 0, elapsed: 25 });
});

test('a name that matches nothing is refused', async () => {
  await expect(readCases(folder.path, { only: ['tour', 'x'], runCounts: [1] })).rejects.toThrow(
    'holds no problem x',
  );
});
