import { checkPlan, type Problem } from '../../../../solver/index.js';
import { compile } from '../../../../solver/model/compile.js';
import { NONE } from '../../../../solver/model/instance.js';
import { Random } from '../../../../solver/model/random.js';
import { toPlan } from '../../../../solver/model/to-plan.js';
import { timeRoutes } from '../../../../solver/rules/timing/time-routes.js';
import { bruteForceTiming } from '../../../support/brute-force-timing.js';

/** Mondays of one van, with weekly, fortnightly and one-off lenders, and an order for each day. */
function linkedDays(seed: number, byTheClock = false) {
  const random = new Random(seed);
  const between = (min: number, max: number) => min + random.below(max - min + 1);
  const weeks = random.pick([1, 2, 2, 2, 3, 4]);
  const dayLength = between(16, 30);
  const places = ['a', 'b', 'c', 'd'];
  const window = (): [number, number] => {
    const earliest = between(0, dayLength - 4);
    return [earliest, earliest + between(0, 9)];
  };
  const orders: string[][] = Array.from({ length: weeks }, () => []);
  const lenders = Array.from({ length: between(weeks + 1, weeks + 4) }, (_, index) => {
    const repeats = index === 0 || (index < 3 && random.chance(0.6));
    const everyWeeks = !repeats ? weeks : weeks === 4 && index > 0 ? 2 : 1;
    const rank = random.next();
    for (let week = random.below(everyWeeks); week < weeks; week += everyWeeks) {
      const share = repeats && random.chance(0.9) ? rank : random.next();
      orders[week].splice(Math.floor(share * (orders[week].length + 1)), 0, `l${index}`);
    }
    return {
      id: `l${index}`,
      place: random.pick(places),
      duration: between(0, 3),
      everyWeeks,
      ...(random.chance(0.4) && { windows: Array.from({ length: between(1, 3) }, window) }),
    };
  });
  const leg = () => (random.chance(0.01) ? null : between(0, 4));
  const problem: Problem = {
    format: 'bokbuss-problem/1',
    name: 'Linked days',
    weeks,
    dayLength,
    ...(random.chance(0.8) && { break: { duration: between(0, 3), tolerance: between(0, 1) } }),
    places: places.map((id) => ({ id })),
    travel: places.map((from) => places.map((to) => (from === to ? 0 : leg()))),
    depots: [{ id: 'depot', place: 'a' }],
    vehicles: [{ id: 'van', depot: 'depot', maxDay: between(dayLength - 8, dayLength) }],
    runs: orders.map((_, week) => ({ id: `r${week}`, vehicle: 'van', week: week + 1, weekday: 1 })),
    lenders,
  };
  if (!byTheClock) return { problem, orders };

  const opens = between(3, dayLength - 8);
  problem.break = {
    duration: between(0, 3),
    ...(random.chance(0.6)
      ? { window: [opens, opens + between(0, 6)] }
      : { tolerance: between(0, 2) }),
    ...(random.chance(0.5) && { ifLongerThan: between(4, 16) }),
    ...(random.chance(0.4) && { places: places.filter(() => random.chance(0.7)) }),
  };
  for (const run of problem.runs) {
    if (random.chance(0.5)) run.hours = [between(0, 5), dayLength - between(0, 4)];
    if (random.chance(0.2)) run.maxDay = between(10, dayLength);
  }
  for (const lender of problem.lenders.filter(() => random.chance(0.15)))
    lender.weekdayWindows = [1, 1, 2].map((weekday) => ({ weekday, windows: [window()] }));
  return { problem, orders };
}

function time(problem: Problem, orders: string[][], cutoff?: number) {
  const instance = compile(problem);
  const routes = orders.map((order, day) => ({
    day,
    from: 0,
    to: 0,
    lenders: order.map((id) => instance.lenders.findIndex((lender) => lender.id === id)),
  }));
  if (instance.lenders.some((lender) => lender.patterns.length === 0)) return null;
  const schedule = timeRoutes(instance, routes, cutoff)?.map((timing, day) => ({
    ...timing,
    lenders: routes[day].lenders,
    hotel: NONE,
  }));
  return schedule ? toPlan(problem, instance, schedule) : null;
}

test.each([false, true])(
  'linked days are timed as brute force times them (by the clock: %s)',
  (byTheClock) => {
    let timeable = 0;
    for (let seed = 1; seed <= Number(process.env.SEEDS ?? 1000); seed++) {
      const { problem, orders } = linkedDays(seed, byTheClock);
      const maxDay = problem.vehicles[0].maxDay ?? Infinity;
      const routes = problem.runs.map((run, week) => ({
        from: 'a',
        to: 'a',
        maxDay: Math.min(maxDay, run.maxDay ?? maxDay),
        hours: run.hours,
        weekday: 1,
        lenders: orders[week],
      }));
      const plan = time(problem, orders);
      expect([seed, plan?.elapsed ?? null]).toEqual([seed, bruteForceTiming(problem, routes)]);
      if (!plan) continue;
      timeable++;
      expect([seed, checkPlan(problem, plan)]).toEqual([seed, []]);
      expect(time(problem, orders, plan.elapsed)).toBeNull();
      expect(time(problem, orders, plan.elapsed + 1)?.elapsed).toBe(plan.elapsed);
    }
    expect(timeable).toBeGreaterThan(200);
  },
);

test('periods a thousandth as long give a valid timing that is no longer', () => {
  for (let seed = 1; seed <= 300; seed++) {
    const { problem, orders } = linkedDays(seed);
    const coarse = time(problem, orders);
    if (!coarse) continue;
    const fine: Problem = JSON.parse(JSON.stringify(problem), (key, value) =>
      typeof value === 'number' && !/week/i.test(key) ? value * 1000 : value,
    );
    const plan = time(fine, orders);
    expect(plan?.elapsed).toBeLessThanOrEqual(coarse.elapsed * 1000);
    expect(plan && checkPlan(fine, plan)).toEqual([]);
  }
});
