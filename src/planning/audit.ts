import type { Transaction } from '../db/client.js';
import type { Prisma } from '../db/generated/client.js';
import { notify } from '../db/notifications.js';
import type { Actor } from './actor.js';
import { notFound } from './refusal.js';

/** What an audit event says of one entity. */
export interface Change {
  action: string;
  entityType: Prisma.ModelName;
  entityId: string;
  entityKey?: string;
  before?: Prisma.InputJsonObject;
  after?: Prisma.InputJsonObject;
}

/** Call it in the transaction of the change, so that neither exists without the other. */
export async function record(
  transaction: Transaction,
  { name, accountId }: Actor,
  event: Change & { serviceId: string; scenarioId?: string; revision?: number },
): Promise<void> {
  await transaction.auditEvent.create({ data: { ...event, actorName: name, accountId } });
  const isServiceWide = !event.scenarioId || event.entityType === 'PublishedCycle';
  if (isServiceWide) await notify(transaction, event.serviceId);
}

/**
 * Begins a change to a scenario's rows, and returns the function that records it. Changes to one
 * scenario wait here for each other: what is read afterwards is current until the commit, and
 * revisions rise in the order of commits.
 */
export async function beginChange(
  transaction: Transaction,
  actor: Actor,
  scenarioId: string,
): Promise<(change: Change) => Promise<void>> {
  const [scenario] = await transaction.scenario.updateManyAndReturn({
    where: { id: scenarioId },
    data: { revision: { increment: 1 } },
  });
  if (!scenario) throw notFound('scenarioId', 'scenario', scenarioId);
  const { serviceId, revision } = scenario;
  await notify(transaction, scenarioId);
  return (change) => record(transaction, actor, { ...change, serviceId, scenarioId, revision });
}
