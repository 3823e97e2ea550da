import type { Transaction } from '../db/client.js';
import type { Prisma } from '../db/generated/client.js';
import { queueForLock } from '../db/locks.js';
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
  ...events: (Change & { serviceId: string; scenarioId?: string; revision?: number })[]
): Promise<void> {
  const serviceWide = events.filter(
    ({ scenarioId, entityType }) => !scenarioId || entityType === 'PublishedCycle',
  );
  for (const serviceId of new Set(serviceWide.map((event) => event.serviceId))) {
    // Held to the commit, so that these events' ids rise in the order of commits and can be cursors.
    await transaction.$executeRaw`select pg_advisory_xact_lock(hashtextextended(${serviceId}, 0))`;
    await notify(transaction, serviceId);
  }
  await transaction.auditEvent.createMany({
    data: events.map((event) => ({ ...event, actorName: name, accountId })),
  });
}

/** The events that `record` tells a service's subscribers of. The others are a scenario's. */
export const SERVICE_WIDE: Prisma.AuditEventWhereInput = {
  OR: [{ scenarioId: null }, { entityType: 'PublishedCycle' }],
};

/**
 * Begins a change to a scenario's rows, and returns the function that records it. Changes to one
 * scenario wait here for each other: what is read afterwards is current until the commit, and
 * revisions rise in the order of commits.
 */
export async function beginChange(
  transaction: Transaction,
  actor: Actor,
  scenarioId: string,
): Promise<(...changes: Change[]) => Promise<void>> {
  queueForLock(transaction, scenarioId);
  const [scenario] = await transaction.scenario.updateManyAndReturn({
    where: { id: scenarioId },
    data: { revision: { increment: 1 } },
  });
  if (!scenario) throw notFound('scenarioId', 'scenario', scenarioId);
  const { serviceId, revision } = scenario;
  await notify(transaction, scenarioId);
  const commit = { serviceId, scenarioId, revision };
  return (...changes) =>
    record(transaction, actor, ...changes.map((change) => ({ ...change, ...commit })));
}
