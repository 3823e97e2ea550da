import DataLoader from 'dataloader';
import { isId, type Database, type Transaction } from '../../db/client.js';
import type { Service } from '../../db/generated/client.js';
import { queueForLock } from '../../db/locks.js';
import type { Pattern } from '../../files/pattern.js';
import { archiveFrom, type Archive } from './archive.js';
import { indexed, type IndexedPattern } from './cycle.js';
import { withContent } from './records.js';

const readers = new WeakMap<Database, DataLoader<string, Archive | null>>();

/** By the hash of their cycle, which never changes. */
const patterns = new Map<string, IndexedPattern>();

/**
 * A service's archive as it stands now, with no check of rights. It is kept in memory, and read
 * again when the service's `timetableRevision` has risen. Requests that arrive together share the
 * one statement that finds that out, so an answer is never stale, in any number of processes.
 */
export async function currentArchive(db: Database, serviceId: string): Promise<Archive | null> {
  const reader = readers.get(db) ?? createReader(db);
  readers.set(db, reader);
  return isId(serviceId) ? reader.load(serviceId) : null;
}

function createReader(db: Database): DataLoader<string, Archive | null> {
  const kept = new Map<string, Archive>();
  const isStale = ({ id, timetableRevision }: Service): boolean =>
    kept.get(id)?.service.timetableRevision !== timetableRevision;

  const read = async (ids: readonly string[]): Promise<(Archive | null)[]> => {
    const services = await db.service.findMany({ where: { id: { in: [...new Set(ids)] } } });
    const archives = new Map(services.map(({ id }) => [id, kept.get(id)]));
    for (const archive of await readArchives(db, services.filter(isStale))) {
      for (const map of [kept, archives]) map.set(archive.service.id, archive);
    }
    return ids.map((id) => {
      const archive = archives.get(id);
      const service = services.find((row) => row.id === id);
      return archive && service ? { ...archive, service } : null;
    });
  };
  return new DataLoader(read, { cache: false, batchScheduleFn: setImmediate });
}

/**
 * Begins a change to what a service has published. Such changes wait here for each other, so the
 * archive returned is current until the commit. Lock a scenario before this, never after.
 */
export async function beginPublishing(
  transaction: Transaction,
  serviceId: string,
): Promise<Archive> {
  queueForLock(transaction, serviceId);
  const service = await transaction.service.update({
    where: { id: serviceId },
    data: { timetableRevision: { increment: 1 } },
  });
  return (await readArchives(transaction, [service]))[0];
}

/** As the transaction sees it, with no lock. */
export async function readArchive(transaction: Transaction, id: string): Promise<Archive> {
  const service = await transaction.service.findUniqueOrThrow({ where: { id } });
  return (await readArchives(transaction, [service]))[0];
}

async function readArchives(db: Transaction, services: Service[]): Promise<Archive[]> {
  if (services.length === 0) return [];
  const where = { serviceId: { in: services.map(({ id }) => id) } };
  const orderBy = { sequence: 'asc' } as const;
  const headers = await db.publishedCycle.findMany({
    where,
    orderBy,
    omit: { problemDocument: true, planDocument: true, patternDocument: true },
    include: { amendments: { orderBy } },
  });
  const unread = headers.filter(({ hash }) => !patterns.has(hash)).map(({ id }) => id);
  const documents = await db.publishedCycle.findMany({
    where: { id: { in: unread } },
    select: { hash: true, patternDocument: true },
  });
  for (const { hash, patternDocument } of documents) {
    patterns.set(hash, indexed(JSON.parse(patternDocument) as Pattern));
  }
  const records = await db.serviceRecord.findMany({ where, orderBy });

  return services.map((service) => {
    const isOurs = ({ serviceId }: { serviceId: string }): boolean => serviceId === service.id;
    const cycles = headers
      .filter(isOurs)
      .map((header) => ({ ...header, pattern: patterns.get(header.hash) as IndexedPattern }));
    return archiveFrom({ service, cycles, records: records.filter(isOurs).map(withContent) });
  });
}
