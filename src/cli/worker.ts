import { migrate } from '../db/migrate.js';
import { readSettings } from '../server/settings.js';
import { startWorker } from '../server/worker.js';
import { readArguments, UsageError, type Command } from './command.js';
import { runUntilStopped } from './lifetime.js';
import { print } from './terminal.js';

export const command: Command = {
  help: `Usage: DATABASE_URL=postgres://… bokbuss worker

Runs queued solves, one at a time on every core. Any number of workers may share a database.
A worker that is stopped hands its solve back, with the best plan so far.`,

  run(args) {
    readArguments(args, [], {});
    return runUntilStopped(async (onStop) => {
      const { databaseUrl } = readSettings(process.env);
      if (!databaseUrl) throw new UsageError('DATABASE_URL is not set.');
      await migrate(databaseUrl);
      onStop((await startWorker(databaseUrl)).stop);
      print(['The worker is waiting for solves. Ctrl-C stops it.']);
    });
  },
};
