// Turns an extract into routing tiles and an index of places, each in a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { travelReasons } from '../reasons.js';
import { RoutingError } from '../routing/router.js';
import { keptFolder } from './cache.js';
import { configFor } from './config.js';
import type { MapExtract } from './extract.js';
import { askOnce } from './map-process.js';

const PACKAGE = '@valhallajs/valhallajs';

/** What Valhalla logs as each stage begins, with the share of the work that is done by then. */
const STAGES: [RegExp, number][] = [
  [/Parsing relations/, 0.25],
  [/Parsing nodes/, 0.3],
  [/Building \d+ tiles/, 0.45],
  [/Enhancing local graph/, 0.55],
  [/HierarchyBuilder/, 0.75],
  [/Validating/, 0.95],
];

export interface Building {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
}

/** @throws RoutingError where the optional package is missing, or has no build. */
export function tileBuilder(): string {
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

/** The folder of an extract's routing tiles, which are built once. */
export async function tilesOf(extract: MapExtract, building: Building = {}): Promise<string> {
  const program = tileBuilder();
  return keptFolder(extract.digest, 'tiles', async (tiles) => {
    const config = join(tiles, '..', 'config.json');
    await writeFile(config, JSON.stringify(configFor(tiles)));
    await runBuilder(program, ['--config', config, resolve(extract.path)], building);
    if (!(await readdir(tiles, { recursive: true })).some((name) => name.endsWith('.gph'))) {
      throw new RoutingError(travelReasons.EXTRACT_HAS_NO_ROADS());
    }
  });
}

/** The folder of an extract's names, addresses and borders, which are indexed once. */
export const placesOf = (extract: MapExtract, { signal }: Building = {}): Promise<string> =>
  keptFolder(extract.digest, 'places', (folder) =>
    askOnce('indexPlaces', [resolve(extract.path), folder], signal),
  );

async function runBuilder(
  program: string,
  args: string[],
  { signal, onProgress }: Building,
): Promise<void> {
  signal?.throwIfAborted();
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const kill = (): void => void child.kill('SIGKILL');
  signal?.addEventListener('abort', kill);
  let lastLine = '';
  createInterface(child.stderr).on('line', (line) => {
    lastLine = line.trim() || lastLine;
    const stage = STAGES.find(([words]) => words.test(line));
    if (stage) onProgress?.(stage[1]);
  });
  const [status, killedBy] = (await once(child, 'close').finally(() =>
    signal?.removeEventListener('abort', kill),
  )) as [number | null, string | null];
  signal?.throwIfAborted();
  if (status === 0) return;
  throw new RoutingError(travelReasons.TILES_NOT_BUILT({ detail: killedBy ?? lastLine }));
}
