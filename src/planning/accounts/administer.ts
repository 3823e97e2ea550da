import type { Transaction } from '../../db/client.js';
import type { Service } from '../../db/generated/client.js';
import { queueForLock } from '../../db/locks.js';
import type { Actor } from '../actor.js';
import { notFound } from '../refusal.js';
import { requireRight, rightsIn } from '../rights.js';
import { findService } from '../services.js';

/** Changes to a service's settings and members wait here for each other. */
export async function lockMembers(transaction: Transaction, serviceId: string): Promise<void> {
  queueForLock(transaction, serviceId);
  await transaction.$executeRaw`select from "Service" where id = ${serviceId}::uuid for no key update`;
}

/** Takes that lock for an administrator, whose role may have changed during the wait. */
export async function administer(
  transaction: Transaction,
  actor: Actor,
  id: string,
  field = 'serviceId',
): Promise<Service> {
  const find = async (): Promise<Service> => {
    const service = await findService(transaction, actor, id);
    if (!service) throw notFound(field, 'service', id);
    requireRight(await rightsIn(transaction, actor, id), 'administer', field);
    return service;
  };
  await find();
  await lockMembers(transaction, id);
  return find();
}
