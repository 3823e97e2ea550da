import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError } from '../../startup-error.js';
import { checkDisk } from '../disk.js';
import { DATABASE_ROLE, launch, type Cluster } from './cluster.js';

/** The main process of a running PostgreSQL. */
export interface Postmaster {
  pid: number;
  port: number;
  isReady: boolean;
}

const HOST = '127.0.0.1';
const START_WITHIN_MS = 120_000;
const MAX_LAUNCHES = 10;

export const urlOf = ({ password }: Cluster, port: number): string =>
  `postgres://${DATABASE_ROLE}:${password}@${HOST}:${port}/postgres`;

/** Finds the cluster's PostgreSQL, or launches it: on a free port, unless the settings name one. */
export async function ensureRunning(
  cluster: Cluster,
  settings: Record<string, string>,
): Promise<Postmaster> {
  const deadline = Date.now() + START_WITHIN_MS;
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
  if ((await checkDisk(cluster.folder)) === 'full') {
    throw new StartupError(`PostgreSQL did not start: the disk of ${cluster.folder} is full.`);
  }
  throw new StartupError(`PostgreSQL did not start. Its reason is in ${cluster.logFile}.`);
}

export async function shutDown(cluster: Cluster): Promise<void> {
  const postmaster = await findPostmaster(cluster);
  if (!postmaster) return;
  process.kill(postmaster.pid, 'SIGINT');
  while (await isPostgres(postmaster.pid)) await sleep(50);
}

const pidFile = (cluster: Cluster): string => join(cluster.folder, 'postmaster.pid');

async function readPidFile(cluster: Cluster): Promise<Postmaster | undefined> {
  const lines = (await readFile(pidFile(cluster), 'utf8').catch(() => '')).split('\n');
  const pid = Number(lines[0]);
  return pid > 0
    ? { pid, port: Number(lines[3]), isReady: lines[7]?.trim() === 'ready' }
    : undefined;
}

export async function findPostmaster(cluster: Cluster): Promise<Postmaster | undefined> {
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

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
