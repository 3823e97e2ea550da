import { todayIn } from '../../dates.js';
import { isId, type Database, type Transaction } from '../../db/client.js';
import { servicesWhere, type Actor } from '../actor.js';
import { notFound } from '../refusal.js';
import { validityOf, type Archive } from '../timetable/archive.js';
import { withdrawalOf, type Cycle } from '../timetable/cycle.js';
import { currentArchive } from '../timetable/read-archive.js';

/** A cycle among the others of its service, which decide when it is in force. */
export interface ArchivedCycle extends Cycle {
  archive: Archive;
}

export type CycleState = 'UPCOMING' | 'IN_FORCE' | 'ENDED' | 'SUPERSEDED' | 'WITHDRAWN';

/** For a service that the actor has been given. */
export async function archiveOf(db: Database, serviceId: string): Promise<Archive> {
  const archive = await currentArchive(db, serviceId);
  if (!archive) throw new Error(`${serviceId} was deleted while it was being read.`);
  return archive;
}

export function cycleIn(archive: Archive, id: string | null | undefined): ArchivedCycle | null {
  const cycle = archive.cycles.find((candidate) => candidate.id === id);
  return cycle ? { ...cycle, archive } : null;
}

async function serviceIdOf(db: Transaction, actor: Actor, id: string): Promise<string | undefined> {
  if (!isId(id)) return undefined;
  const where = { id, service: servicesWhere(actor, 'read') };
  return (await db.publishedCycle.findFirst({ where, select: { serviceId: true } }))?.serviceId;
}

export async function findCycle(
  db: Database,
  actor: Actor,
  id: string,
): Promise<ArchivedCycle | null> {
  const serviceId = await serviceIdOf(db, actor, id);
  return serviceId ? cycleIn(await archiveOf(db, serviceId), id) : null;
}

/** @param field Where the id lies in the caller's input. */
export async function requireCycle(
  db: Database,
  actor: Actor,
  id: string,
  field = 'cycleId',
): Promise<ArchivedCycle> {
  const cycle = await findCycle(db, actor, id);
  if (!cycle) throw notFound(field, 'cycle', id);
  return cycle;
}

export function stateOf(cycle: ArchivedCycle): CycleState {
  const validity = validityOf(cycle.archive, cycle.id);
  if (!validity) return withdrawalOf(cycle) ? 'WITHDRAWN' : 'SUPERSEDED';
  const today = todayIn(cycle.archive.service.timeZone);
  if (today < validity.from) return 'UPCOMING';
  return today > validity.to ? 'ENDED' : 'IN_FORCE';
}
