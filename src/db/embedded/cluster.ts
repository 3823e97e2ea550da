import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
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
import { join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { StartupError } from '../../startup-error.js';
import { choosePrograms, type Programs } from './programs.js';
import { databaseUser, moveUnlessTaken } from './system.js';

/** PostgreSQL's files on disk. */
export interface Cluster {
  folder: string;
  logFile: string;
  programs: Programs;
  password: string;
}

export const DATABASE_ROLE = 'bokbuss';
const PASSWORD_FILE = 'bokbuss-password';
/** Its locale knows the case of every letter, whatever locales the machine has. */
const BUILT_IN_LOCALE_SINCE = 17;
const BUILT_IN_LOCALE = ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

/** Opens the cluster in a data folder, making it on the first run. */
export async function openCluster(dataFolder: string): Promise<Cluster> {
  const folder = join(dataFolder, 'postgres');
  await mkdir(dataFolder, { recursive: true, mode: 0o700 });
  const storedVersion = async (): Promise<number> =>
    Number(await readFile(join(folder, 'PG_VERSION'), 'utf8'));
  const isNew = !existsSync(folder);
  const programs = await choosePrograms(dataFolder, isNew ? undefined : await storedVersion());
  if (isNew) await initialise(programs, folder);
  requireVersion(folder, await storedVersion(), programs);
  await giveToDatabaseUser(folder);
  const password = await readFile(join(folder, PASSWORD_FILE), 'utf8');
  return { folder, logFile: join(dataFolder, 'postgres.log'), programs, password };
}

export function launch(cluster: Cluster, settings: Record<string, string>): ChildProcess {
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const log = openSync(cluster.logFile, 'a', 0o600);
  const program = join(cluster.programs.folder, 'postgres');
  const server = spawnOn(cluster.folder, program, (folder) => ['-D', folder, ...flags], log);
  closeSync(log);
  server.unref();
  return server;
}

/** Made aside and then moved, so that a start that is cut short leaves no half-made cluster. */
async function initialise(programs: Programs, folder: string): Promise<void> {
  const draft = await mkdtemp(`${folder}-`);
  try {
    const password = randomBytes(24).toString('hex');
    await writeFile(join(draft, PASSWORD_FILE), password, { mode: 0o600 });
    const data = join(draft, 'data');
    await mkdir(data);
    await giveToDatabaseUser(draft);
    const flagsFor = (data: string): string[] => [
      `--pgdata=${data}`,
      `--username=${DATABASE_ROLE}`,
      `--pwfile=${data}/../${PASSWORD_FILE}`,
      '--auth=scram-sha-256',
      // Spelt out, because with LANG unset the encoding would be SQL_ASCII.
      '--encoding=UTF8',
      '--locale=C',
      ...(programs.version >= BUILT_IN_LOCALE_SINCE ? BUILT_IN_LOCALE : []),
    ];
    await succeeds(spawnOn(data, join(programs.folder, 'initdb'), flagsFor, 'pipe')).catch(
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

function requireVersion(folder: string, stored: number, { version }: Programs): void {
  if (stored === version) return;
  throw new StartupError(
    `The data in ${folder} needs PostgreSQL ${stored}, not ${version}. Install that, or set BOKBUSS_POSTGRES_BIN to its programs.`,
  );
}

/** Gives a folder that root made, or copied, to the user who runs PostgreSQL. */
async function giveToDatabaseUser(folder: string): Promise<void> {
  if (!databaseUser) return;
  const { uid, gid } = databaseUser;
  if ((await stat(folder)).uid === uid) return;
  for (const path of await readdir(folder, { recursive: true })) {
    await lchown(join(folder, path), uid, gid);
  }
  await chown(folder, uid, gid);
}

/**
 * Starts one of PostgreSQL's programs on a folder. Linux's link to an open folder passes no parent,
 * so "nobody" can use a data folder below one that only root may enter.
 */
function spawnOn(
  folder: string,
  program: string,
  flagsFor: (folder: string) => string[],
  errors: number | 'pipe',
): ChildProcess {
  const isLinked = databaseUser && process.platform === 'linux';
  const opened = openSync(folder, 'r');
  try {
    return spawn(program, flagsFor(isLinked ? '/proc/self/fd/3' : resolve(folder)), {
      // Before version 16, they leave their working directory and must be able to come back.
      cwd: '/',
      env: { LC_ALL: 'C' },
      ...databaseUser,
      // In a process group of its own, so that Ctrl-C reaches Bokbuss first.
      detached: true,
      stdio: ['ignore', 'ignore', errors, opened],
    });
  } finally {
    closeSync(opened);
  }
}

async function succeeds(child: ChildProcess): Promise<void> {
  const [errors] = await Promise.all([text(child.stderr as Readable), once(child, 'close')]);
  if (child.exitCode !== 0) throw new Error(errors.replace(/\s+/g, ' ').trim());
}
