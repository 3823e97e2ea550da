import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, openSync } from 'node:fs';
import {
  chown,
  lchown,
  mkdir,
  mkdtemp,
  readdir,
  readFile,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { StartupError } from '../../startup-error.js';
import { databaseUser, findBinaries, moveUnlessTaken } from './binaries.js';

/** PostgreSQL's files on disk. */
export interface Cluster {
  folder: string;
  logFile: string;
  binaries: string;
  password: string;
}

export const DATABASE_ROLE = 'bokbuss';
const PASSWORD_FILE = 'bokbuss-password';

/** Opens the cluster in a data folder, making it on the first run. */
export async function openCluster(dataFolder: string): Promise<Cluster> {
  const folder = join(dataFolder, 'postgres');
  await mkdir(dataFolder, { recursive: true, mode: 0o700 });
  const binaries = await findBinaries(dataFolder);
  if (!existsSync(folder)) await initialise(binaries, folder);
  await handOver(folder);
  const password = await readFile(join(folder, PASSWORD_FILE), 'utf8');
  return { folder, logFile: join(dataFolder, 'postgres.log'), binaries, password };
}

export function launch(cluster: Cluster, settings: Record<string, string>): ChildProcess {
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const log = openSync(cluster.logFile, 'a', 0o600);
  const server = spawn(
    join(cluster.binaries, 'postgres'),
    ['-D', fromInside(cluster.folder), ...flags],
    {
      ...runIn(cluster.folder),
      // In a process group of its own, so that Ctrl-C reaches Bokbuss first.
      detached: true,
      stdio: ['ignore', log, log],
    },
  );
  closeSync(log);
  server.unref();
  return server;
}

/** Made aside and then moved, so that a start that is cut short leaves no half-made cluster. */
async function initialise(binaries: string, folder: string): Promise<void> {
  const draft = await mkdtemp(`${folder}-`);
  try {
    const password = randomBytes(24).toString('hex');
    await writeFile(join(draft, PASSWORD_FILE), password, { mode: 0o600 });
    const data = join(draft, 'data');
    await mkdir(data);
    await handOver(draft);
    const flags = [
      `--pgdata=${fromInside(data)}`,
      `--username=${DATABASE_ROLE}`,
      `--pwfile=../${PASSWORD_FILE}`,
      '--auth=scram-sha-256',
      // Spelt out, because with LANG unset the encoding would be SQL_ASCII.
      '--encoding=UTF8',
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
    ];
    await promisify(execFile)(join(binaries, 'initdb'), flags, runIn(data)).catch(
      (error: Error) => {
        throw new StartupError(`Could not make a database in ${folder}: ${error.message}`);
      },
    );
    await writeFile(join(data, PASSWORD_FILE), password, { mode: 0o600 });
    await moveUnlessTaken(data, folder);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** Gives a folder that root made, or copied, to the user who runs PostgreSQL. */
async function handOver(folder: string): Promise<void> {
  if (!databaseUser) return;
  const { uid, gid } = databaseUser;
  if ((await stat(folder)).uid === uid) return;
  for (const path of await readdir(folder, { recursive: true })) {
    await lchown(join(folder, path), uid, gid);
  }
  await chown(folder, uid, gid);
}

const runIn = (cwd: string): object => ({ cwd, env: { LC_ALL: 'C' }, ...databaseUser });

/**
 * A path to the folder for a process that starts in it. Linux's link to the working directory
 * passes no parent, so "nobody" can use a data folder below one that only root may enter.
 */
const fromInside = (folder: string): string =>
  databaseUser && process.platform === 'linux' ? '/proc/self/cwd' : folder;
