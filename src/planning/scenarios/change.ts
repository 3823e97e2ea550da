import { isId, type Database, type Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { beginChange, type Change } from '../audit.js';
import { notFound, Refusal } from '../refusal.js';
import { requireRight, rightsIn, type Rights } from '../rights.js';
import { readRows, type ScenarioRows } from './read-rows.js';
import { requireSolvable } from './solvable.js';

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
): Promise<{ id: string; serviceId: string; rights: Rights }> {
  const visible = { ...where, service: servicesWhere(actor, 'read') };
  const found = isId(id) && (await db.scenario.findFirst({ where: visible }));
  if (!found) throw notFound(field, noun, id);
  const rights = await rightsIn(db, actor, found.serviceId);
  requireRight(rights, 'plan', field);
  return { id: found.id, serviceId: found.serviceId, rights };
}

/**
 * Makes one change as a planner, in one transaction. It is undone if it leaves the scenario unfit to solve.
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
    await requireSolvable(transaction, scenario, target.field);
    if (isDryRun) throw new Refusal([]);
    return result;
  });
}
