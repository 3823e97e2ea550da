import { stat } from 'node:fs/promises';
import { BackupFault } from '../../db/backup/format.js';
import { readBackup, type Backup } from '../../db/backup/read.js';
import { restore } from '../../db/backup/restore.js';
import type { Transaction } from '../../db/client.js';
import { startEmbeddedDatabase } from '../../db/embedded/start.js';
import { requeueUnfinished } from '../../planning/solves/queue.js';
import { count } from '../../words.js';
import { CommandError, ExitStatus, readArguments, type Command } from '../common/command.js';
import { fileFailure } from '../io/file-failure.js';
import { interruptible } from '../common/interruptible.js';
import { withDatabaseUrl } from '../common/stored-data.js';
import { print, printable } from '../common/terminal.js';

export const command: Command = {
  help: `Usage: bokbuss restore FILE

Fills an empty database from a file that "bokbuss backup" wrote, whole or not at all: the one at
DATABASE_URL, or else a new embedded PostgreSQL in BOKBUSS_DATA_DIR. Run it before any server or
worker has started there. A backup from an earlier release is migrated, and solves that had not
ended are queued again.

Exit status: 0 done, 1 it failed on the way, 2 bad usage, a bad file or no empty database.`,

  async run(args) {
    const [path] = readArguments(args, ['FILE'], {}).positionals;
    const lines = await interruptible('Nothing was restored.', async (signal) => {
      const backup = await check(path, signal);
      return withDatabaseUrl((url) => restoreAt(url, backup, signal), startEmbeddedDatabase);
    }).catch((error: Error) => {
      if (error instanceof CommandError) throw error;
      const isOfFile = error instanceof BackupFault;
      const cause = isOfFile ? `${path} ${error.message}` : error.message;
      const status = isOfFile ? ExitStatus.badInput : ExitStatus.failed;
      throw new CommandError(printable(`${cause}. Nothing was restored.`), status);
    });
    print(lines);
    return ExitStatus.done;
  },
};

/** Reads all of the file first, so that damage is named as such, and not as some bad row. */
async function check(path: string, signal: AbortSignal): Promise<Backup> {
  try {
    if ((await stat(path)).isFIFO()) throw new Error('it is read twice, so it cannot be a pipe');
    return await readBackup(path, { signal });
  } catch (error) {
    throw error instanceof BackupFault ? error : fileFailure('read', path, error);
  }
}

async function restoreAt(url: string, backup: Backup, signal: AbortSignal): Promise<string[]> {
  let solves = 0;
  const finish = async (transaction: Transaction): Promise<void> => {
    solves = await requeueUnfinished(transaction);
  };
  const { migrationsApplied, tablesLeftOut } = await restore(url, backup, { finish, signal });
  const rows = tablesLeftOut.reduce(
    (rest, table) => rest - (backup.rowsOf.get(table) ?? 0),
    backup.rows,
  );
  return [
    `Restored ${count(rows, 'row')}, as of ${backup.takenAt} (Bokbuss ${backup.bokbuss}).`,
    ...(migrationsApplied > 0 ? [`Applied ${count(migrationsApplied, 'later migration')}.`] : []),
    ...(solves > 0 ? [`Queued ${count(solves, 'unfinished solve')} again.`] : []),
    ...tablesLeftOut.map((table) => `Left out the table ${table}, which is not one of Bokbuss's.`),
  ];
}
