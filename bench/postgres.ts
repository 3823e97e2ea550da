import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { startEmbeddedDatabase } from '../src/db/embedded/start.js';

/** The URL of an empty PostgreSQL that leaves nothing behind. Unlike the tests', it syncs to disk. */
export async function startPostgres(onStop: OnStop): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'bokbuss-bench-'));
  onStop(() => rm(folder, { recursive: true, force: true }));
  const { url, stop } = await startEmbeddedDatabase(folder);
  onStop(stop);
  return url;
}
