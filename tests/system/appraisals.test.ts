import { readFileSync } from 'node:fs';
import { editPlan } from '../../solver/index.js';
import { packagePath } from '../../src/package-root.js';
import { dominated } from '../../src/planning/appraisals/read.js';
import { runSolve } from '../../src/planning/solves/run.js';
import { useApi } from '../support/api.js';
import { ADMIN_TOKEN } from '../support/client.js';
import { downloaderOf, pagesOf } from '../support/exported.js';
import { roadProblem } from '../support/problems.js';
import { publish, updateLender } from '../support/published.js';
import { storedPlan } from '../support/stored-plan.js';

const api = await useApi();
const { db, client, url } = api;
const operator = downloaderOf(url, ADMIN_TOKEN);
const [APPRAISE, OPTIONS] = [
  ...readFileSync(packagePath('docs/options.md'), 'utf8').matchAll(/```graphql\n([^]+?)```/g),
].map(([, block]) => block);

/** The bus has time for the near lenders and the shop. The van drives out to the far ones. */
function twoVehicles(fields = {}) {
  const road = roadProblem();
  const lender = (id, name, kilometre, duration, isPublic = true) => ({
    id,
    name,
    place: `km${kilometre}`,
    duration,
    public: isPublic,
  });
  const costs = { period: 1000, kilometre: 0, day: 0 };
  return roadProblem({
    currency: 'NOK',
    places: road.places.map((place, kilometre) => ({
      ...place,
      municipality: kilometre < 4 ? 'Ål' : 'Gol',
    })),
    vehicles: [
      { id: 'bus', depot: 'library', maxDay: 26, costs },
      { id: 'van', name: 'The van', depot: 'library', maxDay: 26, costs },
    ],
    runs: [
      { id: 'monday', vehicle: 'bus', week: 1, weekday: 1 },
      { id: 'tuesday', vehicle: 'van', week: 1, weekday: 2 },
    ],
    lenders: [
      lender('school', 'Hill School', 2, 10),
      lender('shop', 'The Shop', 4, 4),
      lender('olsen', 'The Olsens', 5, 2, false),
      lender('farm', 'Far Farm', 8, 2),
      lender('hansen', 'The Hansens', 9, 1, false),
    ],
    ...fields,
  });
}

const TODAY = {
  school: 'monday',
  shop: 'monday',
  olsen: 'tuesday',
  farm: 'tuesday',
  hansen: 'tuesday',
};

async function givenService(problem = twoVehicles(), runs = TODAY) {
  const edits = Object.entries(runs).map(([lender, run]) => ({ kind: 'add', lender, run }));
  const { plan } = editPlan(
    problem,
    { format: 'bokbuss-plan/1', prize: 0, elapsed: 0, runs: [] },
    edits,
  );
  const stored = await storedPlan(db, problem, plan);
  await db.service.update({ where: { id: stored.serviceId }, data: { locale: 'en-GB' } });
  await db.vehicle.updateMany({
    where: { scenarioId: stored.scenarioId },
    data: { standingCost: 5000 },
  });
  return stored;
}

async function work(where) {
  for (const { id } of await db.solve.findMany({ where })) {
    // Nothing here takes a search that long, and a busy machine must not cut it short.
    await db.solve.update({ where: { id }, data: { timeLimitSeconds: 5 } });
    await runSolve(db, id, { threads: 1, signal: new AbortController().signal });
  }
}

const start = (input) => client.change('appraisalStart', input, 'appraisal { id }');

