import { checkPlan, timetableOf, type Problem, type SolvedPlan } from '../../../solver/index.js';
import { minuteAt, periodsOf } from '../../clock.js';
import type { Transaction } from '../../db/client.js';
import type { PlanDay, PlanStatus, Prisma } from '../../db/generated/client.js';
import { storedPlanOf, type DayRow, type StoredPlan } from './read.js';

/** Whose plan it is, and where it came from. */
export type PlanHeader = Pick<
  Prisma.PlanUncheckedCreateInput,
  | 'serviceId'
  | 'scenarioId'
  | 'problemDigest'
  | 'season'
  | 'origin'
  | 'parentId'
  | 'sourceId'
  | 'version'
  | 'createdBy'
> & { id: string };

type NewDay = Omit<PlanDay, 'id' | 'planId'> & DayRow;

/**
 * The only way to plan rows, and it leads through the checker: a plan that breaks a rule is stored
 * as INVALID, whatever it says of itself. It replaces any plan with the same id.
 */
export async function storePlan(
  transaction: Transaction,
  header: PlanHeader,
  problem: Problem,
  plan: SolvedPlan,
): Promise<StoredPlan> {
  const periods = periodsOf(problem.clock);
  const { periodMinutes } = periods;
  // For a partial plan too these are all the rules, so that they say what it lacks.
  const violations = checkPlan(problem, plan);
  const partial = plan.status === 'infeasible' || plan.status === 'unknown';
  const isSound = (partial ? checkPlan(problem, plan, { partial }) : violations).length === 0;
  const result = {
    status: isSound ? (plan.status.toUpperCase() as PlanStatus) : 'INVALID',
    prize: plan.prize,
    elapsedMinutes: plan.elapsed * periodMinutes,
    boundPrize: plan.bound?.prize ?? null,
    boundElapsedMinutes: plan.bound ? plan.bound.elapsed * periodMinutes : null,
    boundCost: plan.bound?.cost ?? null,
    cost: plan.cost ?? null,
    distanceMetres: plan.distance ?? null,
    violations: violations.map((violation) => ({ ...violation })),
    unserved: plan.unserved.map((lender) => ({ ...lender })),
  } satisfies Prisma.PlanUpdateInput;

  const { id } = header;
  const row = await transaction.plan.upsert({
    where: { id },
    create: { ...header, ...result },
    update: result,
  });
  const days = daysOf(problem, plan);
  await replaceDays(transaction, id, days);
  return storedPlanOf(row, periods, days);
}

function daysOf(problem: Problem, plan: SolvedPlan): NewDay[] {
  const periods = periodsOf(problem.clock);
  const given = new Map(plan.runs.map(({ run, days }) => [run, days]));
  return timetableOf(problem, plan)
    .runs.flatMap((run) => run.days.map((day) => ({ run, day })))
    .map(({ run: { run, vehicle, depot }, day }, position) => {
      if (vehicle === null || depot === null || day.week === null || day.weekday === null) {
        throw new Error(`The plan drives "${run}", which is not a run of its problem.`);
      }
      return {
        position,
        runKey: run,
        vehicleKey: vehicle,
        depotKey: depot,
        week: day.week,
        weekday: day.weekday,
        startMinute: minuteAt(periods, day.start),
        endMinute: minuteAt(periods, day.end),
        hotelKey: day.hotel,
        visits: day.visits.map(({ lender, start, breakAfter }, turn) => {
          const breakStart = given.get(run)?.[day.day - 1]?.stops[turn]?.breakStart;
          const breakMinute = breakStart === undefined ? null : minuteAt(periods, breakStart);
          return [lender, minuteAt(periods, start), breakAfter, breakMinute];
        }),
      };
    });
}

/** The days cross as one value, so that Prisma need not map a parameter for each cell. */
async function replaceDays(
  transaction: Transaction,
  planId: string,
  days: NewDay[],
): Promise<void> {
  await transaction.planDay.deleteMany({ where: { planId } });
  await transaction.$executeRaw`
    with given as materialized (
      select gen_random_uuid() as id, day from jsonb_array_elements(${JSON.stringify(days)}::jsonb) day),
    days as (
      insert into "PlanDay" (id, "planId", position, "runKey", "vehicleKey", "depotKey",
        week, weekday, "startMinute", "endMinute", "hotelKey")
      select given.id, ${planId}::uuid, position, "runKey", "vehicleKey", "depotKey",
        week, weekday, "startMinute", "endMinute", "hotelKey"
      from given, jsonb_populate_record(null::"PlanDay", day))
    insert into "Visit" ("dayId", position, "lenderKey", "startMinute", "breakAfter", "breakStartMinute")
    select id, number - 1, visit ->> 0, (visit -> 1)::int, (visit -> 2)::boolean, (visit ->> 3)::int
    from given, jsonb_array_elements(day -> 'visits') with ordinality visits (visit, number)`;
}
