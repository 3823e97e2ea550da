import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { link, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { CommandError } from '../common/command.js';
import { fileFailure } from './file-failure.js';
import { printable } from '../common/terminal.js';

/** Streams a file that only its owner may read. It gets its name once all of it is on disk. */
export async function writePrivateFile<Result>(
  path: string,
  { mayReplace }: { mayReplace: boolean },
  write: (file: Writable) => Promise<Result>,
): Promise<Result> {
  const fail = (error: unknown): never => {
    throw error instanceof CommandError ? error : fileFailure('write', path, error);
  };
  const target = await targetOf(path, mayReplace).catch(fail);
  const draft = join(dirname(target), `.bokbuss-${randomUUID()}.tmp`);
  const file = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
  await once(file, 'open').catch(fail);
  try {
    const result = await write(file).catch((error: NodeJS.ErrnoException) => {
      const isOfDisk = error.syscall === 'write' || error.syscall === 'fsync';
      if (isOfDisk && error.code !== 'EPIPE') fail(error);
      throw error;
    });
    await (mayReplace ? rename : moveToFreeName)(draft, target).catch(fail);
    await flushFolder(dirname(target));
    return result;
  } finally {
    file.destroy();
    await rm(draft, { force: true });
  }
}

async function targetOf(path: string, mayReplace: boolean): Promise<string> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory() || path.endsWith('/')) {
    throw fileFailure('write', path, { code: 'EISDIR' });
  }
  if (!existing) return path;
  if (!existing.isFile()) throw fileFailure('write', path, { message: 'it is not a plain file' });
  if (mayReplace) return realpath(path);
  throw new CommandError(`${printable(path)} exists. Choose another name, or give --force.`);
}

/** Unlike a rename, a link fails if the name has been taken meanwhile. Not every disk has links. */
async function moveToFreeName(draft: string, path: string): Promise<void> {
  await link(draft, path).catch(async () => rename(draft, await targetOf(path, false)));
}

/** So that the name outlasts a loss of power, on a disk that can promise it. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}
