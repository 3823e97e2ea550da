import type { Break, Problem, Window } from '../../solver/index.js';
import type { Random } from '../../solver/model/random.js';
import { breakWindowFaults } from '../../solver/parse/hours-faults.js';
import { bruteForce } from './brute-force.js';

/** A tiny problem with costs, hours, a break by the clock, and R13 to R17, each now and then. */
export function withServiceRules(plain: Problem, random: Random): Problem {
  const { dayLength, places, weeks } = plain;
  const between = (min: number, max: number) => min + random.below(max - min + 1);
  const maybe = <Fields>(chance: number, fields: Fields) => (random.chance(chance) ? fields : {});
  const someOf = (items: { id: string }[]) => {
    const kept = random.pick(items);
    return items.filter((item) => item === kept || random.chance(0.6)).map(({ id }) => id);
  };
  const hours = (): Window => [between(0, 4), dayLength - between(-1, 4)];
  const window = (): Window => {
    const earliest = between(0, dayLength - 6);
    return [earliest, earliest + random.pick([0, 2, 4, 8, 12])];
  };
  const [hasDistances, hasCosts] = [random.chance(0.7), random.chance(0.7)];
  const weekdays = plain.runs.flatMap(({ weekday, days = 1 }) => [weekday, weekday + days - 1]);
  const duration = between(0, 3);
  const opens = between(3, 9);
  const rest: Break = {
    duration,
    ...(random.chance(0.6)
      ? { window: [opens, opens + between(0, 5)] }
      : { tolerance: between(0, 3) }),
    ...maybe(0.5, { ifLongerThan: between(2, 11) }),
    ...maybe(0.35, { places: someOf(places) }),
  };
  const group = (id: string) => {
    const lenders = someOf(plain.lenders).slice(-3);
    const atLeast = between(0, lenders.length);
    const compulsory = plain.lenders.filter((each) => !each.optional && lenders.includes(each.id));
    const atMost =
      Math.max(atLeast, compulsory.length - Number(random.chance(0.1))) + random.pick([0, 0, 1]);
    return { id, lenders, ...maybe(0.6, { atLeast }), ...maybe(0.7, { atMost }) };
  };

  const problem: Problem = {
    ...plain,
    ...maybe(0.6, { break: rest }),
    ...(hasDistances && {
      distances: plain.travel.map((row, from) =>
        row.map((time, to) =>
          from === to || time === null ? time : 400 * time + between(0, 1500),
        ),
      ),
    }),
    vehicles: plain.vehicles.map((vehicle) => ({
      ...vehicle,
      ...maybe(0.35, { hours: hours() }),
      ...maybe(0.35, { maxWeek: between(7, 26) }),
      ...maybe(hasDistances ? 0.35 : 0, { maxDistance: between(2500, 8000) }),
      ...maybe(hasCosts ? 0.9 : 0, {
        costs: {
          ...maybe(0.8, { period: random.pick([0, 2, 7, 30, 4000]) }),
          ...maybe(hasDistances ? 0.8 : 0, { kilometre: random.pick([1, 9, 50, 900]) }),
          ...maybe(0.6, { day: random.pick([5, 100, 6000]) }),
        },
      }),
    })),
    ...(plain.hotels && {
      hotels: plain.hotels.map((hotel) => ({
        ...hotel,
        ...maybe(hasCosts ? 0.7 : 0, { cost: between(0, 200) }),
      })),
    }),
    runs: plain.runs.map((run) => ({
      ...run,
      ...maybe(0.15, { hours: hours() }),
      ...maybe(0.15, { maxDay: between(6, 14) }),
      ...maybe(run.days ? 0.5 : 0.05, { travelDays: true }),
      ...maybe(0.3, { optional: true }),
    })),
    lenders: plain.lenders.map((lender) => ({
      ...lender,
      ...maybe(0.3, { optional: true }),
      ...maybe(0.12, { vehicles: someOf(plain.vehicles) }),
      ...maybe(0.25, {
        weekdayWindows: Array.from({ length: between(1, 3) }, () => ({
          weekday: random.pick(weekdays),
          windows: Array.from({ length: random.pick([1, 1, 2]) }, window),
        })),
      }),
    })),
    ...maybe(0.3, {
      apart: [
        {
          lenders: plain.lenders.slice(1, 3).map(({ id }) => id),
          days: random.pick([1, 1, 2, 3 * weeks, 7]),
        },
      ],
    }),
    ...maybe(0.4, { groups: ['g1', 'g2'].slice(random.below(2)).map(group) }),
  };
  if (breakWindowFaults(problem).length > 0) delete problem.break;
  if (!random.chance(0.35)) return problem;
  const cost = bruteForce(problem)?.cost ?? 100;
  return { ...problem, maxCost: Math.floor(cost * random.pick([0.5, 0.8, 0.99, 1])) };
}
