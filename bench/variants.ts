import type { Problem } from '../solver/index.js';

/** In pence, taken by the vehicles in turn: a large bus, an electric van and a diesel van. */
const FLEET = [
  { hour: 3600, kilometre: 60, day: 9000 },
  { hour: 2400, kilometre: 15, day: 6000, range: 120_000 },
  { hour: 2700, kilometre: 30, day: 4000 },
];
const ROAD_FACTOR = 1.3;
const METRES_PER_DEGREE = 111_195;

/** The problem with mixed costs by the hour, kilometre and day, and a range on every third vehicle. */
export function priced(problem: Problem): Problem {
  const minutes = problem.clock?.periodMinutes ?? 1;
  return {
    ...problem,
    currency: 'GBP',
    distances: problem.distances ?? estimatedDistances(problem),
    vehicles: problem.vehicles.map((vehicle, index) => {
      const { hour, kilometre, day, range } = FLEET[index % FLEET.length];
      const costs = { period: Math.round((hour * minutes) / 60), kilometre, day };
      return { ...vehicle, costs, ...(range && { maxDistance: range }) };
    }),
  };
}

function estimatedDistances({ places }: Problem): number[][] {
  return places.map(({ lat = 0, lon = 0 }) =>
    places.map((to) => {
      const [north, east] = [(to.lat ?? 0) - lat, (to.lon ?? 0) - lon];
      const narrowing = Math.cos(((lat + north / 2) * Math.PI) / 180);
      return Math.round(ROAD_FACTOR * METRES_PER_DEGREE * Math.hypot(north, east * narrowing));
    }),
  );
}

/** The problem without its break, and with days that are shorter by as much. */
export function withoutBreak({ break: rule, ...problem }: Problem): Problem {
  const shorter = (limit?: number): number | undefined => limit && limit - (rule?.duration ?? 0);
  return {
    ...problem,
    vehicles: problem.vehicles.map((vehicle) => ({
      ...vehicle,
      maxDay: shorter(vehicle.maxDay),
      maxAverageDay: shorter(vehicle.maxAverageDay),
    })),
  };
}

/** Twelve weeks of optional runs, Monday to Saturday, for lenders every 2, 3 and 4 weeks in turn. */
export function longCycle(problem: Problem): Problem {
  return {
    ...problem,
    weeks: 12,
    alternating: undefined,
    lenders: problem.lenders
      .filter(({ runs }) => !runs)
      .map((lender, index) => ({ ...lender, everyWeeks: 2 + (index % 3) })),
    runs: problem.vehicles.flatMap(({ id: vehicle }) =>
      Array.from({ length: 12 * 6 }, (_, day) => {
        const [week, weekday] = [1 + Math.floor(day / 6), 1 + (day % 6)];
        return { id: `${vehicle}-${week}-${weekday}`, vehicle, week, weekday, optional: true };
      }),
    ),
  };
}
