import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { travelReasons } from '../reasons.js';
import { RoutingError } from '../routing/router.js';
import { configFor } from './config.js';
import type { MapExtract } from './extract.js';

const PACKAGE = '@valhallajs/valhallajs';
/** Tiles open only with the version that built them. */
const VERSION = '3.9';

/** @throws RoutingError where the optional package is missing, or has no build. */
function tileBuilder(): string {
  const { platform, arch } = process;
  let program = '';
  try {
    const folder = dirname(createRequire(import.meta.url).resolve(PACKAGE));
    program = join(folder, platform, arch, 'valhalla_build_tiles');
  } catch {
    // The same advice holds.
  }
  if (existsSync(program)) return program;
  throw new RoutingError(travelReasons.NO_VALHALLA({ name: PACKAGE }));
}

/** The folder of an extract's routing tiles, which are built once and kept by its digest. */
export async function tilesOf(extract: MapExtract, cache: string): Promise<string> {
  const program = tileBuilder();
  const kept = join(cache, `${extract.digest}-${VERSION}`);
  if (existsSync(kept)) return kept;

  await mkdir(cache, { recursive: true });
  // The folder gets its name only when it is whole.
  const work = await mkdtemp(join(cache, 'building-'));
  const [tiles, config] = [join(work, 'tiles'), join(work, 'config.json')];
  try {
    await writeFile(config, JSON.stringify(configFor(tiles)));
    const options = { maxBuffer: Infinity };
    await promisify(execFile)(program, ['--config', config, resolve(extract.path)], options).catch(
      (error: { stderr?: string; signal?: string }) => {
        const detail = error.signal ?? error.stderr?.trim().split('\n').at(-1) ?? '';
        throw new RoutingError(travelReasons.TILES_NOT_BUILT({ detail }));
      },
    );
    if (!(await readdir(tiles, { recursive: true })).some((name) => name.endsWith('.gph'))) {
      throw new RoutingError(travelReasons.EXTRACT_HAS_NO_ROADS());
    }
    await rename(tiles, kept).catch((error: unknown) => {
      // Another process may have built the same tiles meanwhile.
      if (!existsSync(kept)) throw error;
    });
    return kept;
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
