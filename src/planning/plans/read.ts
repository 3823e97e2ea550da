import type {
  PlanRun,
  PlanStatus,
  SolvedPlan,
  UnservedLender,
  Violation,
} from '../../../solver/index.js';
import { isId, readConsistently, type Database, type Transaction } from '../../db/client.js';
import type { Plan, Prisma } from '../../db/generated/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { periodAt } from '../clock.js';
import { inOrder } from '../scenarios/contents.js';

export interface StoredPlan extends Omit<Plan, 'violations' | 'unserved'> {
  violations: Violation[];
  /** How its periods read on a clock. */
  problem: PlanRows['problem'];
  /** The plan file. */
  document: SolvedPlan;
}

const include = {
  problem: { select: { dayStartMinute: true, periodMinutes: true } },
  days: { ...inOrder, include: { visits: inOrder } },
} as const;

type PlanRows = Prisma.PlanGetPayload<{ include: typeof include }>;

export async function findPlans(
  db: Database,
  actor: Actor,
  ids: readonly string[],
): Promise<StoredPlan[]> {
  const where = { id: { in: ids.filter(isId) }, service: servicesWhere(actor, 'read') };
  // A running solve rewrites its plan's rows.
  return readConsistently(db, (snapshot) => readPlans(snapshot, where));
}

export async function readPlans(
  snapshot: Transaction,
  where: Prisma.PlanWhereInput,
): Promise<StoredPlan[]> {
  const plans = await snapshot.plan.findMany({ where, include });
  return plans.map((plan) => ({
    ...plan,
    violations: plan.violations as unknown as Violation[],
    document: documentOf(plan),
  }));
}

function documentOf(plan: PlanRows): SolvedPlan {
  const { periodMinutes } = plan.problem;
  const { boundPrize, boundElapsedMinutes } = plan;
  const hasBound = boundPrize !== null && boundElapsedMinutes !== null;
  return {
    format: 'bokbuss-plan/1',
    status: plan.status.toLowerCase() as PlanStatus,
    prize: plan.prize,
    elapsed: plan.elapsedMinutes / periodMinutes,
    ...(hasBound && { bound: { prize: boundPrize, elapsed: boundElapsedMinutes / periodMinutes } }),
    runs: runsOf(plan),
    unserved: plan.unserved as unknown as UnservedLender[],
  };
}

function runsOf({ days, problem }: PlanRows): PlanRun[] {
  const runs = new Map<string, PlanRun>();
  for (const { runKey, startMinute, endMinute, hotelKey, visits } of days) {
    const run = runs.get(runKey) ?? { run: runKey, days: [] };
    runs.set(runKey, run);
    run.days.push({
      start: periodAt(problem, startMinute),
      end: periodAt(problem, endMinute),
      stops: visits.map((visit) => ({
        lender: visit.lenderKey,
        start: periodAt(problem, visit.startMinute),
        ...(visit.breakAfter && { breakAfter: true }),
      })),
      ...(hotelKey !== null && { hotel: hotelKey }),
    });
  }
  return [...runs.values()];
}
