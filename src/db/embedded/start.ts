import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { StartupError } from '../../startup-error.js';
import { DATABASE_ROLE, launch, openCluster, type Cluster } from './cluster.js';

export interface EmbeddedDatabase {
  url: string;
  stop: () => Promise<void>;
}

/** The main process of a running PostgreSQL. */
interface Postmaster {
  pid: number;
  port: number;
  isReady: boolean;
}

const HOST = '127.0.0.1';
const OWNER_LOCK = 72707370;
const PATIENCE_MS = 120_000;
const MAX_LAUNCHES = 10;

/** Starts PostgreSQL on a data folder, or adopts the one that a killed Bokbuss left running. */
export async function startEmbeddedDatabase(
  dataFolder: string,
  settings: Record<string, string> = {},
): Promise<EmbeddedDatabase> {
  const cluster = await openCluster(dataFolder).catch((error: NodeJS.ErrnoException) => {
    if (!error.syscall) throw error;
    throw new StartupError(`Cannot use the data folder ${dataFolder}: ${error.message}`);
  });
  const { pid, port } = await ensureRunning(cluster, settings);
  const url = urlOf(cluster, port);

  // A session's lock ends with its process however that dies, which a lock file does not.
  const owner = postgres(url, { max: 1, max_lifetime: null });
  const [{ isOurs }] = await owner<[{ isOurs: boolean }]>`
    select pg_try_advisory_lock(${OWNER_LOCK}) as "isOurs"`;
  if (!isOurs) {
    await owner.end();
    throw new StartupError(
      `Another Bokbuss is using ${dataFolder}. Stop it, or set BOKBUSS_DATA_DIR to another folder.`,
    );
  }

  const stop = async (): Promise<void> => {
    await owner.end({ timeout: 1 });
    if (await isPostgres(pid)) process.kill(pid, 'SIGINT');
    while (await findPostmaster(cluster)) await sleep(50);
  };
  return { url, stop };
}

/** For a command that may run beside a server: it leaves a running PostgreSQL as it found it. */
export async function visitEmbeddedDatabase(dataFolder: string): Promise<EmbeddedDatabase> {
  if (!existsSync(join(dataFolder, 'postgres'))) {
    throw new StartupError(`${dataFolder} holds no data. Set BOKBUSS_DATA_DIR or DATABASE_URL.`);
  }
  const cluster = await openCluster(dataFolder);
  const running = await findPostmaster(cluster);
  if (!running?.isReady) return startEmbeddedDatabase(dataFolder);
  return { url: urlOf(cluster, running.port), stop: () => Promise.resolve() };
}

const urlOf = ({ password }: Cluster, port: number): string =>
  `postgres://${DATABASE_ROLE}:${password}@${HOST}:${port}/postgres`;

async function ensureRunning(
  cluster: Cluster,
  settings: Record<string, string>,
): Promise<Postmaster> {
  const deadline = Date.now() + PATIENCE_MS;
  let launches = 0;
  let isLaunching = false;
  while (Date.now() < deadline) {
    const postmaster = await findPostmaster(cluster);
    if (postmaster?.isReady) return postmaster;
    if (!postmaster && !isLaunching) {
      // A launch fails while the backends of a killed postmaster are still on their way out.
      if (launches === MAX_LAUNCHES) break;
      await sleep(100 * launches++);
      await forgetDeadPostmaster(cluster);
      const port = String(await freePort());
      const address = { listen_addresses: HOST, port, unix_socket_directories: '' };
      const ended = (): boolean => (isLaunching = false);
      isLaunching = true;
      launch(cluster, { ...address, ...settings })
        .on('exit', ended)
        .on('error', ended);
    }
    await sleep(50);
  }
  throw new StartupError(`PostgreSQL did not start. Its reason is in ${cluster.logFile}.`);
}

const pidFile = (cluster: Cluster): string => join(cluster.folder, 'postmaster.pid');

async function readPidFile(cluster: Cluster): Promise<Postmaster | undefined> {
  const lines = (await readFile(pidFile(cluster), 'utf8').catch(() => '')).split('\n');
  const pid = Number(lines[0]);
  return pid > 0
    ? { pid, port: Number(lines[3]), isReady: lines[7]?.trim() === 'ready' }
    : undefined;
}

async function findPostmaster(cluster: Cluster): Promise<Postmaster | undefined> {
  const postmaster = await readPidFile(cluster);
  return postmaster && (await isPostgres(postmaster.pid)) ? postmaster : undefined;
}

/** PostgreSQL takes a zombie, or any process that inherited the number, for a live postmaster. */
async function forgetDeadPostmaster(cluster: Cluster): Promise<void> {
  const postmaster = await readPidFile(cluster);
  if (postmaster && !(await isPostgres(postmaster.pid)))
    await rm(pidFile(cluster), { force: true });
}

async function isPostgres(pid: number): Promise<boolean> {
  if (process.platform === 'linux') {
    const status = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
    return /^\d+ \(postgres\) [^ZX]/.test(status);
  }
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
