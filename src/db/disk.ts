import { statfs } from 'node:fs/promises';

/** Room for a small write may be left, or be freed by the failed one, so a full disk is remembered. */
const REMEMBERED_MS = 15_000;
/** One file of PostgreSQL's write-ahead log, without which it cannot go on. */
const LEAST_FREE_BYTES = 16 * 2 ** 20;

let fullAt = -Infinity;

export function noteDiskFull(): void {
  fullAt = performance.now();
}

export const diskWasFullLately = (): boolean => performance.now() - fullAt < REMEMBERED_MS;

/** Notes a full disk for the embedded PostgreSQL, which cannot report one while it is down. */
export async function checkDisk(folder: string): Promise<'full' | 'has room'> {
  const disk = await statfs(folder).catch(() => undefined);
  if (!disk || disk.bavail * disk.bsize >= LEAST_FREE_BYTES) return 'has room';
  noteDiskFull();
  return 'full';
}
