import { randomUUID } from 'node:crypto';
import { jest } from '@jest/globals';
import { readDay } from '../../src/dates.js';
import type { Database } from '../../src/db/client.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { importScenario } from '../../src/planning/importing/problem.js';
import { readProblems } from '../../src/planning/plans/current-problem.js';
import { freeze } from '../../src/planning/plans/frozen-problems.js';
import { storePlan } from '../../src/planning/plans/store.js';
import { publishCycle } from '../../src/planning/publishing/publish.js';
import type { clientOf } from './client.js';
import { valleyPlan, valleyProblem } from './problems.js';
import { storedPlan } from './stored-plan.js';

/** Sets the date of this test file, the API's included. Timers run as usual. */
export function setClock(instant: string) {
  const timers = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'setImmediate'];
  const others = ['clearImmediate', 'nextTick', 'queueMicrotask', 'hrtime', 'performance'];
  jest.useFakeTimers({ now: new Date(instant), doNotFake: [...timers, ...others] });
}

/**
 * `valleyProblem` with places on the map. The school (weekly, Mondays 09:00 to 09:20) and the farm
 * (week 2, Tuesday 08:15) are public. The cabin (week 2, Monday 09:50) is private.
 */
export function publicValley() {
  const problem = valleyProblem();
  const [school, farm, cabin] = problem.lenders;
  Object.assign(school, { public: true });
  Object.assign(farm, { public: true, name: 'Ødegård Farm' });
  Object.assign(cabin, { name: 'The Hansens' });
  problem.places.forEach((place, kilometre) =>
    Object.assign(place, {
      lat: Number(`60.${kilometre}1234`),
      lon: 9,
      municipality: kilometre < 4 ? 'Ål' : 'Gol',
    }),
  );
  return problem;
}

export function publish(db: Database, planId: string, monday: string, supersedesCycleId?: string) {
  return publishCycle(db, OPERATOR, { planId, startsOn: readDay(monday), supersedesCycleId });
}

/** A new service that has published `valleyPlan` from a Monday. */
export async function publishedValley(db: Database, monday: string, problem = publicValley()) {
  const stored = await storedPlan(db, problem, valleyPlan());
  return { ...stored, cycleId: (await publish(db, stored.planId, monday)).id };
}

const INPUT_TYPES = {
  planSignOffRevoke: 'PlanSignOffInput',
  datedRunCancel: 'DatedRunAmendInput',
  datedRunReinstate: 'DatedRunAmendInput',
};

/** Sends a mutation, and returns its payload. */
export async function mutate(
  client: ReturnType<typeof clientOf>,
  name: string,
  input,
  select = '',
) {
  const type = INPUT_TYPES[name] ?? `${name[0].toUpperCase()}${name.slice(1)}Input`;
  const operation = `mutation ($input: ${type}!) {
    ${name}(input: $input) { ${select} userErrors { code message field } }
  }`;
  return (await client.ask(operation, { input }))[name];
}

/** A payload with one error, whose message has this text. */
export const refused = (code: string, text: string) => ({
  userErrors: [{ code, message: expect.stringContaining(text) }],
});

export const DONE = { userErrors: [] };

/** Changes a lender through the API, at whichever version it has. */
export async function updateLender(
  { db, client },
  scenarioId: string,
  key: string,
  changes: object,
) {
  const { id, version } = await db.lender.findFirstOrThrow({ where: { scenarioId, key } });
  return client.change('lenderUpdate', { lenderId: id, expectedVersion: version, ...changes });
}

/** A lender's visits as members see them, such as `01-04 09:00 CANCELLED`. */
export async function visitsTo(client, serviceId: string, key: string, from: string, to: string) {
  const { service } = await client.ask(`{ service(id: "${serviceId}") {
    timetable(from: "${from}", to: "${to}") { visits(lenderKey: "${key}") { nodes { date start status } } }
  } }`);
  return service.timetable.visits.nodes.map(({ date, start, status }) =>
    `${date.slice(5)} ${start} ${status}`.replace(' PLANNED', ''),
  );
}

/** Another scenario of a service, with a plan. */
export async function planIn(db: Database, serviceId: string, problem, plan) {
  const { id: scenarioId } = await importScenario(db, OPERATOR, { serviceId, problem });
  const planId = randomUUID();
  await db.$transaction(async (transaction) => {
    const [current] = (await readProblems(transaction, [scenarioId])).values();
    const problemDigest = await freeze(transaction, current);
    const header = {
      id: planId,
      serviceId,
      scenarioId,
      problemDigest,
      origin: 'EDIT',
      createdBy: 'Test',
    };
    await storePlan(transaction, header, current, { ...plan, status: 'feasible', unserved: [] });
  });
  return { scenarioId, planId };
}
