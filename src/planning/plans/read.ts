import type {
  PlanRun,
  PlanStatus,
  SolvedPlan,
  UnservedLender,
  Violation,
} from '../../../solver/index.js';
import { periodAt, type Periods } from '../../clock.js';
import { isId, readConsistently, type Database, type Transaction } from '../../db/client.js';
import type { Plan, PlanDay, Prisma } from '../../db/generated/client.js';
import { servicesWhere, type Actor } from '../actor.js';

export interface StoredPlan extends Omit<Plan, 'violations' | 'unserved'> {
  violations: Violation[];
  /** How its periods read on a clock. */
  problem: Periods;
  /** The plan file. */
  document: SolvedPlan;
}

/** What a plan file needs of a day's row and its visits' rows. */
export interface DayRow extends Pick<PlanDay, 'runKey' | 'startMinute' | 'endMinute' | 'hotelKey'> {
  visits: [
    lenderKey: string,
    startMinute: number,
    breakAfter: boolean,
    breakStartMinute: number | null,
  ][];
}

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
  const plans = await snapshot.plan.findMany({ where });
  if (plans.length === 0) return [];
  // As one text for each plan, so that Prisma need not map a row for each visit.
  const contents = await snapshot.$queryRaw<(Periods & { id: string; days: string | null })[]>`
    select plan.id, "dayStartMinute", "periodMinutes", (
      select json_agg(day order by position) from (
        select position, "runKey", "startMinute", "endMinute", "hotelKey", array(
          select json_build_array("lenderKey", "startMinute", "breakAfter", "breakStartMinute")
          from "Visit" where "dayId" = "PlanDay".id order by position) as visits
        from "PlanDay" where "planId" = plan.id) day)::text as days
    from "Plan" plan join "FrozenProblem" on digest = "problemDigest"
    where plan.id = any (${plans.map(({ id }) => id)}::uuid[])`;
  const byId = new Map(contents.map(({ id, ...rest }) => [id, rest]));
  return plans.map((plan) => {
    const { days, ...periods } = byId.get(plan.id) as (typeof contents)[number];
    return storedPlanOf(plan, periods, JSON.parse(days ?? '[]') as DayRow[]);
  });
}

export function storedPlanOf(plan: Plan, periods: Periods, days: DayRow[]): StoredPlan {
  const { periodMinutes } = periods;
  const { boundPrize, boundElapsedMinutes, boundCost, cost, distanceMetres } = plan;
  const hasBound = boundPrize !== null && boundElapsedMinutes !== null;
  const document: SolvedPlan = {
    format: 'bokbuss-plan/1',
    status: plan.status.toLowerCase() as PlanStatus,
    prize: plan.prize,
    elapsed: plan.elapsedMinutes / periodMinutes,
    ...(cost !== null && { cost }),
    ...(distanceMetres !== null && { distance: distanceMetres }),
    ...(hasBound && {
      bound: {
        prize: boundPrize,
        elapsed: boundElapsedMinutes / periodMinutes,
        ...(boundCost !== null && { cost: boundCost }),
      },
    }),
    runs: runsOf(days, periods),
    unserved: plan.unserved as unknown as UnservedLender[],
  };
  const violations = plan.violations as unknown as Violation[];
  return { ...plan, violations, problem: periods, document };
}

function runsOf(days: DayRow[], periods: Periods): PlanRun[] {
  const runs = new Map<string, PlanRun>();
  for (const { runKey, startMinute, endMinute, hotelKey, visits } of days) {
    const run = runs.get(runKey) ?? { run: runKey, days: [] };
    runs.set(runKey, run);
    run.days.push({
      start: periodAt(periods, startMinute),
      end: periodAt(periods, endMinute),
      stops: visits.map(([lender, minute, breakAfter, breakStart]) => ({
        lender,
        start: periodAt(periods, minute),
        ...(breakAfter && { breakAfter }),
        ...(breakStart !== null && { breakStart: periodAt(periods, breakStart) }),
      })),
      ...(hotelKey !== null && { hotel: hotelKey }),
    });
  }
  return [...runs.values()];
}
