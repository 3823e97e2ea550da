import type { Database } from '../../db/client.js';
import type { RoadMap } from '../../db/generated/client.js';
import { tileBuilder } from '../../travel/osm/build.js';
import { keptFolder, MAP_FOLDERS, type MapFolder } from '../../travel/osm/cache.js';
import type { Bounds } from '../../travel/osm/extract.js';
import type { OpenMap } from '../../travel/osm/measure.js';
import { RoutingError } from '../../travel/routing/router.js';
import { refusal } from '../refusal.js';
import { readMaps } from './maps.js';
import { fetchFolder } from './parts.js';
import { mapReasons } from './reasons.js';

/** By digest and kind, so that the tiles of one view wait for one copy. */
const fetching = new Map<string, Promise<string>>();

/**
 * A folder of a map on this machine. It is fetched from the database the first time.
 * @throws RoutingError
 */
export function folderOf(db: Database, { id, digest }: RoadMap, kind: MapFolder): Promise<string> {
  const key = `${digest} ${kind}`;
  const folder =
    fetching.get(key) ??
    keptFolder(digest, kind, (empty) => fetchFolder(db, id, MAP_FOLDERS[kind], empty))
      .catch(blameCache)
      .finally(() => fetching.delete(key));
  fetching.set(key, folder);
  return folder;
}

/** @throws RoutingError if the service has no map, or this server cannot route on one. */
export async function openMap(db: Database, serviceId: string): Promise<OpenMap> {
  const { ready } = await readMaps(db, serviceId);
  if (!ready) throw new RoutingError(mapReasons.NO_MAP(), true);
  tileBuilder();
  const bounds = (ready.bounds ?? undefined) as Bounds | undefined;
  return { tiles: await folderOf(db, ready, 'tiles'), bounds };
}

/** Words a failure to write to the folder of maps, and lets any other pass. */
export function blameCache(error: unknown): never {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (!['EACCES', 'EROFS', 'ENOSPC', 'EDQUOT', 'ENOTDIR'].includes(code)) throw error;
  throw new RoutingError(mapReasons.MAP_CACHE_UNUSABLE({ code }));
}

/** Turns a `RoutingError` into a refusal, and lets any other pass. */
export const refuseAt =
  (field: string | null) =>
  (error: unknown): never => {
    if (!(error instanceof RoutingError)) throw error;
    throw refusal(error.isAboutPlaces ? 'INVALID' : 'UNAVAILABLE', field, error.reason);
  };
