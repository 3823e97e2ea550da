import { roadProblem } from './problems.js';

/** Each run's vehicle, week, weekday and lenders. Every run sets out at 09:00. */
const RUNS = {
  'west-1': ['van', 1, 1, ['school', 'farm']],
  'west-2': ['van', 2, 1, ['school', 'shop']],
  'east-1': ['bus', 1, 1, ['chapel']],
  'east-2': ['bus', 2, 3, ['house']],
};
const KILOMETRES = { school: 1, farm: 2, shop: 3, chapel: 8, house: 7 };
export const DEPOTS = { van: 'library', bus: 'branch' };
export const LENDERS = Object.keys(KILOMETRES);

/** A fortnight for two depots, with its plan. Every lender is public. */
export function twoDepots({ without = [] as string[], vehicles = ['van', 'bus'] } = {}) {
  const runs = Object.entries(RUNS)
    .filter(([, [vehicle]]) => vehicles.includes(vehicle))
    .map(([id, [vehicle, week, weekday, lenders]]) => ({
      ...{ id, vehicle, week, weekday },
      lenders: lenders.filter((key) => !without.includes(key)),
    }));
  const keys = [...new Set(runs.flatMap(({ lenders }) => lenders))];
  const problem = roadProblem({
    name: 'Two depots',
    weeks: 2,
    depots: vehicles.map((id) => ({ id: DEPOTS[id], place: id === 'van' ? 'km0' : 'km9' })),
    vehicles: vehicles.map((id) => ({ id, depot: DEPOTS[id] })),
    runs: runs.map(({ id, vehicle, week, weekday }) => ({ id, vehicle, week, weekday })),
    lenders: keys.map((id) => ({
      ...{ id, place: `km${KILOMETRES[id]}`, duration: 2, public: true },
      everyWeeks: id === 'school' ? 1 : 2,
    })),
  });
  const plan = {
    format: 'bokbuss-plan/1',
    prize: 0,
    elapsed: 24 * runs.length,
    runs: runs.map(({ id, lenders }) => ({
      run: id,
      days: [
        {
          start: 12,
          end: 36,
          stops: lenders.map((lender, turn) => ({ lender, start: 18 + 6 * turn })),
        },
      ],
    })),
  };
  return { problem, plan, runs };
}
