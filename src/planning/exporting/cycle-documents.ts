import { LRUCache } from 'lru-cache';
import type { Plan } from '../../../solver/index.js';
import type { Database } from '../../db/client.js';
import type { Cycle } from '../timetable/cycle.js';
import type { Layout } from './layout.js';
import { onThread } from './on-thread.js';

/** The exact texts that the cycle's hash covers. */
export const documentsOf = (
  db: Database,
  { id }: Cycle,
): Promise<{ problemDocument: string; planDocument: string }> =>
  db.publishedCycle.findUniqueOrThrow({
    where: { id },
    select: { problemDocument: true, planDocument: true },
  });

/** By the hash of their cycle, which never changes. */
const kept = new LRUCache<string, Layout['shifts']>({ max: 50 });

/** A pattern has no drives, breaks or hotels, so they are worked out from the problem and plan. */
export async function shiftsOf(db: Database, cycle: Cycle): Promise<Layout['shifts']> {
  const known = kept.get(cycle.hash);
  if (known) return known;
  const { problemDocument, planDocument } = await documentsOf(db, cycle);
  const { shifts } = await onThread('layOut', problemDocument, JSON.parse(planDocument) as Plan);
  kept.set(cycle.hash, shifts);
  return shifts;
}
