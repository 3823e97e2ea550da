import { Catalogue } from '../../../../solver/milp/partition/catalogue.js';
import { Partitioner } from '../../../../solver/milp/partition/partitioner.js';
import { columnsOf } from '../../../../solver/model/column.js';
import { compile } from '../../../../solver/model/compile.js';
import { fromPlan } from '../../../../solver/model/from-plan.js';
import { NONE } from '../../../../solver/model/instance.js';
import { Random } from '../../../../solver/model/random.js';
import { compareScores, scoreOf } from '../../../../solver/model/schedule.js';
import { Search } from '../../../../solver/search/search.js';
import { bruteForce } from '../../../support/brute-force.js';
import { example, paperPlan, roadProblem } from '../../../support/problems.js';
import { tinyProblem } from '../../../support/tiny-problem.js';
import { count, emptySchedule, highs, partition, seeds, violationsOf } from '../support.js';

/** Best plans for random halves of the lenders, with no limits that span several runs. */
function relaxedSchedules(problem, instance, random) {
  return seeds(5).map(() => {
    const { plan } = bruteForce({
      ...problem,
      vehicles: problem.vehicles.map((vehicle) => ({ ...vehicle, maxAverageDay: undefined })),
      hotels: problem.hotels?.map(({ id, place }) => ({ id, place })),
      runs: problem.runs.map((run) => ({ ...run, optional: true })),
      lenders: problem.lenders
        .filter(() => random.chance(0.55))
        .map((lender) => ({ ...lender, optional: true, prize: 1 })),
      alternating: [],
    });
    return fromPlan(instance, plan);
  });
}

/** Tries each column on each vehicle, weekday and week, and lets the checker judge. */
function bestByEnumeration(problem, instance, pool) {
  const { days, runs, vehicles, weeks } = instance;
  const depotOf = (day) => vehicles[days[day].vehicle].place;
  const schedule = emptySchedule(instance);
  const origins = [];
  const keepsItsEnds = (day) => {
    const { startHotel, depot } = origins[day];
    const usesDepot = startHotel === NONE || schedule[day].hotel === NONE;
    return (
      startHotel === (days[day].startsAtDepot ? NONE : schedule[day - 1].hotel) &&
      (!usesDepot || depot === depotOf(day))
    );
  };
  const isValid = () =>
    runs.every((run) => run.days.every((day) => !schedule[day] === !schedule[run.days[0]])) &&
    schedule.every((scheduled, day) => !scheduled || keepsItsEnds(day)) &&
    violationsOf(problem, instance, schedule).length === 0;

  let best = scoreOf(instance, schedule);
  function extend(from, served) {
    const score = scoreOf(instance, schedule);
    if (compareScores(score, best) < 0 && isValid()) best = score;
    pool.slice(from).forEach((column, skipped) => {
      const lenders = column.scheduled.flatMap((day) => day.lenders);
      if (lenders.some((lender) => served.includes(lender))) return;
      for (const { vehicle, weekday, week } of days) {
        const placement = column.days.map((day) => {
          const moved = ((week - 1 + days[day].week - days[column.days[0]].week) % weeks) + 1;
          return days.findIndex(
            (to) => to.vehicle === vehicle && to.weekday === weekday && to.week === moved,
          );
        });
        if (placement.some((day) => day === NONE || schedule[day])) continue;
        placement.forEach((day, position) => {
          schedule[day] = column.scheduled[position];
          origins[day] = {
            startHotel: column.startHotels[position],
            depot: depotOf(column.days[0]),
          };
        });
        extend(from + skipped + 1, [...served, ...lenders]);
        for (const day of placement) schedule[day] = null;
      }
    });
  }
  extend(0, []);
  return best;
}

test('finds the best schedule that a tiny pool allows, from no start and from a poor one', () => {
  for (const seed of seeds(100)) {
    const problem = tinyProblem(seed);
    const instance = compile(problem);
    const pool = relaxedSchedules(problem, instance, new Random(seed)).flatMap(columnsOf);
    const steps = partition(instance, pool, emptySchedule(instance));
    const schedule = steps.at(-1);
    const best = bestByEnumeration(problem, instance, pool);

    expect({ seed, ...scoreOf(instance, schedule) }).toEqual({ seed, ...best });
    expect(steps.flatMap((step) => violationsOf(problem, instance, step))).toEqual([]);

    const again = partition(instance, pool, steps.at(-2) ?? schedule).at(-1);
    expect({ seed, ...scoreOf(instance, again) }).toEqual({ seed, ...best });
  }
});

