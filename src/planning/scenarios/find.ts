import type { Problem } from '../../../solver/index.js';
import { isId, readConsistently, type Database, type Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import { servicesWhere, type Actor, type Right } from '../actor.js';
import { problemOf } from './to-problem.js';
import { readContents } from './contents.js';

export function listScenarios(db: Database, actor: Actor): Promise<Scenario[]> {
  const where = { service: servicesWhere(actor, 'read') };
  return db.scenario.findMany({ where, orderBy: { id: 'asc' } });
}

export async function findScenario(
  db: Transaction,
  actor: Actor,
  id: string,
  right: Right = 'read',
): Promise<Scenario | null> {
  if (!isId(id)) return null;
  return db.scenario.findFirst({ where: { id, service: servicesWhere(actor, right) } });
}

/** The problems that solves would get now, each beside the scenario row that it came from. */
export async function exportScenarios(
  db: Database,
  actor: Actor,
  ids: readonly string[],
  right: Right = 'read',
): Promise<{ scenario: Scenario; problem: Problem }[]> {
  const where = { id: { in: ids.filter(isId) }, service: servicesWhere(actor, right) };
  const contents = await readConsistently(db, (snapshot) => readContents(snapshot, where));
  return contents.map((scenario) => ({ scenario, problem: problemOf(scenario) }));
}
