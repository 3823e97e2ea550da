// A service has at most one map that is ready, and one later upload.
import type { Database, Transaction } from '../../db/client.js';
import type { RoadMap } from '../../db/generated/client.js';
import type { Reason } from '../../reasons.js';
import type { Actor } from '../actor.js';
import { record } from '../audit.js';
import { notFound, refusal } from '../refusal.js';
import { requireEveryDepot, rightsIn } from '../rights.js';
import { findService } from '../services.js';
import { freeParts } from './parts.js';
import { mapReasons } from './reasons.js';

/** A worker beats every second, and may be slow to on a machine that is short of memory. */
const SILENCE_MS = 120_000;

export interface ServiceMaps {
  ready?: RoadMap;
  /** It is on its way, or has come to nothing. */
  upload?: RoadMap;
}

export const isUnderWay = (map?: RoadMap): map is RoadMap =>
  map?.state === 'QUEUED' || map?.state === 'BUILDING';

export async function readMaps(db: Transaction, serviceId: string): Promise<ServiceMaps> {
  const maps = await db.roadMap.findMany({ where: { serviceId } });
  const upload = maps.find(({ state }) => state !== 'READY');
  const isAbandoned =
    upload?.state === 'BUILDING' && Date.now() - Number(upload.heartbeatAt) > SILENCE_MS;
  return {
    ready: maps.find(({ state }) => state === 'READY'),
    upload: isAbandoned ? { ...upload, ...failedFor(mapReasons.MAP_WORKER_LOST()) } : upload,
  };
}

export const failedFor = (reason: Reason): { state: 'FAILED'; failure: object } => ({
  state: 'FAILED',
  failure: reason,
});

/** A map serves every depot's scenarios. */
export async function requireMapRights(
  db: Transaction,
  actor: Actor,
  serviceId: string,
): Promise<void> {
  if (!(await findService(db, actor, serviceId))) throw notFound('serviceId', 'service', serviceId);
  requireEveryDepot(await rightsIn(db, actor, serviceId), 'serviceId');
}

/** Changes to one service's maps wait here for each other. */
export async function lockMaps(transaction: Transaction, serviceId: string): Promise<ServiceMaps> {
  await transaction.$executeRaw`select pg_advisory_xact_lock(hashtext(${`maps ${serviceId}`}))`;
  return readMaps(transaction, serviceId);
}

export function recordMapChange(
  transaction: Transaction,
  actor: Actor,
  action: 'roadMapUpload' | 'roadMapCancel' | 'roadMapDelete',
  { id, serviceId, fileName, digest }: RoadMap,
): Promise<void> {
  return record(transaction, actor, {
    ...{ action, serviceId, entityType: 'RoadMap', entityId: id, entityKey: fileName },
    [action === 'roadMapUpload' ? 'after' : 'before']: { file: fileName, digest },
  });
}

/** Stops the map that is on its way. The one that is ready stays. */
export function cancelMap(
  db: Database,
  actor: Actor,
  { serviceId }: { serviceId: string },
): Promise<RoadMap> {
  return db.$transaction(async (transaction) => {
    await requireMapRights(transaction, actor, serviceId);
    const { upload } = await lockMaps(transaction, serviceId);
    if (!isUnderWay(upload)) throw refusal('INVALID', 'serviceId', mapReasons.NO_MAP_UNDER_WAY());
    const where = { id: upload.id };
    const cancelled = await transaction.roadMap.update({ where, data: { state: 'CANCELLED' } });
    await freeParts(transaction, upload.id);
    await recordMapChange(transaction, actor, 'roadMapCancel', upload);
    return cancelled;
  });
}

/** Every season keeps the times and distances that it has. Returns the map as it was. */
export function deleteMap(
  db: Database,
  actor: Actor,
  { serviceId }: { serviceId: string },
): Promise<RoadMap> {
  return db.$transaction(async (transaction) => {
    await requireMapRights(transaction, actor, serviceId);
    const { ready } = await lockMaps(transaction, serviceId);
    if (!ready) throw refusal('INVALID', 'serviceId', mapReasons.NO_MAP());
    await transaction.roadMap.delete({ where: { id: ready.id } });
    await freeParts(transaction, ready.id);
    await recordMapChange(transaction, actor, 'roadMapDelete', ready);
    return ready;
  });
}
