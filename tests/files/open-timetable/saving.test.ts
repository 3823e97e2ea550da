import { editPlan, timetableOf } from '../../../solver/index.js';
import { timeBaseline } from '../../../src/files/open-timetable/baseline.js';
import { savingOf } from '../../../src/files/open-timetable/saving.js';
import { convert, ZIGZAG } from '../../support/timetables.js';

const { problem, today } = convert(ZIGZAG, { breakMinutes: 0 });
const baseline = timeBaseline(problem, today).plan;
const edited = (edit) => editPlan(problem, baseline, [edit]).plan;
const better = edited({ kind: 'move', lender: 'bru', run: 'buss-w1-mon' });
const ordersOf = ({ runs }) => runs.map(({ days }) => days[0].stops.map(({ lender }) => lender));

test("the baseline has today's days and order, without today's slack", () => {
  expect(ordersOf(baseline)).toEqual([['sor', 'nord', 'midt', 'topp'], ['bru']]);
  expect(timetableOf(problem, baseline).totals.idle).toBe(0);
  expect(savingOf(problem, baseline, today)).toMatchObject({ minutes: 0, timetableMinutes: 210 });
});

test('a saving says that it is an estimate, until it is not', () => {
  const saving = savingOf(problem, better, today);
  expect(saving).toMatchObject({
    minutes: 5 * (baseline.elapsed - better.elapsed),
    planDays: 1,
    baselineDays: 2,
  });
  expect(saving.message).toMatch(/would save .* every 2 weeks .* the same 5 lenders.*estimate/);
  expect(savingOf({ ...problem, travelIsEstimated: false }, better, today).message).not.toMatch(
    /estimate/,
  );
});

test('a plan that serves less, breaks a rule or has another cycle saves nothing', () => {
  const tight = { ...problem, vehicles: [{ ...problem.vehicles[0], maxDay: 6 }] };
  expect([
    savingOf(problem, edited({ kind: 'remove', lender: 'bru' }), today),
    savingOf(tight, better, today),
    savingOf({ ...problem, weeks: 4 }, better, today),
  ]).toMatchObject([
    { minutes: null, message: expect.stringContaining('1 lender fewer visits') },
    { minutes: null, message: expect.stringContaining('not valid'), baselineIsValid: false },
    { minutes: null, message: expect.stringContaining('every 4 weeks') },
  ]);
});

test("a day that the scenario has dropped still counts in today's plan", () => {
  const withoutTuesday = { ...problem, runs: problem.runs.slice(0, 1) };
  expect(savingOf(withoutTuesday, better, today)).toEqual(savingOf(problem, better, today));
});

test('a lender that the scenario has dropped counts on neither side', () => {
  const fewer = { ...problem, lenders: problem.lenders.filter(({ id }) => id !== 'bru') };
  const saving = savingOf(fewer, edited({ kind: 'remove', lender: 'bru' }), today);
  expect(saving).toMatchObject({
    minutes: 0,
    message: expect.stringContaining('1 lender since removed'),
  });
});

test('two routes on one day are taken in turn, and cast doubt on the saving', () => {
  const rows = ['10:00', '10:05', '10:30', '10:35'].map((arrival, index) => ({
    stop: `S${index}`,
    route: `R${index % 2}`,
    geoy: 60 + 0.2 * (index % 2),
    arrival,
    departure: `${arrival.slice(0, 3)}${Number(arrival.slice(3)) + 20}`,
  }));
  const muddle = convert(rows);
  const { plan } = timeBaseline(muddle.problem, muddle.today);
  expect(ordersOf(plan)).toEqual([['s0', 's2', 's1', 's3']]);
  expect(savingOf(muddle.problem, plan, muddle.today).message).toMatch(/cannot be kept on 1 day/);
});

test('a saving counts the lenders moved, and gives kilometres and cost where there are any', () => {
  expect(savingOf({ ...problem, distances: undefined }, better, today)).toMatchObject({
    lendersOnNewDay: 1,
    metres: null,
    cost: null,
  });
  const priced = {
    ...problem,
    currency: 'NOK',
    distances: problem.travel.map((row) => row.map((periods) => 4000 * periods)),
    vehicles: [{ ...problem.vehicles[0], costs: { period: 0, kilometre: 500, day: 100_000 } }],
  };
  const { drivingMinutes, metres, cost, details } = savingOf(
    priced,
    editPlan(priced, better, []).plan,
    today,
  );
  expect([metres, cost]).toEqual([800 * drivingMinutes, 100_000 + 400 * drivingMinutes]);
  expect(details.message).toMatch(
    /^It gives 1 of 5 lenders a new day \(20%\).* km (less|more), and costs [\d,]+ NOK less\.$/,
  );
});
