import type { Plan, Problem } from '../../solver/index.js';
import type { Database } from '../../src/db/client.js';
import { report } from '../../src/planning/solves/attempt.js';
import { solveWithPlan } from './stored-solve.js';

/** A new scenario with a finished solve that found this plan, and a way to get its rows' ids. */
export async function storedPlan(db: Database, problem: Problem, plan: Plan) {
  const attempt = await solveWithPlan(db, problem, plan);
  await report(db, attempt, { outcome: { state: 'SUCCEEDED', finishedAt: new Date() } });
  const { scenarioId } = attempt.solve;
  const idOf = async (kind: 'lender' | 'depot' | 'run' | 'hotel' | 'vehicle', key: string) =>
    (await db[kind].findFirstOrThrow({ where: { scenarioId, key } })).id;
  return { planId: attempt.planId, scenarioId, serviceId: attempt.serviceId, idOf };
}
