import { randomBytes } from 'node:crypto';
import postgres from 'postgres';
import { migrate } from '../../dist/src/db/migrate.js';
import { startScratchDatabase } from '../../scripts/scratch-database.js';

/** One server for the whole run, with a migrated template for each test file to clone. */
export default async function startPostgres() {
  const external = process.env.BOKBUSS_TEST_DATABASE_URL;
  const prefix = `bokbuss_test_${randomBytes(4).toString('hex')}`;
  globalThis.testPostgres = external ? borrow(external, prefix) : await startScratchDatabase();
  const { url } = globalThis.testPostgres;
  const sql = postgres(url);
  await sql.unsafe(`create database ${prefix}_migrated template template0`).finally(sql.end);
  await migrate(Object.assign(new URL(url), { pathname: `${prefix}_migrated` }).href);
  process.env.TEST_POSTGRES_URL = url;
  process.env.TEST_DATABASE_PREFIX = prefix;
  // Requests, and the failures that tests bring about, would bury the results.
  process.env.BOKBUSS_LOG_LEVEL ??= 'silent';
}

/** A server that is not ours to stop. Only this run's databases and roles are dropped. */
function borrow(url, prefix) {
  async function stop() {
    const sql = postgres(url);
    const ours = await sql`select datname from pg_database where starts_with(datname, ${prefix})`;
    for (const { datname } of ours) await sql`drop database ${sql(datname)} with (force)`;
    const roles = await sql`select rolname from pg_roles where starts_with(rolname, ${prefix})`;
    for (const { rolname } of roles) await sql`drop role ${sql(rolname)}`;
    await sql.end();
  }
  return { url, stop };
}
