import { comparePlans, editPlan } from '../../../solver/index.js';
import { valleyPlan, valleyProblem } from '../../support/problems.js';

const problem = valleyProblem();
const before = { problem, plan: valleyPlan() };
const edited = (...edits) => ({ problem, plan: editPlan(problem, valleyPlan(), edits).plan });

test('a lender is lost one way and gained the other', () => {
  const after = edited({ kind: 'remove', lender: 'cabin' });
  expect(comparePlans(before, after)).toMatchObject({
    gained: [],
    lost: ['cabin'],
    moved: [],
    sharedVisits: 3,
    prizeChange: -3,
    change: { service: -5, driving: 0 },
  });
  expect(comparePlans(after, before)).toMatchObject({ gained: ['cabin'], lost: [] });
});

test('a move to another depot shows in both depots’ hours', () => {
  const { moved, depots } = comparePlans(
    before,
    edited({ kind: 'move', lender: 'cabin', run: 'spare' }),
  );
  expect(moved).toMatchObject([{ lender: 'cabin', changes: ['time', 'vehicle', 'depot'] }]);
  expect(depots).toMatchObject([
    { depot: 'library', change: { service: -5 } },
    { depot: 'branch', change: { driving: 30, service: 5, break: 10, idle: 0, elapsed: 45 } },
  ]);
});

test.each([
  ['08:15', 0],
  ['08:16', 4],
  ['07:44', 4],
])('on a clock that starts at %s, %i visits have moved', (dayStart, count) => {
  const later = valleyProblem({ clock: { dayStart, periodMinutes: 5 } });
  expect(comparePlans(before, { problem: later, plan: valleyPlan() }).moved).toHaveLength(count);
});
