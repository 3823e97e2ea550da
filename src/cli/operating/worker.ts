import { openDatabase } from '../../db/client.js';
import { migrate } from '../../db/migrate.js';
import { STALL_SECONDS } from '../../planning/solves/stalls.js';
import { startMonitoring } from '../../server/monitoring/probes.js';
import { readSettings } from '../../server/settings.js';
import { sendPulses } from '../../server/worker/supervisor.js';
import { startWorker } from '../../server/worker/worker.js';
import { readArguments, threadsFlag, UsageError, type Command } from '../common/command.js';
import { runUntilStopped } from '../common/lifetime.js';
import { print } from '../common/terminal.js';

export const command: Command = {
  help: `Usage: DATABASE_URL=postgres://… bokbuss worker [--threads N]

Runs queued solves, one at a time. Any number of workers may share a database. A worker that is
stopped hands its solve back, with the best plan so far.

  --threads N  For each solve (default: one a core)

With BOKBUSS_MONITOR_PORT, it serves /healthz, /readyz and /metrics on that port of HOST.`,

  run(args) {
    const { values } = readArguments(args, [], { threads: { type: 'string' } });
    const threads = threadsFlag(values.threads);
    return runUntilStopped(async (onStop) => {
      const settings = readSettings(process.env);
      const { databaseUrl } = settings;
      if (!databaseUrl) throw new UsageError('DATABASE_URL is not set.');
      sendPulses();
      await migrate(databaseUrl);

      const db = openDatabase(databaseUrl, { stallSeconds: STALL_SECONDS });
      onStop(() => db.$disconnect());
      const monitor = await startMonitoring(db, settings);
      if (monitor) onStop(monitor.stop);
      onStop((await startWorker(db, { databaseUrl, threads })).stop);
      print([
        'The worker is waiting for solves. Ctrl-C stops it.',
        ...(monitor ? [`  Monitor  ${monitor.url}/metrics`] : []),
      ]);
    });
  },
};
