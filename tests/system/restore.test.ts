import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { applyMigrations, readMigrations } from '../../src/db/migrate.js';
import { withSession } from '../../src/db/session.js';
import { createDatabase, useDatabase } from '../support/database.js';
import { scratchFolder } from '../support/process.js';
import { launch } from '../support/processes.js';
import { publishedValley } from '../support/published.js';
import {
  createOwnedDatabase,
  query,
  run,
  structureOf,
  succeeds,
  textOf,
} from './backup-support.js';
import { holdLock } from '../support/locks.js';
import { useDataFolder } from './support.js';

const folder = scratchFolder();
const dataFolder = useDataFolder();
const source = await useDatabase();
const file = `${folder.path}/valley.gz`;

beforeAll(async () => {
  await publishedValley(source.db, '2100-01-04');
  await succeeds(`backup ${file}`, { DATABASE_URL: source.url });
});

const altered = (change: (text: string) => string) =>
  folder.write('altered.gz', gzipSync(change(textOf(file))));
const oneLine = (status: number, cause: RegExp) => ({
  status,
  output: expect.stringMatching(new RegExp(`^bokbuss: .*${cause.source}.*\n$`)),
});

test('an owner gets the same tables, keys and triggers as the migrations make', async () => {
  const DATABASE_URL = await createOwnedDatabase();
  await succeeds(`restore ${file}`, { DATABASE_URL });
  expect(await structureOf(DATABASE_URL)).toEqual(await structureOf(source.url));
  await expect(query(DATABASE_URL, 'delete from "AuditEvent"')).rejects.toThrow('permanent record');
  expect(await run(`restore ${file}`, { DATABASE_URL })).toEqual(oneLine(2, /is not empty/));
});

test('an older backup is restored at its own migrations, and then migrated', async () => {
  const old = await createDatabase('template0');
  const migrations = await readMigrations();
  await withSession(old, (sql) => applyMigrations(sql, migrations.slice(0, 5), 'public'));
  const id = `'${crypto.randomUUID()}'`;
  await query(
    old,
    `insert into "Service" values (${id}, 'Old', 'Europe/Oslo', 'nb');
    insert into "Scenario" values (${id}, ${id}, 'Old', 1, 0, 600, 5, null, null, 'summer');
    insert into "TravelMatrix" values (${id}, ${id}, 'summer', 'ROADS');
    insert into "RoadSegment" values (${id}, 0, 'a', 'b', null);
    create table "Someone's notes" (id serial, note text);
    insert into "Someone's notes" (note) values ('kept in the file')`,
  );
  await succeeds(`backup ${folder.path}/old.gz`, { DATABASE_URL: old });
  expect(textOf(`${folder.path}/old.gz`)).toContain('kept in the file');

  const DATABASE_URL = await createOwnedDatabase();
  const output = await succeeds(`restore ${folder.path}/old.gz`, { DATABASE_URL });
  expect(output).toContain(`Applied ${migrations.length - 5} later migrations.`);
  expect(output).toContain("Left out the table Someone's notes");
  // The sixth migration marks a road with no time as closed.
  const roads = await query(DATABASE_URL, 'select "isClosed" from "RoadSegment"');
  expect(roads).toEqual([{ isClosed: true }]);
  expect(await structureOf(DATABASE_URL)).toEqual(await structureOf(source.url));
});

test('a bad file is named in one line, before any data folder is made', async () => {
  const whole = readFileSync(file);
  const damaged = Buffer.from(whole);
  damaged[whole.length - 6] ^= 1;
  const refusals = [
    [folder.write('cut.gz', whole.subarray(0, whole.length >> 1)), /cut\.gz is cut off/],
    [folder.write('damaged.gz', damaged), /damaged\.gz is damaged/],
    [folder.write('problem.json', {}), /is not a backup/],
    [`${folder.path}/none.gz`, /no such file/],
    [folder.path, /it is a folder/],
  ];
  for (const [path, cause] of refusals) {
    const result = await run(`restore ${path}`, { BOKBUSS_DATA_DIR: dataFolder.path });
    expect(result).toEqual(oneLine(2, cause));
  }
  expect(existsSync(dataFolder.path)).toBe(false);
});

test('a restore that is refused, fails or is killed leaves a database that takes the next', async () => {
  const DATABASE_URL = await createOwnedDatabase();
  const empty = await structureOf(DATABASE_URL);
  const failures = [
    ['"migrations":[', '$&{"name":"9999_future","checksum":""},', 2, /newer.*9999_future/],
    ['"table":"Visit"', '"table":"Visits"', 2, /lacks the table Visit/],
    [/("table":"Visit".*\n)./, '$1x', 1, /invalid input.*Nothing was restored/],
    [/("table":"Visit".*\n).{8}/, '$1ffffffff', 1, /foreign key.*Nothing was restored/],
  ];
  for (const [from, to, status, cause] of failures) {
    const path = altered((text) => text.replace(from, to));
    expect(await run(`restore ${path}`, { DATABASE_URL })).toEqual(oneLine(status, cause));
    expect(await structureOf(DATABASE_URL)).toEqual(empty);
  }

  // It has loaded everything when it comes to make the queue's schema.
  const lock = await holdLock(DATABASE_URL, 'create schema graphile_worker');
  const killed = launch(`restore ${file}`, { DATABASE_URL });
  await lock.blocks(1);
  await killed.stop('SIGKILL');
  await lock.release();
  expect(await query(DATABASE_URL, `select from pg_tables where schemaname = 'public'`)).toEqual(
    [],
  );

  await succeeds(`restore ${file}`, { DATABASE_URL });
  expect(await succeeds('audit verify', { DATABASE_URL })).toContain('1 cycle');
});
