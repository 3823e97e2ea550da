import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedDatabase } from '../dist/src/db/embedded/start.js';

/** An empty PostgreSQL that leaves nothing behind, even after Ctrl-C. */
export async function startScratchDatabase() {
  const folder = await mkdtemp(join(tmpdir(), 'bokbuss-'));
  const database = await startEmbeddedDatabase(folder, { fsync: 'off' });
  const stop = async () => {
    await database.stop();
    await rm(folder, { recursive: true, force: true });
  };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void stop().finally(() => process.exit(1)));
  }
  return { url: database.url, stop };
}
