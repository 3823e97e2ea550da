import postgres from 'postgres';
import { migrate } from '../../dist/src/db/migrate.js';
import { startScratchDatabase } from '../../scripts/scratch-database.js';

/** One server for the whole run, with a migrated template for each test file to clone. */
export default async function startPostgres() {
  globalThis.testPostgres = await startScratchDatabase();
  const { url } = globalThis.testPostgres;
  const sql = postgres(url);
  await sql`create database migrated`;
  await sql.end();
  await migrate(new URL('/migrated', url).href);
  process.env.TEST_POSTGRES_URL = url;
  // A line for each request would bury the results.
  process.env.BOKBUSS_LOG_LEVEL ??= 'warn';
}
