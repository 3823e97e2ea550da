import type { Plan, Problem } from '../../solver/index.js';
import { publicValley } from './published.js';

/** `publicValley` with every rule and cost that a problem may have. Places are 5 km apart. */
export function pricedValley(): Problem {
  const { alternating: _, ...problem } = publicValley();
  const [school, farm, cabin] = problem.lenders;
  const [short, long, spare] = problem.runs;
  return {
    ...problem,
    currency: 'NOK',
    maxCost: 2 ** 33,
    break: { duration: 2, window: [18, 40], ifLongerThan: 8, places: ['km5', 'km2'] },
    distances: problem.travel.map((row) => row.map((periods) => 5000 * periods)),
    vehicles: [
      {
        id: 'van',
        depot: 'library',
        hours: [0, 60],
        maxWeek: 36,
        maxDistance: 90_500,
        costs: { period: 4000, kilometre: 900, day: 60_000 },
      },
      { id: 'bus', depot: 'branch', maxDistance: 15_000, costs: { period: 2917 } },
    ],
    hotels: [
      { id: 'inn', name: 'Valley Inn', place: 'km7', cost: 130_000 },
      { id: 'lodge', place: 'km9', cost: 90_000 },
    ],
    runs: [{ ...short, hours: [6, 50], maxDay: 30 }, { ...long, days: 3, travelDays: true }, spare],
    lenders: [
      {
        ...school,
        vehicles: ['van'],
        weekdayWindows: [
          {
            weekday: 3,
            windows: [
              [16, 17],
              [19, 20],
            ],
          },
          { weekday: 1, windows: [[10, 14]] },
        ],
      },
      farm,
      cabin,
    ],
    apart: [{ lenders: ['farm', 'cabin'], days: 2 }],
    groups: [{ id: 'upper', lenders: ['farm', 'cabin'], atLeast: 1, atMost: 2 }],
  };
}

/** A valid plan for it, with breaks that wait for their window, and a day of only driving. */
export function pricedPlan(): Plan {
  const school = () => ({ lender: 'school', start: 12, breakAfter: true, breakStart: 18 });
  return {
    format: 'bokbuss-plan/1',
    prize: 3,
    elapsed: 43,
    // Four days, 43 periods, 110 km and two nights.
    cost: 4 * 60_000 + 43 * 4000 + 110 * 900 + 130_000 + 90_000,
    distance: 110_000,
    runs: [
      { run: 'short', days: [{ start: 10, end: 22, stops: [school()] }] },
      {
        run: 'long',
        days: [
          { start: 10, end: 26, stops: [school(), { lender: 'cabin', start: 24 }], hotel: 'inn' },
          { start: 10, end: 12, stops: [], hotel: 'lodge' },
          { start: 14, end: 27, stops: [{ lender: 'farm', start: 18, breakAfter: true }] },
        ],
      },
    ],
  };
}
