import type { Plan } from '../../../solver/index.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Prisma, Solve } from '../../db/generated/client.js';
import { LIMITS, type Limits } from '../../limits.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { freeze } from '../plans/frozen-problems.js';
import { invalid, notFound, refuseIfAny } from '../refusal.js';
import { requireDepots, rightsIn } from '../rights.js';
import { exportScenarios, findScenario } from '../scenarios/find.js';
import { knownPlan } from './in-force.js';
import { enqueue } from './queue.js';
import { requireRoomInQueue } from './queue-limit.js';
import { solveReasons } from './reasons.js';
import { prepareReplanning, type Replanning } from './replanning.js';

export interface Effort {
  timeLimitSeconds?: number | null;
  seed?: number | null;
}

export interface SolveStart extends Replanning, Effort {
  scenarioId: string;
  /** By default, only a solve of one depot is. */
  adopt?: boolean | null;
}

/** With its defaults. */
export function checkEffort(input: Effort, limits: Limits): Pick<Solve, keyof Effort> {
  const timeLimitSeconds = input.timeLimitSeconds ?? Math.min(30, limits.solveSeconds);
  const seed = input.seed ?? 1;
  refuseIfAny([
    !(timeLimitSeconds > 0 && timeLimitSeconds <= limits.solveSeconds) &&
      invalid(
        'timeLimitSeconds',
        solveReasons.SOLVE_TIME_LIMIT({ most: limits.solveSeconds }),
        timeLimitSeconds,
      ),
    seed < 0 && invalid('seed', solveReasons.SOLVE_SEED_NEGATIVE(), seed),
  ]);
  return { timeLimitSeconds, seed };
}

/** Freezes the scenario as it stands now, and queues a solve of that copy. */
export async function startSolve(
  db: Database,
  actor: Actor,
  input: SolveStart,
  limits: Limits = LIMITS,
): Promise<Solve> {
  const { scenarioId } = input;
  const effort = checkEffort(input, limits);
  // Asked here too, so that a refusal need not wait for a large scenario to be read.
  const found = await findScenario(db, actor, scenarioId, 'plan');
  if (found) await requireRoomInQueue(db, found.serviceId, limits);
  const exported = (await exportScenarios(db, actor, [scenarioId], 'plan')).at(0);
  if (!exported) throw notFound('scenarioId', 'scenario', scenarioId);

  const { problem, start, columns } = await prepareReplanning(db, actor, input, exported);
  const { depotKey } = columns;
  const rights = await rightsIn(db, actor, exported.scenario.serviceId);
  if (depotKey !== null) requireDepots(rights, [depotKey], 'depotId');
  const { workingPlanId } = exported.scenario;
  const working =
    workingPlanId === null ? null : await db.plan.findUnique({ where: { id: workingPlanId } });
  // With a price, moves count from the start.
  const keepTo =
    columns.movePriceMinutes === null ? await knownPlan(db, exported.scenario, problem) : undefined;
  const { serviceId, revision, activeSeason } = exported.scenario;
  return db.$transaction(async (transaction) => {
    await requireRoomInQueue(transaction, serviceId, limits);
    const order = {
      scenarioRevision: revision,
      season: activeSeason,
      problemDigest: await freeze(transaction, problem),
      ...effort,
      ...columns,
      adopts: input.adopt ?? depotKey !== null,
      workingVersion: working?.version,
    };
    const solve = await queueSolve(transaction, actor, { ...order, scenarioId }, { start, keepTo });
    await record(transaction, actor, {
      action: 'solveStart',
      entityType: 'Solve',
      entityId: solve.id,
      serviceId,
      scenarioId,
      after: order,
    });
    return solve;
  });
}

/** The caller has checked the rights and the room in the queue. The plans are in the problem's periods. */
export async function queueSolve(
  transaction: Transaction,
  actor: Actor,
  order: Omit<Prisma.SolveUncheckedCreateInput, 'startedBy'>,
  { start, keepTo }: { start?: Plan; keepTo?: Plan },
): Promise<Solve> {
  const solve = await transaction.solve.create({
    data: {
      ...order,
      startDocument: start as Prisma.InputJsonObject | undefined,
      keepDocument: keepTo as Prisma.InputJsonObject | undefined,
      startedBy: actor.name,
      startedById: actor.accountId,
      warnings: [],
    },
  });
  await enqueue(transaction, solve.id);
  return solve;
}
