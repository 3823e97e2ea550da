import pg from 'pg';
import { openDatabase } from '../../src/db/client.js';
import { listen } from '../../src/db/notifications.js';
import { startApi } from '../../src/server/api.js';
import { readSettings } from '../../src/server/settings.js';
import { ADMIN_TOKEN, clientOf } from './client.js';
import { createDatabase } from './database.js';

/** The API of one test file, in its own process, with no worker. Two may share a database. */
export async function useApi(sharedDatabaseUrl?: string, moreSettings = {}) {
  const databaseUrl = sharedDatabaseUrl ?? (await createDatabase());
  const pool = new pg.Pool({ connectionString: databaseUrl, options: '-c timezone=UTC' });
  let statements = 0;
  pool.on('connect', (connection) => {
    const query = connection.query.bind(connection);
    connection.query = (...args) => (statements++, query(...args));
  });

  const db = openDatabase(pool);
  const notifications = await listen(databaseUrl);
  const settings = { host: '127.0.0.1', port: 0, adminToken: ADMIN_TOKEN, ...moreSettings };
  const { mapTiles } = readSettings({});
  const { url, stop } = await startApi(
    { db, notifications, mapTiles, routers: settings.routers },
    settings,
  );
  afterAll(async () => {
    await stop();
    await notifications.close();
    await db.$disconnect();
    await pool.end();
  });
  return { url, db, databaseUrl, client: clientOf(url), statementCount: () => statements };
}
