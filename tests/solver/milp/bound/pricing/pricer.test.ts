import { Pricer } from '../../../../../solver/milp/bound/pricing/pricer.js';
import { classifyDays } from '../../../../../solver/milp/bound/relaxation/day-classes.js';
import { StepCounter } from '../../../../../solver/milp/bound/relaxation/step-counter.js';
import { compile } from '../../../../../solver/model/compile.js';
import { Random } from '../../../../../solver/model/random.js';
import { timeRoutes } from '../../../../../solver/rules/timing/time-routes.js';
import { roadProblem } from '../../../../support/problems.js';

const SEEDS = Number(process.env.BOUND_SEEDS ?? 500);

/** One day and more lenders than a path remembers, on a matrix with gaps and zeros. */
function oneDayProblem(random) {
  const unit = random.pick([1, 1, 7, 1000]);
  const time = (most) => random.below(most * unit + 1);
  const { places } = roadProblem();
  const window = () => {
    const earliest = time(40);
    return [earliest, earliest + time(15)];
  };
  return roadProblem({
    dayLength: 60 * unit,
    break: random.chance(0.6) ? { duration: time(4), tolerance: time(3) } : undefined,
    vehicles: [{ id: 'van', depot: 'library', maxDay: 12 * unit + time(20) }],
    travel: places.map((from) =>
      places.map((to) => (from === to ? 0 : random.pick([null, 0, time(3), time(6), time(20)]))),
    ),
    lenders: Array.from({ length: 7 }, (_, lender) => ({
      id: `l${lender}`,
      place: random.pick(places).id,
      duration: random.chance(0.25) ? 0 : time(5),
      windows: random.chance(0.6) ? Array.from({ length: 1 + random.below(2) }, window) : undefined,
    })),
  });
}

/** Tries every order of every set of lenders. */
function leastReducedCost(instance, prices, lenders = [], work = 0) {
  const { place, maxDay } = instance.vehicles[0];
  const [day] =
    (lenders.length > 0 && timeRoutes(instance, [{ day: 0, from: place, to: place, lenders }])) ||
    [];
  const reward = lenders.reduce((total, lender) => total + prices.rewards[lender], 0);
  let least = day
    ? prices.origins[0] + prices.perPeriod * (day.end - day.start) - reward
    : Infinity;
  const from = instance.lenders[lenders.at(-1)]?.place ?? place;
  instance.lenders.forEach(({ place: to, duration }, lender) => {
    const more = work + instance.travel[from * instance.placeCount + to] + duration;
    if (lenders.includes(lender) || more > maxDay) return;
    least = Math.min(least, leastReducedCost(instance, prices, [...lenders, lender], more));
  });
  return least;
}

test('a day whose last leg is most of its length is priced', () => {
  const problem = roadProblem({
    dayLength: 20,
    lenders: [{ id: 'farm', place: 'km1', duration: 1 }],
  });
  problem.travel[1][0] = 17;
  const instance = compile(problem);
  const prices = { perPeriod: 1, origins: [0], destinations: [0], rewards: Float64Array.of(25) };
  const pricer = new Pricer(instance, new StepCounter({ kind: 'count', iterations: 1000 }));
  expect(pricer.prove(classifyDays(instance).classes[0], prices, 0).leastCost).toBe(19 - 25);
});

test('no valid day costs less than the pricer proves, and the proof is often tight', () => {
  let tight = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new Random(seed);
    const instance = compile(oneDayProblem(random));
    const worth = instance.dayLength / 6;
    const prices = {
      perPeriod: random.pick([0, 1, 1, 1.5]),
      origins: [worth * (random.next() - 0.5)],
      destinations: [0],
      rewards: Float64Array.from(instance.lenders, () => worth * (random.next() - 0.1)),
    };
    const pricer = new Pricer(instance, new StepCounter({ kind: 'count', iterations: Infinity }));
    const [dayClass] = classifyDays(instance).classes;
    const least = leastReducedCost(instance, prices);
    // As column generation does, forbid the cycles of the best route until it has none.
    for (let hasGrown = true; hasGrown;) {
      const { leastCost, routes } = pricer.prove(dayClass, prices, 0);
      expect({ seed, holds: leastCost <= least + 1e-6 }).toEqual({ seed, holds: true });
      hasGrown = pricer.neighbourhoods.forbidCycles(routes[0]?.lenders ?? []);
      if (!hasGrown && leastCost > least - 1e-6) tight++;
    }
  }
  expect(tight).toBeGreaterThan(SEEDS / 2);
});
