import postgres from 'postgres';
import { openDatabase } from '../../src/db/client.js';
import { migrate } from '../../src/db/migrate.js';
import { requireFit } from '../../src/db/server-check.js';
import { createDatabase } from '../support/database.js';

test('a database that is not in UTF-8 is refused', async () => {
  const url = await createDatabase(
    'template0',
    `encoding 'SQL_ASCII' locale 'C' locale_provider libc`,
  );
  await expect(migrate(url)).rejects.toThrow(/^The database at \S+ is in SQL_ASCII\. .*UTF8/);
});

test('PostgreSQL 15 is the oldest that is accepted', () => {
  const check = (versionNumber: number) => () =>
    requireFit({ versionNumber, encoding: 'UTF8' }, 'db');
  expect(check(140_019)).toThrow('The server at db is PostgreSQL 14. Bokbuss needs 15 or later.');
  expect(check(150_000)).not.toThrow();
});

test("a time is stored and read as it is, whatever the server's zone and style", async () => {
  const url = await createDatabase();
  const sql = postgres(url);
  const database = sql(new URL(url).pathname.slice(1));
  await sql`alter database ${database} set timezone = 'Europe/Oslo'`;
  await sql`alter database ${database} set datestyle = 'German'`;
  const db = openDatabase(url);
  const doneAt = new Date('2026-07-01T10:00:00Z');
  const read = await db.setupStep.create({ data: { name: 'step', doneAt } });
  const [stored] = await sql`select extract(epoch from "doneAt")::int as seconds from "SetupStep"`;
  await Promise.all([db.$disconnect(), sql.end()]);
  expect([read.doneAt, new Date(1000 * stored.seconds)]).toEqual([doneAt, doneAt]);
});

test('a user with no rights is given the GRANTs, and they are enough', async () => {
  const url = new URL(await createDatabase('template0'));
  const [user, database] = [`${process.env.TEST_DATABASE_PREFIX}_Guest`, url.pathname.slice(1)];
  const administrator = postgres(url.href);
  await administrator`create role ${administrator(user)} login password 'guest'`;
  const asGuest = Object.assign(url, { username: user, password: 'guest' }).href;

  const { message } = await migrate(asGuest).catch((error) => error);
  const grants = message.slice(message.indexOf('GRANT'));
  expect(grants).toBe(
    `GRANT USAGE, CREATE ON SCHEMA public TO "${user}"; GRANT CREATE ON DATABASE ${database} TO "${user}";`,
  );
  await administrator.unsafe(grants).simple();
  await administrator.end();
  await migrate(asGuest);
});
