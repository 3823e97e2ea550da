import { checkPlan, editPlan, InputError } from '../../../solver/index.js';
import { Random } from '../../../solver/model/random.js';
import { bruteForce } from '../../support/brute-force.js';
import {
  example,
  paperPlan,
  roadProblem,
  valleyPlan,
  valleyProblem,
} from '../../support/problems.js';
import { tinyProblem } from '../../support/tiny-problem.js';

const NO_PLAN = { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] };
const add = (lender, run, more = {}) => ({ kind: 'add', lender, run, ...more });
const move = (lender, run, more = {}) => ({ kind: 'move', lender, run, ...more });
const remove = (lender) => ({ kind: 'remove', lender });
const daysOf = (plan, id) => plan.runs.find(({ run }) => run === id)?.days;
const orderOf = (day) => day.stops.map(({ lender }) => lender);

test('a removed visit shortens its day, and the unlinked day keeps its times', () => {
  const { plan, violations } = editPlan(valleyProblem(), valleyPlan(), [remove('cabin')]);
  expect(violations).toEqual([]);
  expect(plan).toMatchObject({ status: 'feasible', prize: 0, unserved: [{ lender: 'cabin' }] });
  expect(plan.elapsed).toBeLessThan(valleyPlan().elapsed);
  expect(daysOf(plan, 'long')[1]).toEqual(daysOf(valleyPlan(), 'long')[1]);
  expect(daysOf(plan, 'short')[0].stops[0].start).toBe(12);
});

test('a repeating lender is added to all its days, at one time', () => {
  const problem = valleyProblem();
  problem.lenders.push({ id: 'shop', place: 'km3', duration: 1, everyWeeks: 1 });
  const { plan, violations } = editPlan(problem, valleyPlan(), [add('shop', 'short')]);
  expect(violations).toEqual([]);
  expect(orderOf(daysOf(plan, 'long')[0])).toContain('shop');

  const lenders = orderOf(daysOf(plan, 'short')[0]).toReversed();
  const turned = editPlan(problem, plan, [{ kind: 'reorder', run: 'short', lenders }]);
  expect(orderOf(daysOf(turned.plan, 'long')[0]).filter((id) => id !== 'cabin')).toEqual(lenders);
  expect(turned.violations.filter(({ rule }) => rule === 'R8')).toEqual([]);
});

test('a change of hotel times the days on both sides', () => {
  const problem = valleyProblem();
  problem.hotels[1].place = 'km6';
  const edits = [{ kind: 'hotel', run: 'long', hotel: 'lodge' }];
  const { plan, violations } = editPlan(problem, valleyPlan(), edits);
  expect(violations).toEqual([]);
  expect(daysOf(plan, 'long')[0].hotel).toBe('lodge');
  expect(plan.elapsed).toBe(10 + 13 + 10);
});

test('a missed window is the moved lender’s, and is missed by as little as can be', () => {
  const problem = roadProblem();
  problem.lenders[0].windows = [[2, 2]];
  problem.lenders[1].windows = [[5, 6]];
  const first = editPlan(problem, NO_PLAN, [add('school', 'monday')]).plan;
  const { plan, violations } = editPlan(problem, first, [add('farm', 'monday', { position: 2 })]);
  expect(plan.status).toBe('invalid');
  expect(violations).toMatchObject([{ rule: 'R3', lender: 'farm', actual: 9, limit: 6 }]);
});

test('a day that is too long, or has no way, is still timed', () => {
  const edits = [add('school', 'monday'), add('farm', 'monday', { position: 2 })];
  const short = roadProblem({ vehicles: [{ id: 'van', depot: 'library', maxDay: 12 }] });
  expect(editPlan(short, NO_PLAN, edits).violations).toMatchObject([
    { rule: 'R4', actual: 16, limit: 12 },
  ]);
  const cut = roadProblem();
  cut.travel[2][5] = null;
  expect(editPlan(cut, NO_PLAN, edits).violations).toMatchObject([{ rule: 'R2', lender: 'farm' }]);
});

test('a lender that the problem has lost is left out', () => {
  const problem = valleyProblem();
  problem.lenders.pop();
  expect(editPlan(problem, valleyPlan(), []).plan).toMatchObject({ status: 'feasible', prize: 0 });
});

test.each([
  [[remove('frm')], 'edits[0].lender: is not the id of any lender; did you mean "farm"?'],
  [[move('farm', 'long', { day: 3 })], 'is not a day of run "long", which has 2 days'],
  [[move('farm', 'short', { position: 3 })], 'must be at most 2'],
  [[add('farm', 'short')], 'is already served by run "long"'],
  [[{ kind: 'hotel', run: 'short', hotel: 'inn' }], 'is not a night of run "short"'],
  [[{ kind: 'reorder', run: 'long', lenders: ['cabin', 'cabin'] }], '"school", "cabin"'],
  [
    [move('farm', 'short'), remove('farm')],
    'removing lender "farm" contradicts edits[0], moving lender "farm" to run "short"',
  ],
  [[move('cabin', 'short')], 'contradicts the pin of lender "cabin" to Monday of week 2'],
])('faulty edit %# is refused', (edits, message) => {
  const problem = valleyProblem({ pins: [{ kind: 'day', lender: 'cabin', week: 2, weekday: 1 }] });
  const plan = valleyPlan();
  expect(() => editPlan(problem, plan, edits)).toThrow(message);
  expect(plan).toEqual(valleyPlan());
});

test('a pinned run stays as it is when a linked day changes, and cannot be edited', () => {
  const [short] = valleyPlan().runs;
  const problem = valleyProblem({ pins: [{ kind: 'run', ...short }] });
  const { plan, violations } = editPlan(problem, valleyPlan(), [remove('cabin')]);
  expect([violations, plan.runs[0]]).toEqual([[], short]);
  expect(() => editPlan(problem, valleyPlan(), [move('cabin', 'short')])).toThrow('the pin of run');
});

test('any lender of the paper’s plan can be taken out and put back at no cost', () => {
  const problem = example('drammen');
  for (const { run, days } of paperPlan().runs) {
    for (const { lender } of days[0].stops) {
      const { plan } = editPlan(problem, paperPlan(), [move(lender, run)]);
      expect(plan).toMatchObject({ status: 'feasible', elapsed: 301 });
    }
  }
});

test('random edits always give a drivable plan that lists its violations', () => {
  let made = 0;
  for (let seed = 0; seed < 150; seed++) {
    const problem = tinyProblem(seed, { maxLenders: 5, pins: seed % 5 === 0 });
    const random = new Random(seed);
    let plan = bruteForce(problem)?.plan ?? NO_PLAN;
    for (let step = 0; step < 8; step++) {
      const run = random.pick(problem.runs);
      const where = {
        day: 1 + random.below(run.days ?? 1),
        position: random.pick([1, 2, undefined]),
      };
      const edit = random.pick([add, move, move, remove])(
        random.pick(problem.lenders).id,
        run.id,
        where,
      );
      let edited;
      try {
        edited = editPlan(problem, plan, [edit]);
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      plan = edited.plan;
      made++;
      expect(edited.violations).toEqual(checkPlan(problem, plan));
      const undrivable = edited.violations.filter(
        ({ rule, limit }) => rule === 'R12' || (rule === 'R2' && limit !== undefined),
      );
      expect({ seed, undrivable }).toEqual({ seed, undrivable: [] });
    }
  }
  expect(made).toBeGreaterThan(300);
});