test('one action says who loses a stop for less money or a vehicle fewer, and names no private lender', async () => {
  const { scenarioId, planId } = await givenService();
  await publish(db, planId, '2150-01-05');
  const { id } = (await client.ask(APPRAISE, { scenarioId })).appraisalStart.appraisal;
  const path = `/downloads/appraisals/${id}/options.pdf`;
  expect(await operator.refusal(path)).toContain('3 options are still being solved');
  await work({ appraisalId: id });

  const { appraisal } = await client.ask(OPTIONS, { id });
  const [asItIs, cut, noVan] = appraisal.options.map(({ outcome }) => outcome);
  expect(appraisal.today).toEqual({ totalCost: 45_000 + 10_000, lenders: 5, visits: 5 });
  expect(asItIs).toMatchObject({ lendersKept: 5, figures: { standingCost: 10_000 } });
  expect(cut.figures.totalCost).toBeLessThanOrEqual(0.9 * 55_000);
  expect(cut.lendersKept).toBe(4);
  expect(noVan).toEqual({
    figures: { runningCost: 26_000, standingCost: 5000, totalCost: 31_000 },
    lendersKept: 3,
    visitsKept: 3,
    municipalities: [
      { name: 'Ål', privateLost: 0, lostStops: [] },
      // The Olsens are nearer, and private.
      {
        name: 'Gol',
        privateLost: 1,
        lostStops: [
          { name: 'Far Farm', next: { name: 'The Shop', minutes: 20, kilometres: null } },
        ],
      },
    ],
  });
  expect(appraisal.downloads).toEqual([{ url: path }]);

  const paper = async (query = '') => (await pagesOf(await operator.bytes(path + query))).join(' ');
  expect(await paper()).toMatch(
    /Option C: Without The van.*Total cost NOK 550 .*Gol Far Farm The Shop 20 min Gol 1 private lender 25 min/,
  );
  expect(await paper('?locale=nb')).toContain('Alternativ B: 10 % mindre penger');
  await updateLender(api, scenarioId, 'farm', { public: false });
  expect(await paper()).not.toMatch(/Far Farm|Hansen|Olsen/);

  const { scenario } = await client.ask(
    `{ scenario(id: "${scenarioId}") { solves { totalCount } proposals { totalCount } appraisals { totalCount } } }`,
  );
  expect(Object.values(scenario)).toEqual(Array(3).fill({ totalCount: 1 }));
}, 60_000);

test('a solve keeps lenders on the days and times of the cycle in force', async () => {
  const runs = [1, 2, 3, 4, 5].map((weekday) => ({
    id: `day${weekday}`,
    vehicle: 'van',
    week: 1,
    weekday,
    optional: true,
  }));
  const { scenarioId, planId } = await givenService(roadProblem({ runs }), {
    school: 'day4',
    farm: 'day4',
  });
  await publish(db, planId, '2150-01-05');
  const { solve } = await client.change('solveStart', { scenarioId }, 'solve { id }');
  await work(solve);
  const { plan } = await db.solve.findUnique({ where: solve, include: { plan: true } });
  const documentOf = async (id) =>
    (await client.ask(`{ plan(id: "${id}") { document } }`)).plan.document;
  expect((await documentOf(plan.id)).runs).toEqual((await documentOf(planId)).runs);
});

test('a plan is dominated by one that is no worse on any count, and by an equal one before it', () => {
  expect(dominated([[1, 9], [2, 9], null, [5, 3], [5, 3], [9, 0]])).toEqual([
    false,
    true,
    false,
    false,
    true,
    false,
  ]);
});

test('bad options are refused by name, and nothing is queued', async () => {
  const { scenarioId, planId: referencePlanId } = await givenService();
  const errorOf = async (input) => {
    const [{ field, message }] = (await start({ scenarioId, referencePlanId, ...input }))
      .userErrors;
    return `${field.slice(1).join('.')}: ${message}`;
  };
  const other = await givenService(roadProblem(), { school: 'monday', farm: 'monday' });
  for (const [input, error] of [
    [{ referencePlanId: null }, /^scenarioId: .* has none. Solve it first/],
    [{ referencePlanId: other.planId }, /^referencePlanId: .*plan of this scenario's service/],
    [{ options: [] }, /^options: .* from 1 to 8/],
    [{ options: [{}, { cutPercent: 100 }] }, /^options.1.cutPercent: .*below 100/],
    [{ options: [{ cutPercent: 5, budget: 1 }] }, /^options.0.budget: /],
    [
      { options: [{ budget: 9000 }] },
      /^options.0.budget: A budget of 90 NOK .* standing costs of 100 NOK/,
    ],
    [{ options: [{ withoutVehicleKeys: ['boat'] }] }, /^options.0.withoutVehicleKeys: .*boat/],
    [{ options: [{ withoutVehicleKeys: ['bus', 'van'] }] }, /at least one vehicle/],
    [{ kind: 'MOVES', options: [{}] }, /^options: .*SAVINGS/],
    [{ priority: 'VISITORS' }, /^priority: No lender has a count/],
    [
      { scenarioId: other.scenarioId, referencePlanId: other.planId, options: [{ budget: 9000 }] },
      /has no costs/,
    ],
  ]) {
    expect(await errorOf(input)).toMatch(error);
  }
  expect(await db.appraisal.count({ where: { scenarioId } })).toBe(0);
});
