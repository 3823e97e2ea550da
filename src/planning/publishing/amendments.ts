import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../db/client.js';
import type { Amendment } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { record, type Change } from '../audit.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { brokenTextRule } from '../text.js';
import type { Cycle } from '../timetable/archive.js';
import { amendmentHash } from './hash-chain.js';

type Content = Pick<Amendment, 'kind' | 'reason'> &
  Partial<Pick<Amendment, 'runKey' | 'date' | 'lenderKey' | 'movedToDate' | 'movedToMinute'>>;

export function requireReason(reason: string): void {
  const rule = reason.trim() === '' ? 'must not be blank' : brokenTextRule(reason);
  refuseIfAny([rule !== undefined && invalid('reason', rule, reason)]);
}

/** The next link of a cycle's chain. The cycle was read after `beginPublishing`. */
export function nextAmendment(cycle: Cycle, actor: Actor, content: Content): Amendment {
  const previous = cycle.amendments.at(-1);
  const amendment = {
    id: randomUUID(),
    cycleId: cycle.id,
    sequence: (previous?.sequence ?? 0) + 1,
    runKey: null,
    date: null,
    lenderKey: null,
    movedToDate: null,
    movedToMinute: null,
    ...content,
    actorName: actor.name,
    accountId: actor.accountId,
    createdAt: new Date(),
  };
  return { ...amendment, hash: amendmentHash(amendment, (previous ?? cycle).hash) };
}

export async function storeAmendment(
  transaction: Transaction,
  actor: Actor,
  { serviceId }: Cycle,
  amendment: Amendment,
  change: Pick<Change, 'action' | 'before' | 'after'>,
): Promise<void> {
  const { id, cycleId, kind, runKey, lenderKey, reason, hash } = amendment;
  await transaction.amendment.createMany({ data: amendment });
  await record(transaction, actor, {
    ...change,
    serviceId,
    entityType: 'Amendment',
    entityId: id,
    entityKey: lenderKey ?? runKey ?? undefined,
    after: { ...change.after, cycleId, kind, runKey, lenderKey, reason, hash },
  });
}
