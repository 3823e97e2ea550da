import { withDefaults, type Problem } from '../../solver/index.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { loadExamples } from '../../src/planning/importing/examples.js';
import { importScenario } from '../../src/planning/importing/problem.js';
import { exportScenarios } from '../../src/planning/scenarios/find.js';
import { refusalOf, rowCounts, useDatabase } from '../support/database.js';
import { example, roadProblem, valleyPlan, valleyProblem } from '../support/problems.js';
import { tinyProblem } from '../support/tiny-problem.js';

const { db } = await useDatabase();

async function roundTrip(problem: unknown) {
  const { id } = await importScenario(db, OPERATOR, { problem });
  return (await exportScenarios(db, OPERATOR, [id]))[0].problem;
}

const withLender = (fields: object) =>
  roadProblem({ lenders: [{ id: 'school', place: 'km2', duration: 4, ...fields }] });

describe('a scenario exports the problem that was imported', () => {
  test.each(['drammen', 'southern', 'county'] as const)('%s', async (name) => {
    expect(withDefaults(await roundTrip(example(name)))).toEqual(withDefaults(example(name)));
  });

  test('tiny random problems, with pins', async () => {
    for (let seed = 1; seed <= 25; seed++) {
      const problem = tinyProblem(seed, { pins: true });
      expect(withDefaults(await roundTrip(problem))).toEqual(withDefaults(problem));
    }
  });

  test.each<[string, Problem]>([
    ['empty lists', withLender({ windows: [], depots: [], runs: [], weekdays: [] })],
    ['zeros', withLender({ duration: 0, prize: 0, optional: true, name: '' })],
    [
      'lists in their order',
      withLender({
        weekdays: [5, 1, 5],
        windows: [
          [50, 900],
          [0, 0],
        ],
      }),
    ],
    ['odd text', withLender({ id: "'; --", name: '<b>Ål "skole"</b> 📚\\', public: true })],
    ['periods of 7 minutes', roadProblem({ clock: { dayStart: '06:13', periodMinutes: 7 } })],
    [
      'no clock, and a day that ends at midnight',
      roadProblem({ clock: undefined, dayLength: 1440 }),
    ],
    [
      'nothing at all',
      roadProblem({ places: [], travel: [], depots: [], vehicles: [], runs: [], lenders: [] }),
    ],
    [
      'pins of every kind',
      valleyProblem({
        alternating: undefined,
        pins: [
          { kind: 'time', lender: 'school', start: 12 },
          { kind: 'run', ...valleyPlan().runs[1] },
          { kind: 'run', run: 'spare', days: [] },
          { kind: 'day', lender: 'farm', week: 2, weekday: 2 },
          { kind: 'hotel', run: 'long', night: 1, hotel: 'inn' },
          { kind: 'depot', lender: 'farm', depot: 'library' },
        ],
      }),
    ],
  ])('%s', async (_, problem) => {
    expect(await roundTrip(problem)).toEqual(problem);
  });

  test('given as text with a byte-order mark', async () => {
    expect(await roundTrip(`\uFEFF${JSON.stringify(roadProblem())}`)).toEqual(roadProblem());
  });
});

test('minutes between periods round so that a plan can be driven', async () => {
  const problem = withLender({ windows: [[10, 20]] });
  const { id: scenarioId } = await importScenario(db, OPERATOR, { problem });
  await db.lender.updateMany({ where: { scenarioId }, data: { durationMinutes: 21 } });
  const window = { earliestMinute: 8 * 60 + 51, latestMinute: 9 * 60 + 39 };
  await db.window.updateMany({ where: { lender: { scenarioId } }, data: window });
  const row = { where: { origin: { scenarioId, key: 'km0' } }, data: { seconds: [0, 301, -1] } };
  await db.travelRow.updateMany(row);

  const [{ problem: exported }] = await exportScenarios(db, OPERATOR, [scenarioId]);
  expect(exported.lenders[0]).toMatchObject({ duration: 5, windows: [[11, 19]] });
  expect(exported.travel[0].slice(0, 4)).toEqual([0, 2, null, null]);
});

describe('bad input names its cause and stores nothing', () => {
  const hourly = roadProblem({ clock: { dayStart: '08:00', periodMinutes: 60 }, dayLength: 10 });
  hourly.travel[1][2] = 1_000_000;

  test.each([
    [{ problem: '{"format": ' }, 'problem', 'is not JSON'],
    [{ problem: 7 }, 'problem', 'found 7'],
    [{ problem: roadProblem({ dayLength: 193 }) }, 'problem.dayLength', 'at most 192, because'],
    [{ problem: withLender({ name: 'a\0b' }) }, 'problem.lenders.0.name', 'NUL'],
    [{ problem: withLender({ name: '\ud800' }) }, 'problem.lenders.0.name', 'surrogate'],
    [{ problem: withLender({ name: '\uFFFDl' }) }, 'problem.lenders.0.name', 'UTF-8'],
    [{ problem: withLender({ name: 'x'.repeat(501) }) }, 'problem.lenders.0.name', 'at most 500'],
    [{ problem: withLender({ duration: 1e300 }) }, 'problem.lenders.0.duration', '1e+300'],
    [{ problem: withLender({ windows: [[0, 2e9]] }) }, 'problem.lenders.0.windows.0.1', 'at most'],
    [{ problem: hourly }, 'problem.travel.1.2', 'or null'],
    [{ problem: roadProblem(), timeZone: 'Europe/Gol' }, 'timeZone', 'Europe/Gol'],
    [{ problem: roadProblem(), locale: 'nb_NO' }, 'locale', 'nb_NO'],
    [{ problem: roadProblem(), serviceId: '\0' }, 'serviceId', 'No service has the id'],
  ])('case %#', async (input, field, message) => {
    const before = await rowCounts(db);
    const { errors } = await refusalOf(importScenario(db, OPERATOR, input));
    expect(errors.map((error) => error.field.join('.'))).toEqual([field]);
    expect(errors[0].message).toContain(message);
    expect(await rowCounts(db)).toEqual(before);
  });
});

test("a scenario joins a given service, but cannot change the service's time zone", async () => {
  const problem = roadProblem();
  const { serviceId } = await importScenario(db, OPERATOR, { problem, timeZone: 'Europe/London' });
  expect(await importScenario(db, OPERATOR, { problem, serviceId })).toMatchObject({ serviceId });

  const change = importScenario(db, OPERATOR, { problem, serviceId, timeZone: 'Europe/Oslo' });
  expect((await refusalOf(change)).message).toContain('Europe/London');
});

test('the examples load once, even from two processes, and stay away when deleted', async () => {
  const where = { service: { name: 'Buskerud (examples)' } };
  await Promise.all([loadExamples(db), loadExamples(db)]);
  expect(await db.scenario.deleteMany({ where })).toEqual({ count: 3 });

  await loadExamples(db);
  expect(await db.scenario.count({ where })).toBe(0);
});
