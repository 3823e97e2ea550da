import type { Reason } from '../reasons.js';
import { readConsistently, type Database } from './client.js';
import { diskWasFullLately, noteDiskFull } from './disk.js';
import { isDiskFull, isLockTimeout, isOutage } from './failures.js';
import { answersInTime } from './outage.js';
import { dbReasons } from './reasons.js';

/** Why the database could not do some work, if the work itself was not at fault. */
export function unavailabilityOf(error: unknown): Reason | undefined {
  if (isDiskFull(error)) {
    noteDiskFull();
    return dbReasons.DISK_FULL();
  }
  if (isLockTimeout(error)) return dbReasons.LOCK_TIMEOUT();
  if (!isOutage(error)) return undefined;
  // PostgreSQL stops when its log has no room.
  return diskWasFullLately() ? dbReasons.DISK_FULL() : dbReasons.DATABASE_DOWN();
}

/** Why the database cannot take changes now, if it cannot. */
export async function checkHealth(db: Database): Promise<Reason | undefined> {
  const answers = await answersInTime(writeTemporaryFile(db));
  if (diskWasFullLately()) return dbReasons.DISK_FULL();
  return answers ? undefined : dbReasons.DATABASE_DOWN();
}

/**
 * SQL cannot ask for the free space. This has PostgreSQL spill about 300 kB to disk, which needs no
 * rights and leaves nothing in its tables or its log.
 */
async function writeTemporaryFile(db: Database): Promise<void> {
  await readConsistently(db, async (snapshot) => {
    await snapshot.$executeRaw`set local work_mem = '64kB'`;
    await snapshot.$executeRaw`select count(*) from generate_series(1, 20000)`;
  }).catch((error: unknown) => {
    if (isDiskFull(error)) noteDiskFull();
    else throw error;
  });
}
