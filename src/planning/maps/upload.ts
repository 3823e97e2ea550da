import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Database, Transaction } from '../../db/client.js';
import type { RoadMap } from '../../db/generated/client.js';
import { tileBuilder } from '../../travel/osm/build.js';
import { withScratch } from '../../travel/osm/cache.js';
import { type MapExtract, readExtract } from '../../travel/osm/extract.js';
import { RoutingError } from '../../travel/routing/router.js';
import type { Actor } from '../actor.js';
import { textCheck } from '../checks.js';
import { refusal, type Refusal, refuseIfAny } from '../refusal.js';
import {
  isUnderWay,
  lockMaps,
  readMaps,
  recordMapChange,
  requireMapRights,
  type ServiceMaps,
} from './maps.js';
import { blameCache, refuseAt } from './open.js';
import { EXTRACT, EXTRACT_FILE, freeParts, storeFile } from './parts.js';
import { mapReasons } from './reasons.js';

export const BUILD_MAP_TASK = 'build-map';

export interface MapUpload {
  serviceId: string;
  fileName: string;
  contents: AsyncIterable<Uint8Array>;
  /** If the sender says. */
  bytes?: number;
  mostBytes: number;
  /** Absent: a worker builds it. */
  isBuiltByCaller?: boolean;
}

/** Stores an extract, and queues its build. A file that is refused leaves nothing behind. */
export async function uploadMap(db: Database, actor: Actor, upload: MapUpload): Promise<RoadMap> {
  const { serviceId, fileName } = upload;
  await requireMapRights(db, actor, serviceId);
  refuseIfAny([textCheck('name', fileName)]);
  refuseIfBusy(await readMaps(db, serviceId));
  const id = randomUUID();
  return storeExtract(db, id, upload)
    .catch(blameCache)
    .catch(refuseAt('file'))
    .then((stored) => addMap(db, actor, upload, { id, ...stored }))
    .finally(() => freeParts(db, id));
}

type Stored = Pick<MapExtract, 'digest' | 'bounds'> & { bytes: number };

function addMap(
  db: Database,
  actor: Actor,
  { serviceId, fileName, isBuiltByCaller }: MapUpload,
  stored: Stored & { id: string },
): Promise<RoadMap> {
  return db.$transaction(async (transaction) => {
    const maps = await lockMaps(transaction, serviceId);
    refuseIfBusy(maps);
    if (maps.upload) {
      await transaction.roadMap.delete({ where: { id: maps.upload.id } });
      await freeParts(transaction, maps.upload.id);
    }
    const data = { serviceId, fileName, ...stored, createdBy: actor.name };
    const map = await transaction.roadMap.create({ data });
    await recordMapChange(transaction, actor, 'roadMapUpload', map);
    if (!isBuiltByCaller) await enqueueBuild(transaction, map.id);
    return map;
  });
}

export async function enqueueBuild(db: Transaction, mapId: string): Promise<void> {
  await db.$executeRaw`
    select graphile_worker.add_job(${BUILD_MAP_TASK}, json_build_object('mapId', ${mapId}::text))`;
}

function refuseIfBusy({ upload }: ServiceMaps): void {
  if (isUnderWay(upload)) throw refusal('CONFLICT', 'serviceId', mapReasons.MAP_UNDER_WAY());
}

async function storeExtract(
  db: Database,
  mapId: string,
  { contents, bytes = 0, mostBytes }: MapUpload,
): Promise<Stored> {
  tileBuilder();
  const tooLarge = (): Refusal =>
    refusal('TOO_LARGE', 'file', mapReasons.MAP_TOO_LARGE({ megabytes: mostBytes / 1e6 }));
  if (bytes > mostBytes) throw tooLarge();
  async function* counted(): AsyncGenerator<Uint8Array> {
    let count = 0;
    for await (const chunk of contents) {
      if ((count += chunk.length) > mostBytes) throw tooLarge();
      yield chunk;
    }
  }
  return withScratch(async (folder) => {
    const path = join(folder, 'upload');
    await pipeline(counted, createWriteStream(path));
    const { digest, bounds } = await readExtract(path).catch((error: unknown) => {
      throw error instanceof RoutingError ? refusal('INVALID', 'file', error.reason) : error;
    });
    await storeFile(db, mapId, `${EXTRACT}/${EXTRACT_FILE}`, path);
    return { digest, bounds, bytes: (await stat(path)).size };
  });
}
