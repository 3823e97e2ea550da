import { randomUUID } from 'node:crypto';
import { access, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileFailure } from './file-failure.js';

/** A file that is written whole or not at all. */
export interface OutputFile {
  write: (text: string | Uint8Array) => Promise<void>;
}

/** Fails now, before any long work, if the file could not be written later. */
export async function prepareOutputFile(path: string): Promise<OutputFile> {
  const fail = (error: unknown): never => {
    throw fileFailure('write', path, error);
  };
  const existing = await stat(path).catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' ? undefined : fail(error),
  );
  if (existing?.isDirectory() || /[\\/]$/.test(path)) fail({ code: 'EISDIR' });
  if (existing) await access(path, constants.W_OK).catch(fail);
  // A pipe or a device, such as /dev/stdout, must be written to and not replaced.
  if (existing && !existing.isFile()) return { write: (text) => writeFile(path, text).catch(fail) };

  const target = existing ? await realpath(path) : path;
  const temporary = join(dirname(target), `.bokbuss-${randomUUID()}.tmp`);
  await writeFile(temporary, '', { flag: 'wx' }).catch(fail);
  await rm(temporary);
  return {
    async write(text) {
      try {
        await writeFile(temporary, text, { flag: 'wx', flush: true, mode: existing?.mode });
        await rename(temporary, target);
      } catch (error) {
        await rm(temporary, { force: true });
        fail(error);
      }
    },
  };
}

export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((path) => stat(path).catch(() => null)));
  return a !== null && b !== null && a.dev === b.dev && a.ino === b.ino;
}
