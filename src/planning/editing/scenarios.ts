import { MINUTES_A_DAY, showMinute } from '../../clock.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import {
  flagCheck,
  optionalRangeCheck,
  rangeCheck,
  textCheck,
  withChanges,
  type Changes,
  type Check,
} from '../checks.js';
import { invalid, notFound, refuseIfAny, refuseIfUsed, requireVersion } from '../refusal.js';
import { requireEveryDepot } from '../rights.js';
import { changeScenario, scenarioTarget, type Edit } from '../scenarios/change.js';
import { FIRST_SEASON } from '../scenarios/store.js';
import { findService } from '../services.js';
import { named } from './uses.js';

const MAX_WEEKS = 52;

type Rules = Pick<
  Scenario,
  | 'name'
  | 'weeks'
  | 'monthly'
  | 'periodMinutes'
  | 'breakMinutes'
  | 'breakToleranceMinutes'
  | 'activeSeason'
> & {
  dayStart: number;
  dayEnd: number;
};

export interface ScenarioVersion {
  scenarioId: string;
  expectedVersion: number;
}

const DEFAULTS: Rules = {
  name: '',
  weeks: 4,
  monthly: false,
  dayStart: 8 * 60,
  dayEnd: 21 * 60,
  periodMinutes: 5,
  breakMinutes: null,
  breakToleranceMinutes: null,
  activeSeason: FIRST_SEASON,
};

export function createScenario(
  db: Database,
  actor: Actor,
  input: Changes<Rules> & { serviceId: string },
): Promise<Scenario> {
  const { serviceId } = input;
  return db.$transaction(async (transaction) => {
    if (!(await findService(transaction, actor, serviceId, 'plan'))) {
      throw notFound('serviceId', 'service', serviceId);
    }
    const rules = withChanges(DEFAULTS, input);
    refuseIfAny([textCheck('name', rules.name), ...ruleChecks(rules)]);
    const matrices = { create: { season: rules.activeSeason, source: 'MATRIX' as const } };
    const scenario = await transaction.scenario.create({
      data: { serviceId, ...columnsOf(rules), matrices },
    });
    await recordBirth(transaction, actor, 'scenarioCreate', scenario, rules);
    return scenario;
  });
}

export function recordBirth(
  transaction: Transaction,
  actor: Actor,
  action: string,
  { id, serviceId, revision }: Scenario,
  after: object,
): Promise<void> {
  const entity = { entityType: 'Scenario', entityId: id } as const;
  return record(transaction, actor, {
    action,
    ...entity,
    serviceId,
    scenarioId: id,
    revision,
    after,
  });
}

export function updateScenario(
  db: Database,
  actor: Actor,
  input: Changes<Rules> & ScenarioVersion,
): Promise<Scenario> {
  const { scenarioId: id } = input;
  return changeScenario(db, actor, scenarioTarget(id), async (edit) => {
    const { transaction, scenario } = edit;
    const before = claim(edit, input);
    const rules = withChanges(before, input);
    const seasons = (await transaction.travelMatrix.findMany({ where: { scenarioId: id } })).map(
      ({ season }) => season,
    );
    const inTheWay = [
      ...named('run', scenario.runs, ({ week }) => week > rules.weeks),
      ...named(
        'the visits to lender',
        scenario.lenders,
        ({ everyWeeks }) => rules.weeks % (everyWeeks ?? 1) !== 0,
      ),
    ];
    refuseIfAny([
      rules.name !== before.name && textCheck('name', rules.name),
      ...ruleChecks(rules),
      !seasons.includes(rules.activeSeason) &&
        invalid(
          'activeSeason',
          `must be the season of a travel matrix: ${seasons.join(', ')}`,
          rules.activeSeason,
        ),
    ]);
    refuseIfAny(inTheWay.map((use) => invalid('weeks', `does not fit ${use}`, rules.weeks)));
    refuseIfAny(
      named('run', scenario.runs, ({ days }) => rules.monthly && days > 1).map((run) =>
        invalid('monthly', `does not fit ${run}, which has several days`, true),
      ),
    );

    const data = { ...columnsOf(rules), version: { increment: 1 } };
    const after = await transaction.scenario.update({ where: { id }, data });
    await edit.record({
      action: 'scenarioUpdate',
      entityType: 'Scenario',
      entityId: id,
      before,
      after: rules,
    });
    return after;
  });
}

