import { LRUCache } from 'lru-cache';
import type { Problem, Violation } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { periodsOf } from '../clock.js';
import { reason } from '../reasoning/reason.js';
import { findScenario } from '../scenarios/find.js';
import { inPeriodsOf, requireCurrentPlan, type PlanWithProblem } from './carry-over.js';
import { keyedPath, readEdits, type KeyedEdit } from './edits.js';
import { findPlans } from './read.js';

export interface EditPreview {
  prize: number;
  elapsedMinutes: number;
  violations: Violation[];
}

/** What `planEdit` would make of these edits. Nothing is stored. */
export async function previewEdits(
  db: Database,
  actor: Actor,
  planId: string,
  keyed: KeyedEdit[],
): Promise<EditPreview> {
  const edits = readEdits(keyed);
  const { problem, plan } = await recentPlan(db, actor, planId);
  const edited = await reason('editPlan', [problem, plan, edits], keyedPath);
  return {
    prize: edited.plan.prize,
    elapsedMinutes: edited.plan.elapsed * periodsOf(problem.clock).periodMinutes,
    violations: edited.violations,
  };
}

/** A dragged visit asks about day after day, and reading a large matrix is most of each answer. */
const recent = new LRUCache<string, Problem>({
  maxSize: 5_000_000,
  sizeCalculation: ({ places }) => 10_000 + places.length ** 2,
  ttl: 60_000,
  ttlAutopurge: true,
});

async function recentPlan(db: Database, actor: Actor, planId: string): Promise<PlanWithProblem> {
  const read = (): Promise<PlanWithProblem> => requireCurrentPlan(db, actor, planId, 'read');
  const stored = (await findPlans(db, actor, [planId])).at(0);
  const scenario = stored?.scenarioId && (await findScenario(db, actor, stored.scenarioId));
  if (!scenario) return read();
  const key = `${scenario.id} ${scenario.revision}`;
  const problem = recent.get(key) ?? (await read()).problem;
  recent.set(key, problem);
  return { stored, problem, plan: inPeriodsOf(problem, stored.document, stored.problem) };
}
