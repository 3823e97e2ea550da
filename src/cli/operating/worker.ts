import { openDatabase, TRANSACTION_SECONDS } from '../../db/client.js';
import { migrate } from '../../db/migrate.js';
import { STALL_SECONDS } from '../../planning/solves/stalls.js';
import { startMonitoring } from '../../server/monitoring/probes.js';
import { readSettings } from '../../server/settings.js';
import { sendHeartbeats } from '../../server/worker/supervisor.js';
import { startWorker } from '../../server/worker/worker.js';
import { readArguments, threadsFlag, UsageError, type Command } from '../common/command.js';
import { runUntilStopped } from '../common/lifetime.js';
import { print } from '../common/terminal.js';

export const command: Command = {
  help: `Usage: DATABASE_URL=postgres://… bokbuss worker [--threads N] [--low-priority]

Runs queued solves, one at a time. Any number of workers may share a database. A worker that is
stopped hands its solve back, with the best plan so far.

  --threads N     For each solve (default: one a core)
  --low-priority  On Linux, the search yields the processor to other work

With BOKBUSS_MONITOR_PORT, it serves /healthz, /readyz and /metrics on that port of HOST.`,

  run(args) {
    const { values } = readArguments(args, [], {
      threads: { type: 'string' },
      'low-priority': { type: 'boolean' },
    });
    const threads = threadsFlag(values.threads);
    const lowPriority = values['low-priority'];
    return runUntilStopped(async (onStop) => {
      const settings = readSettings(process.env);
      const { databaseUrl } = settings;
      if (!databaseUrl) throw new UsageError('DATABASE_URL is not set.');
      sendHeartbeats();
      await migrate(databaseUrl);

      // Nobody is waiting for an answer, so a finished solve waits out even the longest change.
      const timeouts = { stallSeconds: STALL_SECONDS, lockWaitSeconds: TRANSACTION_SECONDS };
      const db = openDatabase(databaseUrl, timeouts);
      onStop(() => db.$disconnect());
      const monitor = await startMonitoring(db, settings);
      if (monitor) onStop(monitor.stop);
      onStop((await startWorker(db, { databaseUrl, threads, lowPriority })).stop);
      print([
        'The worker is waiting for solves. Ctrl-C stops it.',
        ...(monitor ? [`  Monitor  ${monitor.url}/metrics`] : []),
      ]);
    });
  },
};
