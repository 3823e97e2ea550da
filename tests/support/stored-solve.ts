import type { Plan, Problem } from '../../solver/index.js';
import type { Database } from '../../src/db/client.js';
import { OPERATOR } from '../../src/planning/actor.js';
import { importScenario } from '../../src/planning/importing/problem.js';
import { claim, report } from '../../src/planning/solves/attempt.js';
import { startSolve } from '../../src/planning/solves/start.js';

export async function queueSolve(db: Database, problem: Problem, timeLimitSeconds = 30) {
  const scenario = await importScenario(db, OPERATOR, { problem });
  return startSolve(db, OPERATOR, { scenarioId: scenario.id, timeLimitSeconds });
}

/** A running solve whose worker has reported this plan. */
export async function solveWithPlan(db: Database, problem: Problem, plan: Plan) {
  const { id } = await queueSolve(db, problem);
  const attempt = await claim(db, id);
  await report(db, attempt, { plan: { status: 'feasible', unserved: [], ...plan } });
  return attempt;
}
