import { openDatabase, type Database } from '../../db/client.js';
import { describePrograms, type Programs } from '../../db/embedded/programs.js';
import { startEmbeddedDatabase } from '../../db/embedded/start.js';
import { migrate } from '../../db/migrate.js';
import { listen } from '../../db/notifications.js';
import { loadExamples } from '../../planning/importing/examples.js';
import { prepareEditing } from '../../planning/plans/prepare.js';
import { watchForAbandonedSolves } from '../../planning/solves/abandoned.js';
import {
  issueStartupToken,
  revokeStartupTokens,
  STARTUP_TOKEN_DAYS,
} from '../../planning/tokens.js';
import { startApi } from '../../server/api.js';
import { startMonitoring } from '../../server/monitoring/probes.js';
import { readSettings, type Settings } from '../../server/settings.js';
import { superviseWorker } from '../../server/worker/supervisor.js';
import { readArguments, threadsFlag, UsageError, type Command } from '../common/command.js';
import { runUntilStopped, type OnStop } from '../common/lifetime.js';
import { print } from '../common/terminal.js';

export const command: Command = {
  help: `Usage: bokbuss serve [--no-worker] [--threads N]

Serves the GraphQL API and the web pages, with a solver worker.

  --no-worker  Leaves the solves to "bokbuss worker" processes on the same DATABASE_URL
  --threads N  For each solve of its own worker (default: one a core)

Settings come from the environment:

  PORT                  4000
  HOST                  127.0.0.1
  DATABASE_URL          Absent: an embedded PostgreSQL
  BOKBUSS_DATA_DIR      Where the embedded PostgreSQL keeps its data: ./.bokbuss
  BOKBUSS_ADMIN_TOKEN   A bearer token with every right. Absent: one is made and printed
  BOKBUSS_MONITOR_PORT  A second port, with /healthz, /readyz and /metrics for anyone
  BOKBUSS_LOG_LEVEL     info`,

  run(args) {
    const { values } = readArguments(args, [], {
      'no-worker': { type: 'boolean' },
      threads: { type: 'string' },
    });
    const threads = threadsFlag(values.threads);
    const hasWorker = !values['no-worker'];
    if (!hasWorker && threads) throw new UsageError('--threads makes no sense with --no-worker.');
    return runUntilStopped((onStop) => serve(onStop, hasWorker ? { threads } : undefined));
  },
};

async function serve(onStop: OnStop, worker?: { threads?: number }): Promise<void> {
  const settings = readSettings(process.env);
  const { url: databaseUrl, programs } = await findDatabase(settings, onStop);
  await migrate(databaseUrl);

  const db = openDatabase(databaseUrl, settings.limits);
  onStop(() => db.$disconnect());
  await loadExamples(db);
  if (settings.adminToken) await revokeStartupTokens(db);

  const notifications = await listen(databaseUrl);
  onStop(notifications.close);
  await prepareEditing(db);
  const api = await startApi(
    { db, notifications, mapTiles: settings.mapTiles, routers: settings.routers },
    settings,
  );
  onStop(api.stop);
  const monitor = await startMonitoring(db, settings);
  if (monitor) onStop(monitor.stop);
  // Here too, so that a solve does not seem to run on when the last worker has died.
  onStop(watchForAbandonedSolves(db));
  if (worker) onStop(superviseWorker({ databaseUrl, ...worker }).stop);

  print([
    '',
    'Bokbuss is ready. Ctrl-C stops it.',
    '',
    ...(await directions(db, api.url, settings)),
    ...(programs ? [`           ${describePrograms(programs)}`] : []),
    ...(monitor ? [`  Monitor  ${monitor.url}/metrics`] : []),
    ...(worker ? [] : ['  Solves   wait for a "bokbuss worker"']),
    '',
  ]);
}

async function findDatabase(
  { databaseUrl, dataFolder }: Settings,
  onStop: OnStop,
): Promise<{ url: string; programs?: Programs }> {
  if (databaseUrl) return { url: databaseUrl };
  const database = await startEmbeddedDatabase(dataFolder);
  onStop(database.stop);
  return database;
}

async function directions(db: Database, url: string, settings: Settings): Promise<string[]> {
  const token = settings.adminToken ? undefined : await issueStartupToken(db);
  return [
    `  Open     ${url}/${token ? `#token=${token}` : ''}`,
    `  Public   ${url}/timetable/`,
    `  Explore  ${url}/graphiql/${token ? `#token=${token}` : ''}`,
    `  API      ${url}/graphql`,
    `  Sign in  Authorization: Bearer ${token ?? '$BOKBUSS_ADMIN_TOKEN'}`,
    ...(token
      ? [
          `           It has every right for ${STARTUP_TOKEN_DAYS} days; each start prints a new one.`,
        ]
      : []),
    `  Data     ${settings.databaseUrl ? 'at DATABASE_URL' : settings.dataFolder}`,
  ];
}
