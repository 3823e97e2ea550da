import { clockTime, timetableOf } from '../../../solver/index.js';
import { valleyPlan, valleyProblem } from '../../support/problems.js';

test.each([
  [{ dayStart: '08:00', periodMinutes: 5 }, 20, '09:40'],
  [{ dayStart: '22:30', periodMinutes: 10 }, 16, '01:10+1d'],
  [undefined, 61, '01:01'],
  [undefined, -10, '23:50-1d'],
])('on clock %j, period %d is %s', (clock, period, time) => {
  expect(clockTime(clock, period)).toBe(time);
});

test('a second day starts from the hotel, on the next weekday', () => {
  const plan = valleyPlan();
  plan.runs.reverse();
  const { runs, totals } = timetableOf(valleyProblem(), plan);
  expect(runs.map(({ run }) => run)).toEqual(['short', 'long']);
  expect(runs[1].days[0]).toMatchObject({ hotel: 'inn', lastTravel: 1 });
  expect(runs[1].days[1]).toMatchObject({
    day: 2,
    week: 2,
    weekday: 2,
    visits: [{ lender: 'farm', travel: 2, arrival: 2, start: 3, end: 5, breakAfter: true }],
    break: { start: 5, end: 7 },
    hotel: null,
  });
  expect(totals).toEqual({ elapsed: 37, driving: 18, service: 11, break: 6, idle: 2 });
});

test('what the problem does not know is laid out as null', () => {
  const days = [{ start: 5, end: 2, stops: [{ lender: 'x', start: 1 }], hotel: 'y' }];
  const { runs } = timetableOf(valleyProblem(), { ...valleyPlan(), runs: [{ run: 'z', days }] });
  expect(runs).toMatchObject([
    { vehicle: null, days: [{ week: null, lastTravel: null, visits: [{ travel: null }] }] },
  ]);
});
