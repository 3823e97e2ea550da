import type { Plan, Problem } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import type { Appraisal, AppraisalKind, Prisma } from '../../db/generated/client.js';
import type { Terms } from '../../files/exports/appraisal.js';
import { LIMITS, type Limits } from '../../limits.js';
import { sumBy } from '../../lists.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { freeze } from '../plans/frozen-problems.js';
import { invalid, notFound, Refusal, refuseIfAny, type UserError } from '../refusal.js';
import { exportScenarios, findScenario } from '../scenarios/find.js';
import { requireRoomInQueue } from '../solves/queue-limit.js';
import { checkEffort, queueSolve, type Effort } from '../solves/start.js';
import { standingCostOf } from './figures.js';
import { optionProblem, type Priority } from './option-problem.js';
import { appraisalReasons } from './reasons.js';
import { readToday, type Today } from './reference.js';

export const MAX_OPTIONS = 8;
const DEFAULT_CUT_PERCENT = 10;
/** In minutes. The first option has none, and the last moves as few as it can. */
const DAY_PRICES = [undefined, 4, 12, 10_000];

interface OptionInput {
  cutPercent?: number | null;
  budget?: number | null;
  withoutVehicleKeys?: string[] | null;
}

export interface AppraisalStart extends Effort {
  scenarioId: string;
  kind?: AppraisalKind | null;
  options?: OptionInput[] | null;
  priority?: Priority | null;
  referencePlanId?: string | null;
}

interface Option {
  terms: Terms;
  maxCost?: number;
}

/** Queues a solve for each option, all of the scenario as it stands now. */
export async function startAppraisal(
  db: Database,
  actor: Actor,
  input: AppraisalStart,
  limits: Limits = LIMITS,
): Promise<Appraisal> {
  const { scenarioId, options: given = null, priority = null } = input;
  const kind = input.kind ?? 'SAVINGS';
  const effort = checkEffort(input, limits);
  const onlyForSavings = appraisalReasons.ONLY_FOR_SAVINGS();
  refuseIfAny([
    kind === 'MOVES' && given !== null && invalid('options', onlyForSavings, given),
    kind === 'MOVES' && priority !== null && invalid('priority', onlyForSavings, priority),
    given !== null &&
      (given.length === 0 || given.length > MAX_OPTIONS) &&
      invalid('options', appraisalReasons.OPTION_COUNT({ most: MAX_OPTIONS }), given.length),
  ]);
  // Asked here too, so that a refusal need not wait for a large scenario to be read.
  const found = await findScenario(db, actor, scenarioId, 'plan');
  if (found) await requireRoomInQueue(db, found.serviceId, limits);
  const exported = (await exportScenarios(db, actor, [scenarioId], 'plan')).at(0);
  if (!exported) throw notFound('scenarioId', 'scenario', scenarioId);

  const { problem, scenario } = exported;
  const today = await readToday(db, actor, exported, input.referencePlanId);
  const options: Option[] =
    kind === 'MOVES'
      ? DAY_PRICES.map((dayPriceMinutes) => ({ terms: { withoutVehicles: [], dayPriceMinutes } }))
      : (given ?? usualOptions(problem, today.plan)).map((option, index) =>
          readOption(option, index, problem, today),
        );
  const counted = await db.lender.findMany({ where: { scenarioId, visitors: { not: null } } });
  const worth = {
    priority: priority ?? 'SERVICE_TIME',
    visitors: new Map(counted.map(({ key, visitors }) => [key, visitors ?? 0])),
  };
  refuseIfAny([
    priority === 'VISITORS' &&
      counted.length === 0 && {
        code: 'INVALID',
        field: ['priority'],
        ...appraisalReasons.NO_VISITORS_COUNTED(),
      },
  ]);
  const problems: Problem[] = [];
  for (const { terms, maxCost } of options) {
    problems.push(await optionProblem(problem, terms, maxCost, worth));
  }

  const { serviceId, revision: scenarioRevision, activeSeason: season } = scenario;
  return db.$transaction(async (transaction) => {
    await requireRoomInQueue(transaction, serviceId, limits, options.length);
    const reference = today.reference as unknown as Prisma.InputJsonObject;
    const appraisal = await transaction.appraisal.create({
      data: { scenarioId, kind, reference, createdBy: actor.name },
    });
    for (const [position, { terms }] of options.entries()) {
      const order = {
        ...effort,
        scenarioId,
        scenarioRevision,
        season,
        problemDigest: await freeze(transaction, problems[position]),
        movePriceMinutes: terms.dayPriceMinutes,
        appraisalId: appraisal.id,
        option: { ...terms, position } as unknown as Prisma.InputJsonObject,
      };
      await queueSolve(transaction, actor, order, { start: today.plan, keepTo: today.keepTo });
    }
    await record(transaction, actor, {
      action: 'appraisalStart',
      entityType: 'Appraisal',
      entityId: appraisal.id,
      serviceId,
      scenarioId,
      after: { kind, options: options.length, season, ...effort },
    });
    return appraisal;
  });
}

