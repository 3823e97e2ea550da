import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { mondayOf, showDay, todayIn } from '../../src/dates.js';
import { packagePath } from '../../src/package-root.js';
import type { Ask, Server } from './server.js';

/** A server on which the county has been published. */
export interface County extends Server {
  scenarioId: string;
  serviceId: string;
  stopKeys: string[];
}

interface Solve {
  state: string;
  plan: { id: string; status: string } | null;
}

export const CYCLE_DAYS = 28;
const SOLVE_SECONDS = 300;

/** Publishes a cycle for every four weeks up to now, and cancels one run in each. */
export async function publishCounty(server: Server, cycles: number): Promise<County> {
  const ask = server.asOperator;
  const problem = await readFile(packagePath('examples', 'county.json'), 'utf8');
  const { id: scenarioId, service } = await change<{ id: string; service: { id: string } }>(
    ask,
    'scenarioImport',
    { problem },
    'scenario { id service { id } }',
  );
  const planId = await firstValidPlan(ask, scenarioId);
  const { plan } = await ask<{ plan: { runs: { key: string }[] } }>(
    `{ plan(id: "${planId}") { runs { key } } }`,
  );

  const thisMonday = mondayOf(todayIn('Europe/Oslo'));
  for (let age = cycles - 1; age >= 0; age--) {
    const startsOn = showDay(thisMonday - age * CYCLE_DAYS);
    const { id: cycleId } = await change(ask, 'cyclePublish', { planId, startsOn }, 'cycle { id }');
    // The county's first run is on the first Monday of its cycle.
    const run = { cycleId, runKey: plan.runs[0].key, plannedDate: startsOn, reason: 'Snow' };
    await change(ask, 'datedRunCancel', run, 'datedRun { date }', 'DatedRunAmendInput');
  }

  const { publicTimetable } = await server.asNobody<{
    publicTimetable: { stops: { nodes: { key: string }[] } };
  }>(`{ publicTimetable(serviceId: "${service.id}") { stops(first: 1000) { nodes { key } } } }`);
  const stopKeys = publicTimetable.stops.nodes.map(({ key }) => key);
  return { ...server, scenarioId, serviceId: service.id, stopKeys };
}

/** Returns a way to read the solve. */
export async function startSolve(
  ask: Ask,
  scenarioId: string,
  options = {},
): Promise<{ id: string; read: () => Promise<Solve> }> {
  const input = { scenarioId, timeLimitSeconds: SOLVE_SECONDS, ...options };
  const { id } = await change(ask, 'solveStart', input, 'solve { id }');
  const query = `{ solve(id: "${id}") { state plan { id status } } }`;
  return { id, read: async () => (await ask<{ solve: Solve }>(query)).solve };
}

/** The solve's own time limit ends the wait. */
export async function until(
  read: () => Promise<Solve>,
  holds: (solve: Solve) => boolean,
): Promise<Solve> {
  for (;;) {
    const solve = await read();
    if (holds(solve)) return solve;
    if (isOver(solve)) throw new Error(`A solve ended too early, as ${solve.state}.`);
    await sleep(200);
  }
}

const isOver = ({ state }: Solve): boolean => state !== 'QUEUED' && state !== 'RUNNING';

async function firstValidPlan(ask: Ask, scenarioId: string): Promise<string> {
  const { id: solveId, read } = await startSolve(ask, scenarioId);
  await until(read, ({ plan }) => plan?.status === 'FEASIBLE');
  await change(ask, 'solveCancel', { solveId }, 'solve { id }');
  return (await until(read, isOver)).plan?.id as string;
}

export async function change<Entity = { id: string }>(
  ask: Ask,
  name: string,
  input: object,
  selection: string,
  inputType = `${name[0].toUpperCase()}${name.slice(1)}Input`,
): Promise<Entity> {
  const { payload } = await ask<{ payload: { entity: Entity; userErrors: { message: string }[] } }>(
    `mutation ($input: ${inputType}!) {
      payload: ${name}(input: $input) { entity: ${selection} userErrors { message } }
    }`,
    { input },
  );
  if (payload.userErrors.length > 0) throw new Error(`${name}: ${payload.userErrors[0].message}`);
  return payload.entity;
}

/** Imports a problem, and gives it a working plan. Returns the scenario's id. */
export async function solvedScenario(ask: Ask, problem: unknown, seconds = 6): Promise<string> {
  const { id: scenarioId } = await change(ask, 'scenarioImport', { problem }, 'scenario { id }');
  const solve = await startSolve(ask, scenarioId, { timeLimitSeconds: seconds, adopt: true });
  await until(solve.read, ({ state }) => state === 'SUCCEEDED');
  return scenarioId;
}
