import { OPERATOR } from '../../src/planning/actor.js';
import { readContents } from '../../src/planning/scenarios/contents.js';
import { importScenario } from '../../src/planning/importing/problem.js';
import { useDatabase } from '../support/database.js';
import { roadProblem } from '../support/problems.js';

const { db } = await useDatabase();

const imported = async () => (await importScenario(db, OPERATOR, { problem: roadProblem() })).id;
const travelOf = async (id, snapshot = db) => (await readContents(snapshot, { id }))[0].travel;
const setEveryLeg = (id, seconds, transaction = db) =>
  transaction.travelRow.updateMany({
    where: { matrix: { scenarioId: id } },
    data: { seconds: Array(10).fill(seconds) },
  });

test('a matrix is read once while nothing that it is made from changes', async () => {
  const id = await imported();
  const first = await travelOf(id);
  await db.lender.updateMany({ where: { scenarioId: id }, data: { durationMinutes: 45 } });
  expect(await travelOf(id)).toBe(first);
});

test('it follows the rows and the length of a period, whoever changes them', async () => {
  const id = await imported();
  expect((await travelOf(id))[0][3]).toBe(3);
  await setEveryLeg(id, 3000);
  expect((await travelOf(id))[0][3]).toBe(10);
  await db.scenario.update({ where: { id }, data: { periodMinutes: 10 } });
  expect((await travelOf(id))[0][3]).toBe(5);
});

test('a transaction sees each of its own changes, and nobody does once it is rolled back', async () => {
  const id = await imported();
  const seen = [];
  const undone = db.$transaction(async (transaction) => {
    for (const seconds of [1500, 3000]) {
      await setEveryLeg(id, seconds, transaction);
      seen.push((await travelOf(id, transaction))[0][3]);
    }
    throw new Error('Undone');
  });
  await expect(undone).rejects.toThrow('Undone');
  expect([...seen, (await travelOf(id))[0][3]]).toEqual([5, 10, 3]);
});

test('implied times follow a place that moves', async () => {
  const id = await imported();
  await db.travelRow.updateMany({ where: { matrix: { scenarioId: id } }, data: { seconds: [] } });
  await db.place.updateMany({ where: { scenarioId: id }, data: { latitude: 60, longitude: 10 } });
  const near = (await travelOf(id))[0][3];
  await db.place.updateMany({ where: { scenarioId: id, key: 'km3' }, data: { latitude: 61 } });
  expect((await travelOf(id))[0][3]).toBeGreaterThan(near + 10);
});
