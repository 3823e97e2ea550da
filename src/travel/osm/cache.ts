// What is built from an extract is kept in folders that are named by its digest.
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Routing tiles open only with the Valhalla that built them, so each name has a version. */
export const MAP_FOLDERS = { tiles: 'tiles-3.9', places: 'places-1' };

export type MapFolder = keyof typeof MAP_FOLDERS;

const DAY_MS = 86_400_000;
const KEPT_DAYS = 30;
const SCRATCH = 'scratch-';

export function mapCache(): string {
  const { BOKBUSS_MAP_CACHE: own, XDG_CACHE_HOME: shared } = process.env;
  return own?.trim() || join(shared || join(homedir(), '.cache'), 'bokbuss', 'maps');
}

/** Lends a folder in the cache, which has room where the system's temporary folder may not. */
export async function withScratch<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  await mkdir(mapCache(), { recursive: true });
  await dropUnused();
  const folder = await mkdtemp(join(mapCache(), SCRATCH));
  return work(folder).finally(() => rm(folder, { recursive: true, force: true }));
}

/** @param fill Is called only if the folder is missing. It gets its name when it is whole. */
export async function keptFolder(
  digest: string,
  kind: MapFolder,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const kept = join(mapCache(), `${digest}-${MAP_FOLDERS[kind]}`);
  if (!existsSync(kept)) {
    await withScratch(async (scratch) => {
      const folder = join(scratch, kind);
      await mkdir(folder);
      await fill(folder);
      await rename(folder, kept).catch((error: unknown) => {
        // Another process may have made the same folder meanwhile.
        if (!existsSync(kept)) throw error;
      });
    });
  }
  const now = new Date();
  await utimes(kept, now, now).catch(() => {});
  return kept;
}

/** Only what this file has named, since an operator may point the cache at a folder with more. */
async function dropUnused(): Promise<void> {
  for (const name of await readdir(mapCache())) {
    const days = name.startsWith(SCRATCH) ? 1 : /^[\da-f]{64}-/.test(name) ? KEPT_DAYS : Infinity;
    const path = join(mapCache(), name);
    const { mtimeMs } = await stat(path).catch(() => ({ mtimeMs: Date.now() }));
    if (Date.now() - mtimeMs > days * DAY_MS) await rm(path, { recursive: true, force: true });
  }
}
