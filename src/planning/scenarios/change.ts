import { addPins, InputError } from '../../../solver/index.js';
import { isId, type Database, type Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { beginChange, type Change } from '../audit.js';
import { pathOf, ruleOf } from '../file-faults.js';
import { generalReasons } from '../reasons.js';
import { notFound, Refusal } from '../refusal.js';
import { requireRight, rightsIn, type Rights } from '../rights.js';
import { readContents } from './contents.js';
import { readRows, type ScenarioRows } from './read-rows.js';
import { problemOf } from './to-problem.js';

/** A change that is under way. Nobody else can change the scenario until it ends. */
export interface Edit {
  transaction: Transaction;
  actor: Actor;
  /** As it was before the change. */
  scenario: ScenarioRows;
  rights: Rights;
  record: (...changes: Change[]) => Promise<void>;
}

/** The id in the caller's input that says which scenario is meant. */
export interface Target {
  field: string;
  noun: string;
  id: string;
  where: Prisma.ScenarioWhereInput;
}

export const scenarioTarget = (id: string): Target => ({
  field: 'scenarioId',
  noun: 'scenario',
  id,
  where: { id },
});

/** Refuses unless the actor is one of the scenario's planners. */
export async function scenarioToChange(
  db: Transaction,
  actor: Actor,
  { field, noun, id, where }: Target,
): Promise<{ id: string; rights: Rights }> {
  const visible = { ...where, service: servicesWhere(actor, 'read') };
  const found = isId(id) && (await db.scenario.findFirst({ where: visible }));
  if (!found) throw notFound(field, noun, id);
  const rights = await rightsIn(db, actor, found.serviceId);
  requireRight(rights, 'plan', field);
  return { id: found.id, rights };
}

/**
 * Makes one change as a planner, in one transaction. It is undone if it leaves a pin unsound.
 * @param isDryRun It is undone in any case, by a refusal with no errors.
 */
export function changeScenario<Result>(
  db: Database,
  actor: Actor,
  target: Target,
  change: (edit: Edit) => Promise<Result>,
  isDryRun = false,
): Promise<Result> {
  return db.$transaction(async (transaction) => {
    const { id, rights } = await scenarioToChange(transaction, actor, target);
    const record = await beginChange(transaction, actor, id);
    const scenario = await readRows(transaction, id);
    const result = await change({ transaction, actor, scenario, rights, record });
    if (scenario.pins.length > 0) await requireSoundPins(transaction, id, target.field);
    if (isDryRun) throw new Refusal([]);
    return result;
  });
}

/** Otherwise the scenario's problem file could be neither solved nor imported again. */
async function requireSoundPins(
  transaction: Transaction,
  id: string,
  field: string,
): Promise<void> {
  try {
    for (const contents of await readContents(transaction, { id }))
      addPins(problemOf(contents), []);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Refusal(
      error.faults.map((fault) => ({
        code: 'INVALID',
        ...generalReasons.PIN_WOULD_BREAK({ path: pathOf(fault), rule: ruleOf(fault) }),
        field: [field],
      })),
    );
  }
}
