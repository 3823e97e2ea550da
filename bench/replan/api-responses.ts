import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { editPlan, type Plan, type Problem } from '../../solver/index.js';
import { Random } from '../../solver/model/random.js';
import type { OnStop } from '../../src/cli/common/lifetime.js';
import { openDatabase } from '../../src/db/client.js';
import { freeze } from '../../src/planning/plans/frozen-problems.js';
import { storePlan } from '../../src/planning/plans/store.js';
import { startPostgres } from '../postgres.js';
import { change } from '../timetable/county.js';
import { startServer, type Ask } from '../timetable/server.js';
import { CALLS, randomMove, timingRow } from './responses.js';

/** No planner asks in a server's first moments, while its worker and threads are starting. */
const PAUSE_MS = 3000;
const DATABASE = 'replan';

const FITS = `query ($planId: ID!, $prospect: ProspectInput!) {
  plan(id: $planId) { fits(prospect: $prospect) { costMinutes start visits { runKey week weekday } } }
}`;

/** As `responseTable`, but over HTTP to a `bokbuss serve` on loopback that has just started. */
export async function apiResponseTable(problem: Problem, plan: Plan): Promise<string[]> {
  const stops: (() => Promise<unknown>)[] = [];
  const onStop: OnStop = (stop) => stops.unshift(stop);
  const stopAll = async (): Promise<void> => {
    for (const stop of stops.splice(0)) await stop();
  };
  const interrupt = (signal: NodeJS.Signals): void =>
    void stopAll().finally(() => process.kill(process.pid, signal));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    const postgresUrl = await startPostgres(onStop);
    const { asOperator } = await startServer(postgresUrl, DATABASE, onStop);
    const planId = await store(
      asOperator,
      new URL(`/${DATABASE}`, postgresUrl).href,
      problem,
      plan,
    );
    return await timeQuestions(asOperator, planId, problem, plan);
  } finally {
    await stopAll();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

/** Writes the plan's rows from this process, so that the server has done no part of an edit yet. */
async function store(ask: Ask, databaseUrl: string, problem: Problem, plan: Plan): Promise<string> {
  const { id: scenarioId, service } = await change<{ id: string; service: { id: string } }>(
    ask,
    'scenarioImport',
    { problem },
    'scenario { id service { id } }',
  );
  const id = randomUUID();
  const db = openDatabase(databaseUrl);
  await db
    .$transaction(async (transaction) => {
      const problemDigest = await freeze(transaction, problem);
      const header = { id, serviceId: service.id, scenarioId, problemDigest, createdBy: 'bench' };
      const solved = editPlan(problem, plan, []).plan;
      await storePlan(transaction, { ...header, origin: 'EDIT' }, problem, solved);
    })
    .finally(() => db.$disconnect());
  return id;
}

async function timeQuestions(
  ask: Ask,
  planId: string,
  problem: Problem,
  plan: Plan,
): Promise<string[]> {
  const edit = (edits: object[]): Promise<unknown> =>
    change(ask, 'planEdit', { planId, edits }, 'plan { id status violations { rule message } }');
  const fits = (fields: object): Promise<unknown> =>
    ask(FITS, { planId, prospect: { durationMinutes: 20, ...fields } });
  const placeKeyFor = (seed: number): string => new Random(seed).pick(problem.lenders).place;
  const everyWeeks = problem.weeks % 2 === 0 ? 2 : problem.weeks;

  const questions: Record<string, (seed: number) => Promise<unknown>> = {
    '`planEdit`: move a visit to any day, valid or not': (seed) => {
      const { lender, run, day } = randomMove(plan, seed);
      return edit([{ kind: 'MOVE', lenderKey: lender, runKey: run, day }]);
    },
    '`planEdit`: remove a visit': (seed) =>
      edit([{ kind: 'REMOVE', lenderKey: randomMove(plan, seed).lender }]),
    '`fits`: a new lender at a new place': (seed) =>
      fits({ travel: [{ placeKey: placeKeyFor(seed), minutesFrom: 5, minutesTo: 5 }] }),
    '`fits`: a fortnightly one at a known place': (seed) =>
      fits({ placeKey: placeKeyFor(seed), everyWeeks }),
  };
  await sleep(PAUSE_MS);
  const rows = [];
  for (const [name, question] of Object.entries(questions)) {
    const times = [];
    for (let seed = 0; seed < CALLS; seed++) {
      const began = performance.now();
      await question(seed);
      times.push(performance.now() - began);
    }
    rows.push(timingRow(name, '200', times));
  }
  return [
    `| Through the API (${CALLS} calls) | Target, ms | First | Median | Slowest |`,
    '| --- | --: | --: | --: | --: |',
    ...rows,
  ];
}
