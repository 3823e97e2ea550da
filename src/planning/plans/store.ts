import { randomUUID } from 'node:crypto';
import { checkPlan, timetableOf, type Problem, type SolvedPlan } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { PlanStatus, Prisma } from '../../db/generated/client.js';
import { minuteAt, periodsOf } from '../clock.js';

/** Whose plan it is, and where it came from. */
export type PlanHeader = Pick<
  Prisma.PlanUncheckedCreateInput,
  | 'serviceId'
  | 'scenarioId'
  | 'problemDigest'
  | 'origin'
  | 'parentId'
  | 'sourceId'
  | 'version'
  | 'createdBy'
> & { id: string };

/**
 * The only way to plan rows, and it leads through the checker: a plan that breaks a rule is stored
 * as INVALID, whatever it says of itself. It replaces any plan with the same id.
 */
export async function storePlan(
  transaction: Transaction,
  header: PlanHeader,
  problem: Problem,
  plan: SolvedPlan,
): Promise<void> {
  const { periodMinutes } = periodsOf(problem.clock);
  const partial = plan.status === 'infeasible' || plan.status === 'unknown';
  const isSound = checkPlan(problem, plan, { partial }).length === 0;
  const result = {
    status: isSound ? (plan.status.toUpperCase() as PlanStatus) : 'INVALID',
    prize: plan.prize,
    elapsedMinutes: plan.elapsed * periodMinutes,
    boundPrize: plan.bound?.prize ?? null,
    boundElapsedMinutes: plan.bound ? plan.bound.elapsed * periodMinutes : null,
    // For a partial plan too these are all the rules, so that they say what it lacks.
    violations: checkPlan(problem, plan).map((violation) => ({ ...violation })),
    unserved: plan.unserved.map((lender) => ({ ...lender })),
  } satisfies Prisma.PlanUpdateInput;

  const { id } = header;
  await transaction.plan.upsert({
    where: { id },
    create: { ...header, ...result },
    update: result,
  });
  await transaction.planDay.deleteMany({ where: { planId: id } });
  await storeDays(transaction, id, problem, plan);
}

async function storeDays(
  transaction: Transaction,
  planId: string,
  problem: Problem,
  plan: SolvedPlan,
): Promise<void> {
  const periods = periodsOf(problem.clock);
  const days = timetableOf(problem, plan).runs.flatMap((run) =>
    run.days.map((day) => ({ id: randomUUID(), run, day })),
  );
  await transaction.planDay.createMany({
    data: days.map(({ id, run: { run, vehicle, depot }, day }, position) => {
      if (vehicle === null || depot === null || day.week === null || day.weekday === null) {
        throw new Error(`The plan drives "${run}", which is not a run of its problem.`);
      }
      return {
        id,
        planId,
        position,
        runKey: run,
        vehicleKey: vehicle,
        depotKey: depot,
        week: day.week,
        weekday: day.weekday,
        startMinute: minuteAt(periods, day.start),
        endMinute: minuteAt(periods, day.end),
        hotelKey: day.hotel,
      };
    }),
  });
  const visits = days.flatMap(({ id: dayId, day }) =>
    day.visits.map(({ lender, start, breakAfter }, position) => ({
      dayId,
      position,
      lenderKey: lender,
      startMinute: minuteAt(periods, start),
      breakAfter,
    })),
  );
  // As one value, so that Prisma need not map a parameter for each cell.
  await transaction.$executeRaw`
    insert into "Visit" ("dayId", position, "lenderKey", "startMinute", "breakAfter")
    select "dayId", position, "lenderKey", "startMinute", "breakAfter"
    from json_populate_recordset(null::"Visit", ${JSON.stringify(visits)}::json)`;
}
