import type { Database } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import { changeOf, type DocumentChange } from '../../files/document/change.js';
import { tidyRules } from '../../files/document/derived.js';
import {
  emptyDocument,
  FIRST_RULES,
  labelOf,
  nounOf,
  type Kind,
  type Rules,
} from '../../files/document/document.js';
import { newSeason } from '../../files/document/seasons.js';
import { validate } from '../../files/document/validate.js';
import type { Actor } from '../actor.js';
import { withChanges, type Changes } from '../checks.js';
import { invalid, notFound, refuseIfAny, refuseIfUsed, requireVersion } from '../refusal.js';
import { requireEveryDepot } from '../rights.js';
import { changeScenario, scenarioTarget, type Edit } from '../scenarios/change.js';
import { creationOf, identified, storeScenario } from '../scenarios/create.js';
import { rulesOf } from '../scenarios/rows.js';
import { findService } from '../services.js';
import { applyChange, readDocument } from './apply.js';
import { errorOf, windowOf, type WindowInput } from './input.js';
import { editingReasons } from './reasons.js';

export interface ScenarioVersion {
  scenarioId: string;
  expectedVersion: number;
}

type RulesInput = Changes<Omit<Rules, 'breakWindow'> & { breakWindow: WindowInput }>;

function withRules(rules: Rules, { breakWindow, ...input }: RulesInput): Rules {
  const changes = { ...input, breakWindow: breakWindow && windowOf(breakWindow) };
  return tidyRules(rules, withChanges(rules, changes));
}

export function createScenario(
  db: Database,
  actor: Actor,
  input: RulesInput & { serviceId: string },
): Promise<Scenario> {
  const { serviceId } = input;
  return db.$transaction(async (transaction) => {
    if (!(await findService(transaction, actor, serviceId, 'plan'))) {
      throw notFound('serviceId', 'service', serviceId);
    }
    const rules = withRules(FIRST_RULES, input);
    const seasons = [newSeason(rules.activeSeason, 'MATRIX', false)];
    const change = creationOf({ ...emptyDocument(rules), seasons });
    requireSoundRules(change);
    const { timeZone: _, locale: __, ...summary } = rules;
    const origin = { serviceId, action: 'scenarioCreate', summary };
    return storeScenario(transaction, actor, identified(change), origin);
  });
}

export function updateScenario(
  db: Database,
  actor: Actor,
  input: RulesInput & ScenarioVersion,
): Promise<Scenario> {
  const { scenarioId: id } = input;
  return changeScenario(db, actor, scenarioTarget(id), async (edit) => {
    const before = claim(edit, input);
    const document = await readDocument(edit);
    const change = changeOf(document, { ...document, rules: withRules(document.rules, input) });
    requireSoundRules(change);
    const { scenario } = await applyChange(edit, change, { field: 'scenarioId' });
    const entity = { entityType: 'Scenario', entityId: id } as const;
    await edit.record({ action: 'scenarioUpdate', ...entity, before, after: rulesOf(scenario) });
    return scenario;
  });
}

/** Only the rules change, so an entry that no longer fits is the fault of a rule. */
function requireSoundRules(change: DocumentChange): void {
  const { faults } = validate(change, true);
  refuseIfAny(faults.filter(({ entry }) => !entry).map(errorOf));
  refuseIfAny(
    faults.map(({ of, entry, against }) => {
      if (!entry || !against) return undefined;
      const rule = editingReasons.DOES_NOT_FIT({ kind: nounOf(of as Kind), name: labelOf(entry) });
      return invalid(against, rule, change.after.rules[against]);
    }),
  );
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
      solves.map(({ startedBy }) => ({ kind: 'solve', name: startedBy })),
    );
    // From the leaves in, because a cascade checks each reference as it goes.
    const where = { scenarioId: id };
    await transaction.pin.deleteMany({ where });
    await transaction.alternation.deleteMany({ where });
    await transaction.separation.deleteMany({ where });
    await transaction.group.deleteMany({ where });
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

function claim({ scenario, rights }: Edit, { expectedVersion }: ScenarioVersion): object {
  requireEveryDepot(rights, 'scenarioId');
  // A refusal undoes the revision that this change took.
  requireVersion({ ...scenario, revision: scenario.revision - 1 } as Scenario, expectedVersion);
  return rulesOf(scenario);
}
