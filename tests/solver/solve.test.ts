import { checkPlan, InputError, type Plan, solve, type SolveProgress } from '../../solver/index.js';
import { bruteForce } from '../support/brute-force.js';
import { example, roadProblem } from '../support/problems.js';
import { tinyProblem } from '../support/tiny-problem.js';

const timesOf = (plan: Plan) =>
  new Map(
    plan.runs.flatMap(({ run, days }) =>
      days.flatMap((day, offset) =>
        day.stops.map((stop) => [`${stop.lender} ${run} ${offset}`, stop.start] as const),
      ),
    ),
  );

function visitsMoved(before: Plan, after: Plan) {
  const now = timesOf(after);
  return [...timesOf(before)].filter(
    ([visit, start]) => !(Math.abs((now.get(visit) ?? NaN) - start) <= 3),
  ).length;
}

test("Drammen is solved to the paper's 4 and 301, proved optimal, and then stops", async () => {
  const problem = example('drammen');
  const { plan, cancelled } = await solve(problem, { timeLimitSeconds: 3600, threads: 2 });
  expect(plan).toMatchObject({ status: 'optimal', prize: 4, elapsed: 301, unserved: [] });
  expect(plan.bound).toEqual({ prize: 4, elapsed: 301 });
  expect(checkPlan(problem, plan)).toEqual([]);
  expect(cancelled).toBe(false);
});

test('the county gets a valid plan, reported as it improves, and both MILP steps run', async () => {
  const problem = example('county');
  const reports: SolveProgress[] = [];
  const result = await solve(problem, {
    iterations: 8000,
    threads: 2,
    arcModel: true,
    onProgress: (report) => reports.push(report),
  });
  expect(checkPlan(problem, result.plan)).toEqual([]);
  expect(result.warnings).toEqual([]);
  expect(result.polishing.map(({ step, models }) => [step, models > 0])).toEqual([
    ['set-partitioning', true],
    ['arc-model', true],
  ]);
  expect(new Set(reports.map(({ phase }) => phase))).toEqual(
    new Set(['constructing', 'improving', 'polishing']),
  );

  const valid = reports.flatMap(({ plan }) => (plan?.status === 'feasible' ? [plan] : []));
  const values = valid.map((plan) => 10_000 * plan.prize - plan.elapsed);
  expect(new Set(values).size).toBeGreaterThan(1);
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(valid.flatMap((plan) => checkPlan(problem, plan))).toEqual([]);
  expect(valid.at(-1)).toMatchObject({ prize: result.plan.prize, elapsed: result.plan.elapsed });
});

test('a cancelled solve keeps the best plan that it had', async () => {
  const cancel = new AbortController();
  let seen: Plan | undefined;
  const result = await solve(example('southern'), {
    timeLimitSeconds: 3600,
    threads: 1,
    signal: cancel.signal,
    onProgress({ plan }) {
      if (plan?.status !== 'feasible') return;
      seen = plan;
      cancel.abort();
    },
  });
  expect(result.cancelled).toBe(true);
  expect(result.plan.runs).toEqual(seen?.runs);
});

test('however short the time, the greedy plan comes back', async () => {
  const problem = example('county');
  const { plan: greedy } = await solve(problem, { iterations: 0, threads: 1 });
  // The time is up before the thread has started, as on a machine with no processor to spare.
  const stall = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 110);
  const { plan } = await solve(problem, { timeLimitSeconds: 0, threads: 1, onProgress: stall });
  expect(plan.runs).not.toEqual([]);
  expect(plan.runs).toEqual(greedy.runs);
});

test('a solve that is cancelled at once lists everyone, and calls nobody crowded out', async () => {
  const problem = example('drammen');
  const { plan } = await solve(problem, { signal: AbortSignal.abort() });
  expect(plan).toMatchObject({ status: 'unknown', runs: [] });
  expect(plan.unserved.map(({ reason }) => reason)).toEqual(problem.lenders.map(() => 'UNKNOWN'));
});

test('tiny problems end at the true optimum or are proved to have no plan', async () => {
  const statuses = new Set();
  for (let seed = 1; seed <= 8; seed++) {
    const problem = tinyProblem(seed, { pins: seed % 2 === 0 });
    const optimum = bruteForce(problem);
    const { plan } = await solve(problem, { iterations: optimum ? 400_000 : 20_000, threads: 1 });
    statuses.add(plan.status);
    expect([seed, checkPlan(problem, plan, { partial: !optimum })]).toEqual([seed, []]);
    expect({ seed, ...plan }).toMatchObject(
      optimum
        ? { seed, status: 'optimal', prize: optimum.prize, elapsed: optimum.elapsed }
        : { seed, status: 'infeasible' },
    );
  }
  expect(statuses).toEqual(new Set(['optimal', 'infeasible']));
});

test('a pinned visit whose fellow has no day gives a partial plan, not a crash', async () => {
  const problem = roadProblem({
    weeks: 2,
    runs: [
      { id: 'first', vehicle: 'van', week: 1, weekday: 1 },
      { id: 'second', vehicle: 'van', week: 2, weekday: 2 },
    ],
    lenders: [
      { id: 'weekly', place: 'km1', duration: 1, everyWeeks: 1 },
      { id: 'once', place: 'km2', duration: 1 },
    ],
    pins: [
      {
        kind: 'run',
        run: 'first',
        days: [{ start: 0, end: 3, stops: [{ lender: 'weekly', start: 1 }] }],
      },
    ],
  });
  const { plan } = await solve(problem, { iterations: 200, threads: 1 });
  expect(plan.status).toBe('infeasible');
  expect(checkPlan(problem, plan, { partial: true })).toEqual([]);
});

test('with a price on change, visits move only where the saving pays for them', async () => {
  const problem = example('drammen');
  const { plan: greedy } = await solve(problem, { iterations: 0, threads: 1 });
  const replan = async (movePrice: number) =>
    (await solve(problem, { startFrom: greedy, movePrice, iterations: 4000, threads: 1 })).plan;

  const steady = await replan(1000);
  expect(visitsMoved(greedy, steady)).toBe(0);
  expect(steady.elapsed).toBeLessThanOrEqual(greedy.elapsed);
  expect(steady.bound).toBeUndefined();

  const free = await replan(0.25);
  expect(visitsMoved(greedy, free)).toBeGreaterThan(0);
  expect(free.elapsed + 0.25 * visitsMoved(greedy, free)).toBeLessThan(steady.elapsed);

  // A solve that is taken over keeps its gains, but only those that pay for their moves.
  const resume = async (movePrice: number) => {
    const options = { startFrom: greedy, bestSoFar: free, movePrice, iterations: 0, threads: 1 };
    return (await solve(problem, options)).plan;
  };
  expect((await resume(0.25)).elapsed).toBe(free.elapsed);
  expect(visitsMoved(greedy, await resume(1000))).toBe(0);
});

test('a bad problem or option is refused by name', async () => {
  await expect(solve({ ...roadProblem(), weeks: 0 })).rejects.toThrow(InputError);
  await expect(solve(roadProblem(), { threads: 0 })).rejects.toThrow(/threads must be .* but is 0/);
  await expect(solve(roadProblem(), { timeLimitSeconds: NaN })).rejects.toThrow(/timeLimitSeconds/);
  await expect(solve(roadProblem(), { movePrice: 1 })).rejects.toThrow(/startFrom/);
});
