// A map's files go through the database in parts, so that any process on any machine can get them.
import { createReadStream } from 'node:fs';
import { appendFile, mkdir, readdir } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import type { Database, Transaction } from '../../db/client.js';
import { RoutingError } from '../../travel/routing/router.js';
import { mapReasons } from './reasons.js';

const PART_BYTES = 2 ** 21;

/** Stores the files below a folder, under a name that their paths then begin with. */
export async function storeFolder(
  db: Database,
  mapId: string,
  name: string,
  folder: string,
  signal?: AbortSignal,
): Promise<void> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  for (const entry of entries.filter((one) => one.isFile())) {
    const file = join(entry.parentPath, entry.name);
    await storeFile(db, mapId, `${name}/${relative(folder, file)}`, file, signal);
  }
}

export async function storeFile(
  db: Database,
  mapId: string,
  path: string,
  file: string,
  signal?: AbortSignal,
): Promise<void> {
  let position = 0;
  for await (const bytes of createReadStream(file, { highWaterMark: PART_BYTES, signal })) {
    await db.$executeRaw`
      insert into "RoadMapPart" ("mapId", path, position, bytes)
      values (${mapId}::uuid, ${path}, ${position++}, ${bytes as Buffer})
      on conflict ("mapId", path, position) do update set bytes = excluded.bytes`;
  }
}

/** Writes what is stored under a name into a folder. */
export async function fetchFolder(
  db: Database,
  mapId: string,
  name: string,
  folder: string,
): Promise<void> {
  const gone = new RoutingError(mapReasons.MAP_FILES_GONE());
  const keys = await db.roadMapPart.findMany({
    where: { mapId, path: { startsWith: `${name}/` } },
    select: { mapId: true, path: true, position: true },
    orderBy: { position: 'asc' },
  });
  if (keys.length === 0) throw gone;
  for (const key of keys) {
    const part = await db.roadMapPart.findUnique({ where: { mapId_path_position: key } });
    if (!part) throw gone;
    const file = join(folder, key.path.slice(name.length + 1));
    await mkdir(dirname(file), { recursive: true });
    await appendFile(file, part.bytes);
  }
}

/** The name that an extract is stored under until it is built. */
export const EXTRACT = 'extract';
/** Valhalla tells the format by the ending. */
export const EXTRACT_FILE = 'map.osm.pbf';

/**
 * Deletes the parts that no map needs: those of this one at once, and others after a day, since
 * an upload stores its parts before its map.
 */
export async function freeParts(db: Transaction, mapId: string): Promise<void> {
  await db.$executeRaw`
    delete from "RoadMapPart" part
    where ("mapId" = ${mapId}::uuid or "createdAt" < now() - interval '1 day')
      and not exists (
        select from "RoadMap" map join "Service" service on service.id = map."serviceId"
        where map.id = part."mapId" and service."deletedAt" is null and (
          state in ('QUEUED', 'BUILDING') or state = 'READY' and path not like ${`${EXTRACT}/%`}))`;
}
