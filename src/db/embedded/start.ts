import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../../log.js';
import { StartupError } from '../../startup-error.js';
import { checkDisk } from '../disk.js';
import { pause } from '../outage.js';
import { openCluster, type Cluster } from './cluster.js';
import { takeOwnership, type Ownership } from './ownership.js';
import { ensureRunning, findPostmaster, shutDown, urlOf } from './postmaster.js';
import type { Programs } from './programs.js';

export interface EmbeddedDatabase {
  url: string;
  programs: Programs;
  stop: () => Promise<void>;
}

type PostgresSettings = Record<string, string>;

const RECOVER_WITHIN_MS = 60_000;
const RESTART_EVERY_MS = 2000;

/**
 * Starts PostgreSQL on a data folder, or adopts the one that a killed Bokbuss left running. If it
 * dies, it is started again at the same address.
 */
export async function startEmbeddedDatabase(
  dataFolder: string,
  settings: PostgresSettings = {},
): Promise<EmbeddedDatabase> {
  const cluster = await openCluster(dataFolder).catch((error: NodeJS.ErrnoException) => {
    if (!error.syscall) throw error;
    throw new StartupError(`Cannot use the data folder ${dataFolder}: ${error.message}`);
  });
  const { port, ownership } = await runAndOwn(cluster, settings);
  if (!ownership) {
    throw new StartupError(
      `Another Bokbuss is using ${dataFolder}. Stop it, or set BOKBUSS_DATA_DIR to another folder.`,
    );
  }
  const stopping = new AbortController();
  const kept = keepRunning(cluster, { ...settings, port: `${port}` }, ownership, stopping.signal);
  const stop = (): Promise<void> => {
    stopping.abort();
    return kept;
  };
  return { url: urlOf(cluster, port), programs: cluster.programs, stop };
}

/** For a command that may run beside a server: it leaves a running PostgreSQL as it found it. */
export async function attachToEmbeddedDatabase(
  dataFolder: string,
  mayCreate = false,
): Promise<EmbeddedDatabase> {
  if (!existsSync(join(dataFolder, 'postgres'))) {
    if (mayCreate) return startEmbeddedDatabase(dataFolder);
    throw new StartupError(`${dataFolder} holds no data. Set BOKBUSS_DATA_DIR or DATABASE_URL.`);
  }
  const cluster = await openCluster(dataFolder);
  const running = await findPostmaster(cluster);
  if (!running?.isReady) return startEmbeddedDatabase(dataFolder);
  return {
    url: urlOf(cluster, running.port),
    programs: cluster.programs,
    stop: () => Promise.resolve(),
  };
}

async function runAndOwn(
  cluster: Cluster,
  settings: PostgresSettings,
): Promise<{ port: number; ownership?: Ownership }> {
  const deadline = Date.now() + RECOVER_WITHIN_MS;
  for (;;) {
    const { port } = await ensureRunning(cluster, settings);
    try {
      return { port, ownership: await takeOwnership(urlOf(cluster, port)) };
    } catch (error) {
      // While PostgreSQL recovers from the crash of one backend, its pid file still says "ready".
      if (Date.now() > deadline) {
        throw new StartupError(`PostgreSQL does not answer: ${(error as Error).message}`);
      }
      await sleep(100);
    }
  }
}

/** Until it is told to stop; then it stops PostgreSQL too. */
async function keepRunning(
  cluster: Cluster,
  settings: PostgresSettings,
  first: Ownership,
  stopping: AbortSignal,
): Promise<void> {
  let ownership: Ownership | undefined = first;
  while (ownership) {
    const lostOrStopping = AbortSignal.any([ownership.lost, stopping]);
    if (!lostOrStopping.aborted) await once(lostOrStopping, 'abort');
    if (stopping.aborted) return close(cluster, ownership);
    log.warn({ logFile: cluster.logFile }, 'PostgreSQL has gone; starting it again');
    await checkDisk(cluster.folder);
    ownership = await restart(cluster, settings, stopping);
  }
}

async function restart(
  cluster: Cluster,
  settings: PostgresSettings,
  stopping: AbortSignal,
): Promise<Ownership | undefined> {
  while (!stopping.aborted) {
    try {
      const { port, ownership } = await runAndOwn(cluster, settings);
      if (!ownership) throw new Error('Another Bokbuss has taken the data folder.');
      if (`${port}` === settings.port) {
        log.info('PostgreSQL is back');
        return ownership;
      }
      // Another command started it meanwhile, where none of our connections would find it.
      await close(cluster, ownership);
    } catch (error) {
      log.error(error, 'Could not start PostgreSQL again');
      await pause(RESTART_EVERY_MS, stopping);
    }
  }
  return undefined;
}

/** The lock is held to the end, so that nobody adopts a PostgreSQL that is about to stop. */
async function close(cluster: Cluster, ownership: Ownership): Promise<void> {
  await shutDown(cluster);
  await ownership.release();
}
