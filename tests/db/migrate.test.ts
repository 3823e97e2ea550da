import postgres from 'postgres';
import { migrate, readMigrations } from '../../src/db/migrate.js';
import { createDatabase } from '../support/database.js';

async function run(url: string, statement: string) {
  const sql = postgres(url);
  return sql.unsafe(statement).finally(() => sql.end());
}

test('three processes that start at once apply each migration once', async () => {
  const url = await createDatabase('template0');
  await Promise.all([migrate(url), migrate(url), migrate(`${url}?schema=public`)]);

  const applied = await run(url, 'select migration_name from _prisma_migrations order by 1');
  const names = (await readMigrations()).map(({ name }) => name);
  expect(applied.map((row) => row.migration_name)).toEqual(names);
});

test('a database from a later release is refused', async () => {
  const url = await createDatabase();
  await run(
    url,
    `insert into _prisma_migrations (id, checksum, migration_name, finished_at)
     values ('x', 'x', '9999_future', now())`,
  );
  await expect(migrate(url)).rejects.toThrow(/newer than this Bokbuss.*9999_future/);
});

test('a migration that was edited after it was applied is refused', async () => {
  const url = await createDatabase();
  await run(url, `update _prisma_migrations set checksum = 'another'`);
  await expect(migrate(url)).rejects.toThrow('has changed since it was applied');
});

test('a database that refuses us is named, and its password is not', async () => {
  const url = new URL(await createDatabase());
  url.password = 'wrong-secret';
  const { message } = await migrate(url.href).catch((error) => error);
  expect(message).toContain(`Cannot reach the database at ${url.host}`);
  expect(message).not.toContain('wrong-secret');
});