/** The scenario as it is, a tenth less, and without the vehicle that is out the least. */
function usualOptions({ vehicles, runs }: Problem, today: Plan): OptionInput[] {
  const vehicleOf = new Map(runs.map(({ id, vehicle }) => [id, vehicle]));
  const timeOut = (vehicle: string): number =>
    sumBy(
      today.runs.filter(({ run }) => vehicleOf.get(run) === vehicle).flatMap(({ days }) => days),
      ({ start, end }) => end - start,
    );
  const [leastUsed] = vehicles.map(({ id }) => id).sort((a, b) => timeOut(a) - timeOut(b));
  const fewer = vehicles.length > 1 ? [{ withoutVehicleKeys: [leastUsed] }] : [];
  return [{}, { cutPercent: DEFAULT_CUT_PERCENT }, ...fewer];
}

function readOption(input: OptionInput, index: number, problem: Problem, today: Today): Option {
  const { cutPercent = null, budget: givenBudget = null } = input;
  const keys = input.withoutVehicleKeys ?? [];
  const { figures, standingCosts, currency } = today.reference;
  const withoutVehicles = problem.vehicles
    .filter(({ id }) => keys.includes(id))
    .map(({ id, name = id }) => ({ key: id, name }));
  const refuseIf = (errors: (UserError | false)[]): void => {
    const found = errors.filter((error) => error !== false);
    if (found.length === 0) return;
    throw new Refusal(
      found.map((error) => ({ ...error, field: ['options', index, ...error.field] })),
    );
  };
  refuseIf([
    cutPercent !== null &&
      !(cutPercent > 0 && cutPercent < 100) &&
      invalid('cutPercent', appraisalReasons.CUT_OUT_OF_RANGE(), cutPercent),
    cutPercent !== null &&
      givenBudget !== null &&
      invalid('budget', appraisalReasons.CUT_AND_BUDGET(), givenBudget),
    givenBudget !== null &&
      figures.totalCost === null && {
        code: 'INVALID',
        field: ['budget'],
        ...appraisalReasons.BUDGET_WITHOUT_COSTS(),
      },
    givenBudget !== null &&
      !(givenBudget > 0 && givenBudget <= Number.MAX_SAFE_INTEGER) &&
      invalid(
        'budget',
        appraisalReasons.BUDGET_OUT_OF_RANGE({ most: Number.MAX_SAFE_INTEGER }),
        givenBudget,
      ),
    withoutVehicles.length < new Set(keys).size &&
      invalid('withoutVehicleKeys', appraisalReasons.NOT_A_VEHICLE_KEY(), keys),
    withoutVehicles.length === problem.vehicles.length && {
      code: 'INVALID',
      field: ['withoutVehicleKeys'],
      ...appraisalReasons.NO_VEHICLE_LEFT(),
    },
  ]);

  const terms = { withoutVehicles, cutPercent: cutPercent ?? undefined };
  if (cutPercent === null && givenBudget === null) return { terms };
  const cut = (amount: number): number => Math.floor((amount * (100 - (cutPercent ?? 0))) / 100);
  // With no costs, the solver's cost is the time out.
  if (figures.totalCost === null) return { terms, maxCost: cut(today.plan.elapsed) };
  const budget = cut(givenBudget ?? figures.totalCost);
  const standing = standingCostOf(standingCosts, withoutVehicles) ?? 0;
  const amounts = {
    budget: budget / 100,
    standing: standing / 100,
    currency: currency ? ` ${currency}` : '',
  };
  refuseIf([
    budget <= standing && {
      code: 'INVALID',
      field: [cutPercent === null ? 'budget' : 'cutPercent'],
      ...appraisalReasons.BUDGET_BELOW_STANDING(amounts),
    },
  ]);
  return { terms: { ...terms, budget }, maxCost: Math.floor(budget - standing) };
}