/** Its plans, and the cycles published from them, stay. Returns the scenario as it was. */
export function deleteScenario(
  db: Database,
  actor: Actor,
  input: ScenarioVersion,
): Promise<Scenario> {
  const { scenarioId: id } = input;
  return changeScenario(db, actor, scenarioTarget(id), async (edit) => {
    const { transaction, scenario } = edit;
    const before = claim(edit, input);
    const solves = await transaction.solve.findMany({
      where: { scenarioId: id, finishedAt: null },
    });
    refuseIfUsed(
      'scenarioId',
      `scenario ${JSON.stringify(scenario.name)}`,
      solves.map(
        (solve) => `solve ${solve.id}, which ${solve.startedBy} started and which has not ended`,
      ),
    );
    // From the leaves in, because a cascade checks each reference as it goes.
    const where = { scenarioId: id };
    await transaction.pin.deleteMany({ where });
    await transaction.alternation.deleteMany({ where });
    await transaction.lender.deleteMany({ where });
    await transaction.run.deleteMany({ where });
    await transaction.vehicle.deleteMany({ where });
    await transaction.depot.deleteMany({ where });
    await transaction.hotel.deleteMany({ where });
    await transaction.scenario.delete({ where: { id } });
    await edit.record({ action: 'scenarioDelete', entityType: 'Scenario', entityId: id, before });
    return { ...scenario, workingPlanId: null };
  });
}

function claim({ scenario, rights }: Edit, { expectedVersion }: ScenarioVersion): Rules {
  requireEveryDepot(rights, 'scenarioId');
  // A refusal undoes the revision that this change took.
  requireVersion({ ...scenario, revision: scenario.revision - 1 } as Scenario, expectedVersion);
  const { dayStartMinute: dayStart, dayEndMinute: dayEnd } = scenario;
  return withChanges(DEFAULTS, { ...scenario, dayStart, dayEnd });
}

function columnsOf({
  dayStart,
  dayEnd,
  ...rules
}: Rules): Omit<Rules, 'dayStart' | 'dayEnd'> & Pick<Scenario, 'dayStartMinute' | 'dayEndMinute'> {
  const breakToleranceMinutes =
    rules.breakMinutes === null ? null : (rules.breakToleranceMinutes ?? 0);
  return { ...rules, breakToleranceMinutes, dayStartMinute: dayStart, dayEndMinute: dayEnd };
}

function ruleChecks({
  weeks,
  monthly,
  dayStart,
  dayEnd,
  periodMinutes,
  breakMinutes,
  breakToleranceMinutes,
}: Rules): Check[] {
  return [
    rangeCheck('weeks', weeks, 1, MAX_WEEKS) ||
      (monthly && weeks !== 4 && invalid('weeks', 'must be 4 in a monthly cycle', weeks)),
    flagCheck('monthly', monthly),
    dayStart === null && invalid('dayStart', 'must be a time', dayStart),
    rangeCheck('periodMinutes', periodMinutes, 1, MINUTES_A_DAY) ||
      (dayEnd < dayStart + periodMinutes &&
        invalid(
          'dayEnd',
          `must be a period or more after ${showMinute(dayStart)}`,
          dayEnd && showMinute(dayEnd),
        )),
    optionalRangeCheck('breakMinutes', breakMinutes, 0, MINUTES_A_DAY),
    optionalRangeCheck('breakToleranceMinutes', breakToleranceMinutes, 0, MINUTES_A_DAY),
  ];
}
