import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../db/client.js';
import type { Amendment } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { record, type Change } from '../audit.js';
import { archiveFrom, type Archive } from '../timetable/archive.js';
import { seriesOf, type Cycle } from '../timetable/cycle.js';
import { amendmentHash } from '../timetable/hash-chain.js';

const UNSET = {
  runKey: null,
  date: null,
  lenderKey: null,
  movedToDate: null,
  movedToMinute: null,
  fromMinute: null,
  vehicleKey: null,
  vehicleName: null,
  notice: null,
};

export type AmendmentDetails = Partial<Pick<Amendment, keyof typeof UNSET>>;

/** The next link of a cycle's chain. To be stored, the archive must come from `beginPublishing`. */
export function nextAmendment(
  { cycles }: Archive,
  cycle: Cycle,
  actor: Actor,
  content: Pick<Amendment, 'kind' | 'reason'> & AmendmentDetails,
): Amendment {
  const series = seriesOf(cycles).get(cycle.id) as Cycle[];
  const amendment = {
    id: randomUUID(),
    cycleId: cycle.id,
    sequence: Math.max(...series.map(({ amendments }) => amendments.at(-1)?.sequence ?? 0)) + 1,
    ...UNSET,
    ...content,
    actorName: actor.name,
    accountId: actor.accountId,
    createdAt: new Date(),
  };
  return { ...amendment, hash: amendmentHash(amendment, (cycle.amendments.at(-1) ?? cycle).hash) };
}

export function withAmendment(archive: Archive, amendment: Amendment): Archive {
  const cycles = archive.cycles.map((cycle) =>
    cycle.id === amendment.cycleId
      ? { ...cycle, amendments: [...cycle.amendments, amendment] }
      : cycle,
  );
  return archiveFrom({ ...archive, cycles });
}

export async function storeAmendment(
  transaction: Transaction,
  actor: Actor,
  serviceId: string,
  amendment: Amendment,
  change: Pick<Change, 'action' | 'before' | 'after'>,
): Promise<void> {
  const { id, cycleId, kind, runKey, lenderKey, reason, notice, hash } = amendment;
  await transaction.amendment.createMany({ data: amendment });
  await record(transaction, actor, {
    ...change,
    serviceId,
    entityType: 'Amendment',
    entityId: id,
    entityKey: lenderKey ?? runKey ?? undefined,
    after: {
      ...change.after,
      cycleId,
      kind,
      runKey,
      lenderKey,
      reason,
      ...(notice && { notice }),
      hash,
    },
  });
}
