import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../../db/client.js';
import type { RoadMap } from '../../db/generated/client.js';
import { notify } from '../../db/notifications.js';
import { log } from '../../log.js';
import { placesOf, tilesOf, type Building } from '../../travel/osm/build.js';
import { MAP_FOLDERS, withScratch } from '../../travel/osm/cache.js';
import { RoutingError } from '../../travel/routing/router.js';
import { failedFor, lockMaps } from './maps.js';
import { blameCache } from './open.js';
import { EXTRACT, EXTRACT_FILE, fetchFolder, freeParts, storeFolder } from './parts.js';
import { mapReasons } from './reasons.js';
import { enqueueBuild } from './upload.js';

const HEARTBEAT_MS = 1000;
/** The share of the work that is done when the tiles are built, and when the places are indexed. */
const [TILES_DONE, PLACES_DONE] = [0.6, 0.9];

/**
 * Builds a map that is queued, and makes it the service's. It stops within a second of a cancel.
 * @param stopping Hands the map back to the queue.
 */
export async function buildMap(db: Database, id: string, stopping?: AbortSignal): Promise<void> {
  const [map] = await db.roadMap.updateManyAndReturn({
    where: { id, state: 'QUEUED' },
    data: { state: 'BUILDING', progress: 0, heartbeatAt: new Date() },
  });
  if (!map) return;
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, ...(stopping ? [stopping] : [])]);
  const where = { id, state: 'BUILDING' as const };
  let progress = 0;
  const beat = async (): Promise<void> => {
    while (await sleep(HEARTBEAT_MS, true, { signal }).catch(() => false)) {
      const data = { progress, heartbeatAt: new Date() };
      const beaten = await db.roadMap.updateMany({ where, data }).catch(() => undefined);
      if (beaten?.count === 0) ended.abort();
    }
  };
  const beating = beat();

  try {
    await buildAndStore(db, map, { signal, onProgress: (share) => (progress = share) });
    await putInUse(db, map);
  } catch (error) {
    if (stopping?.aborted) {
      const { count } = await db.roadMap.updateMany({ where, data: { state: 'QUEUED' } });
      if (count > 0) await enqueueBuild(db, id);
    } else if (!signal.aborted) {
      const isExplained = error instanceof RoutingError;
      if (!isExplained) log.error(error, 'Could not build a map');
      const data = failedFor(isExplained ? error.reason : mapReasons.MAP_BUILD_FAILED());
      await db.roadMap.updateMany({ where, data });
    }
  } finally {
    ended.abort();
    await beating;
  }
  await freeParts(db, id);
  await notify(db, map.serviceId);
}

async function buildAndStore(
  db: Database,
  { id, digest }: RoadMap,
  { signal, onProgress }: Required<Building>,
): Promise<void> {
  await withScratch(async (folder) => {
    await fetchFolder(db, id, EXTRACT, folder);
    const extract = { digest, path: join(folder, EXTRACT_FILE) };
    const tiles = await tilesOf(extract, {
      signal,
      onProgress: (share) => onProgress(TILES_DONE * share),
    });
    onProgress(TILES_DONE);
    const places = await placesOf(extract, { signal });
    onProgress(PLACES_DONE);
    await storeFolder(db, id, MAP_FOLDERS.tiles, tiles, signal);
    await storeFolder(db, id, MAP_FOLDERS.places, places, signal);
  }).catch(blameCache);
}

function putInUse(db: Database, { id, serviceId }: RoadMap): Promise<void> {
  return db.$transaction(async (transaction) => {
    const { ready } = await lockMaps(transaction, serviceId);
    const { count } = await transaction.roadMap.updateMany({
      where: { id, state: 'BUILDING' },
      data: { state: 'READY', progress: 1 },
    });
    if (count === 0 || !ready) return;
    await transaction.roadMap.delete({ where: { id: ready.id } });
    await freeParts(transaction, ready.id);
  });
}
