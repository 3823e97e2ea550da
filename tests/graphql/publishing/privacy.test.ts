// Asks for every field that a caller with no token can reach, with arguments that aim at a private
// lender. The answers must be the same as where that lender has never existed.
import { getNamedType, isLeafType, type GraphQLObjectType } from 'graphql';
import { schema } from '../../../src/graphql/schema.js';
import { useApi } from '../../support/api.js';
import { clientOf } from '../../support/client.js';
import { valleyPlan } from '../../support/problems.js';
import {
  DONE,
  mutate,
  publicValley,
  publish,
  publishedValley,
  setClock,
  updateLender,
} from '../../support/published.js';
import { storedPlan } from '../../support/stored-plan.js';

const { db, client, url } = await useApi();
const nobody = clientOf(url, null);
beforeEach(() => setClock('2026-12-22T10:00:00Z'));

const CABIN = /cabin|hansen|60\.61234|km6/i;
const FARM = /farm|ødegård|60\.51234|km5/i;

/** The arguments to try, beside none. A field with arguments that is not here fails the test. */
const ARGUMENTS = {
  'PublicTimetable.stops': [
    'search: "Hansens"',
    'search: "cabin"',
    'search: "Gol"',
    'near: { latitude: 60.61234, longitude: 9, withinMetres: 100 }',
  ],
  'PublicTimetable.stop': ['key: "cabin"', 'key: "farm"', 'key: "school"'],
  'PublicTimetable.runs': ['2026-12-14', '2026-12-15', '2027-01-11', '2027-01-13'].map(
    (date) => `date: "${date}"`,
  ),
  'PublicStop.nextVisits': ['from: "2026-12-01", first: 20'],
  'PublicDepot.cycle': ['on: "2026-12-14"'],
};

function everyField(type: GraphQLObjectType): string[] {
  return Object.values(type.getFields()).flatMap(({ name, args, type: result }) => {
    const inner = getNamedType(result);
    const selection = isLeafType(inner) ? '' : `{ ${everyField(inner).join(' ')} }`;
    if (args.length === 0) return [name + selection];
    const tries = ARGUMENTS[`${type.name}.${name}`].map(
      (text, number) => `${name}${number}: ${name}(${text}) ${selection}`,
    );
    const needsNone = args.every((arg) => !String(arg.type).endsWith('!'));
    return needsNone ? [name + selection, ...tries] : tries;
  });
}

async function allThatShows(serviceId: string) {
  const answers = [];
  for (const field of everyField(schema.getType('PublicTimetable'))) {
    answers.push(await nobody.ask(`{ publicTimetable(serviceId: "${serviceId}") { ${field} } }`));
  }
  return JSON.stringify(answers, (key, value) =>
    ['id', 'serviceId', 'uid'].includes(key) ? undefined : value,
  ).replaceAll(serviceId, '');
}

test('no other query is open to all', () => {
  const open = Object.values(schema.getQueryType().getFields()).filter(
    ({ extensions }) => extensions.openToAll,
  );
  const types = new Set(open.map(({ type }) => getNamedType(type).name));
  expect([...types].sort()).toEqual([
    'Boolean',
    'MapTiles',
    'OpenInvitation',
    'PublicTimetable',
    'SignInMethods',
    'Viewer',
  ]);
});

test('a private lender and its amendments leave no trace', async () => {
  const { serviceId, cycleId } = await publishedValley(db, '2026-12-07');
  const problem = publicValley();
  problem.lenders.pop();
  const plan = { ...valleyPlan(), prize: 0 };
  plan.runs[1].days[0].stops.pop();
  const without = await storedPlan(db, problem, plan);
  const { id: otherCycleId } = await publish(db, without.planId, '2026-12-07');

  setClock('2026-12-22T11:00:00Z');
  const reason = 'The Hansens at the cabin are ill';
  const run = { runKey: 'long', plannedDate: '2027-01-11', reason };
  const outcomes = [
    await mutate(client, 'datedRunMove', {
      ...run,
      cycleId,
      lenderKey: 'cabin',
      toDate: '2027-01-13',
    }),
    await mutate(client, 'datedRunCancel', { ...run, cycleId }),
    await mutate(client, 'datedRunCancel', { ...run, cycleId: otherCycleId }),
  ];
  expect(outcomes.flatMap(({ userErrors }) => userErrors)).toEqual([]);

  const shown = await allThatShows(serviceId);
  expect(shown).toMatch(FARM);
  expect(shown).toContain('CANCELLED');
  expect(shown).not.toMatch(CABIN);
  expect(shown).toEqual(await allThatShows(without.serviceId));
});

const markFarm = async (scenarioId: string, isPublic: boolean) =>
  expect(await updateLender({ db, client }, scenarioId, 'farm', { public: isPublic })).toEqual(
    DONE,
  );

test('a lender made private between planning and publishing is private', async () => {
  const { planId, scenarioId, serviceId } = await storedPlan(db, publicValley(), valleyPlan());
  await markFarm(scenarioId, false);
  await publish(db, planId, '2026-12-07');
  expect(await allThatShows(serviceId)).not.toMatch(FARM);
});

test('a lender made private later vanishes from every cycle, even if its scenario goes', async () => {
  const { planId, scenarioId, serviceId } = await publishedValley(db, '2026-12-07');
  await publish(db, planId, '2027-01-04');
  const before = await allThatShows(serviceId);

  await markFarm(scenarioId, false);
  await markFarm(scenarioId, true);
  expect(await allThatShows(serviceId)).toEqual(before);

  await markFarm(scenarioId, false);
  await db.scenario.delete({ where: { id: scenarioId } });
  expect(await allThatShows(serviceId)).not.toMatch(FARM);
});

test('a service that has published nothing shows nothing', async () => {
  const { serviceId } = await storedPlan(db, publicValley(), valleyPlan());
  for (const id of [serviceId, 'not an id']) {
    const data = await nobody.ask(
      `{ publicTimetable(serviceId: "${id}") { name } publicTimetables { serviceId } }`,
    );
    expect(data.publicTimetable).toBeNull();
    expect(data.publicTimetables).not.toContainEqual({ serviceId });
  }
});
