import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { archiveFrom, type Archive } from './archive.js';
import { recordHash } from './hash-chain.js';
import { withContent, type RecordContent } from './records.js';

export interface NewRecord {
  content: RecordContent;
  /** For the audit trail: the mutation, and what it calls the record. */
  action: string;
  key?: string;
}

/**
 * Adds links to the service's chain of records, and returns the archive with them.
 * @param archive It comes from `beginPublishing`, or from an earlier call in this transaction.
 */
export async function addRecords(
  transaction: Transaction,
  actor: Actor,
  archive: Archive,
  added: NewRecord[],
): Promise<Archive> {
  if (added.length === 0) return archive;
  const serviceId = archive.service.id;
  let previous: { sequence: number; hash: string } | undefined = archive.records.at(-1);
  const rows = added.map(({ content }) => {
    const row = {
      id: randomUUID(),
      serviceId,
      sequence: (previous?.sequence ?? 0) + 1,
      document: JSON.stringify(content),
      actorName: actor.name,
      accountId: actor.accountId,
      createdAt: new Date(),
    };
    return (previous = { ...row, hash: recordHash(row, previous?.hash ?? null) });
  });
  await transaction.serviceRecord.createMany({ data: rows });
  const events = rows.map(({ id, document, hash }, position) => ({
    serviceId,
    action: added[position].action,
    entityType: 'ServiceRecord' as const,
    entityId: id,
    entityKey: added[position].key,
    after: { ...(JSON.parse(document) as object), hash },
  }));
  await record(transaction, actor, ...events);
  return archiveFrom({ ...archive, records: [...archive.records, ...rows.map(withContent)] });
}