test("puts the paper's plan together from linked days that were all seen in the same weeks", () => {
  const problem = example('drammen');
  const instance = compile(problem);
  const columns = columnsOf(fromPlan(instance, paperPlan()), 0);
  expect(columns.map(({ days }) => days)).toEqual([
    [0, 2],
    [1, 3],
  ]);

  const pool = columns.map((column) => ({ ...column, days: [0, 2] }));
  const schedule = partition(instance, pool, emptySchedule(instance)).at(-1);
  expect(scoreOf(instance, schedule)).toEqual({ missing: 0, prize: 4, elapsed: 301, cost: 301 });
  expect(violationsOf(problem, instance, schedule)).toEqual([]);
});

test.each([
  ['region by region', true],
  ['by exchanges alone', false],
])('improves a large schedule %s, the same way each time', (_, isThorough) => {
  const weeks = 80;
  const problem = roadProblem({
    weeks,
    runs: seeds(weeks).map((week) => ({
      id: `run-${week}`,
      vehicle: 'van',
      week,
      weekday: 1,
      optional: true,
    })),
    lenders: seeds(2 * weeks).map((number) => ({
      id: `stop-${number}`,
      place: 'km5',
      duration: 0,
    })),
  });
  const instance = compile(problem);
  const daysOf = (stopCount) =>
    instance.days.map((_, day) => {
      const lenders = [...instance.lenders.keys()].slice(day * stopCount, (day + 1) * stopCount);
      const starts = lenders.map(() => 5);
      return starts.length > 0
        ? { start: 0, end: 10, lenders, starts, breakAfter: NONE, hotel: NONE }
        : null;
    });
  const pool = columnsOf(daysOf(4), 0);

  const improved = partition(instance, pool, daysOf(2), isThorough).at(-1);
  expect(scoreOf(instance, improved)).toEqual({
    missing: 0,
    prize: 0,
    elapsed: 400,
    cost: 400,
  });
  expect(violationsOf(problem, instance, improved)).toEqual([]);
  expect(partition(instance, pool, daysOf(2), isThorough).at(-1)).toEqual(improved);
});

describe("on a search's pool", () => {
  const problem = example('county');
  const instance = compile(problem);
  const anneals = seeds(3).map((seed) => {
    const search = new Search(instance, new Random(seed), true);
    search.startFrom([]);
    const pools = [1, 0.5].map((heat) => {
      search.anneal([heat, 0], count(1000), () => undefined);
      return search.pool.take(250);
    });
    return { pools, schedule: search.best.schedule };
  });
  const compare = (a, b) => compareScores(scoreOf(instance, a), scoreOf(instance, b));
  const [first] = anneals.sort((a, b) => compare(a.schedule, b.schedule));
  const pool = anneals.flatMap(({ pools }) => pools.flat());

  test('exchanges beat the best anneal by valid steps, and branching finds what they miss', () => {
    const steps = partition(instance, pool, first.schedule, false);
    expect(steps.flatMap((step) => violationsOf(problem, instance, step))).toEqual([]);
    expect(compare(steps.at(-1), first.schedule)).toBeLessThan(0);
    expect(compare(partition(instance, pool, steps.at(-1)).at(-1), steps.at(-1))).toBeLessThan(0);
  });

  test('columns from an earlier round are still used', () => {
    const partitioner = new Partitioner(highs, instance);
    const task = { schedule: first.schedule, budget: count(1_000_000), isThorough: false };
    const { schedule } = partitioner.improve({ ...task, pool });
    expect(compare(schedule, first.schedule)).toBeLessThan(0);
    expect(compare(partitioner.improve({ ...task, pool: [] }).schedule, schedule)).toBe(0);
  });
});

test('interchangeable days make one class, which keeps the shortest column for its lenders', () => {
  const runs = seeds(5).map((weekday) => ({
    id: `run-${weekday}`,
    vehicle: 'van',
    week: 1,
    weekday,
  }));
  const catalogue = new Catalogue(compile(roadProblem({ runs })));
  for (const [day, end] of [14, 12, 13].entries()) {
    const scheduled = [{ start: 0, end, lenders: [0], starts: [5], breakAfter: NONE, hotel: NONE }];
    catalogue.add({ days: [day], scheduled, startHotels: [NONE], planCost: day });
  }
  expect(catalogue.candidates).toMatchObject([{ elapsed: 12, planCost: 0 }]);
  expect(catalogue.candidates[0].columnClass.slots).toHaveLength(5);
});
