import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';

/** PostgreSQL refuses to run as root, so root runs it as "nobody". */
export const databaseUser = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** Puts a finished folder in place, unless another process got there first. */
export async function moveUnlessTaken(from: string, to: string): Promise<void> {
  await rename(from, to).catch((error: unknown) => {
    if (!existsSync(to)) throw error;
  });
}
