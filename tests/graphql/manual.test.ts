// Runs the operations of docs/api.md as they stand there, in the order of a planner's work.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/package-root.js';
import { claim, report } from '../../src/planning/solves/attempt.js';
import { useApi } from '../support/api.js';
import { clientOf } from '../support/client.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';

const { db, url, client } = await useApi();
const blocks = readFileSync(packagePath('docs/api.md'), 'utf8').matchAll(/```graphql\n([^]+?)```/g);
const operations = [...blocks].flatMap(([, block]) => block.split(/\n\n(?=\w)/));
const unused = new Set(operations);

function operation(name: string) {
  const text = operations.find((candidate) => new RegExp(`^\\w+ ${name}\\b`).test(candidate));
  unused.delete(text);
  return text;
}

/** The value of its first field. */
async function run(name: string, variables = {}, caller = client) {
  const values = Object.values(await caller.ask(operation(name), variables));
  expect(values.flatMap((value) => value.userErrors ?? [])).toEqual([]);
  return values[0];
}

async function firstEvent(name: string, variables: object, caller = client) {
  for await (const { data } of caller.subscribe(operation(name), variables))
    return Object.values(data)[0];
}

test('every operation of the manual does its job', async () => {
  const problem = JSON.stringify(valleyProblem()).replaceAll('"library"', '"gol"');
  const { id } = (await run('Import', { problem })).scenario;
  const { serviceId } = await db.scenario.findUnique({ where: { id } });

  const nobody = clientOf(url, null);
  const credentials = { email: 'gol@example.org', password: 'a long enough password' };
  await run(
    'Accept',
    { ...(await run('Invite', { serviceId })).invitation, ...credentials },
    nobody,
  );
  const planner = clientOf(url, (await run('SignIn', credentials, nobody)).token.secret);
  const frontEnd = clientOf(url, (await run('MakeToken', { serviceId }, planner)).token.secret);
  expect(await firstEvent('ServiceEvents', { serviceId, after: '0' }, frontEnd)).toMatchObject({
    action: 'serviceCreate',
  });

  const solve = (await run('Solve', { id }, planner)).solve;
  const plan = { status: 'feasible', unserved: [], ...valleyPlan() };
  await report(db, await claim(db, solve.id), {
    plan,
    outcome: { state: 'SUCCEEDED', finishedAt: new Date() },
  });
  expect(await firstEvent('Progress', solve)).toMatchObject({ state: 'SUCCEEDED' });
  expect((await run('Timetable', solve)).plan.runs).toHaveLength(2);
  expect((await run('Stop', (await run('Solve', { id })).solve)).solve.state).toBe('CANCELLED');

  const { proposals, changeCursor } = await run('WorkingPlan', { id });
  await run('Adopt', { planId: proposals.nodes[0].plan.id }, planner);
  await run('DropVisit', { id, version: 1, lenderKey: 'cabin' }, planner);
  expect(await firstEvent('Changes', { id, after: changeCursor }, frontEnd)).toMatchObject({
    action: 'planAdopt',
    actorName: "Gol's planner",
  });

  await run('Lengthen', (await run('Lenders', { id })).lenders.nodes[0], planner);
  const place = await db.place.findFirst({ where: { scenarioId: id, key: 'km3' } });
  await run('AddLender', { scenarioId: id, placeId: place.id }, planner);
  expect((await run('WorkingPlan', { id })).workingPlan).toEqual({
    version: 2,
    isCurrent: false,
    changesSince: [
      { message: 'The lender "cabin" changed: duration.' },
      { message: 'The lender "new-farm" was added.' },
    ],
  });

  const copy = (await run('Copy', { id })).scenario;
  const winter = await run('AddWinter', { id: copy.id, matrixId: copy.travelMatrices.nodes[0].id });
  const [from, to] = await db.place.findMany({
    where: { scenarioId: copy.id, key: { in: ['km0', 'km2'] } },
  });
  await run('CloseRoad', { matrixId: winter.travelMatrix.id, from: from.id, to: to.id });
  expect((await run('WorkingPlan', copy)).workingPlan.changesSince[0].message).toMatch(
    /travel time/,
  );

  expect([...unused]).toEqual([]);
});
