import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { connectDirectly, pgConfigOf } from '../../../src/db/drivers.js';
import { startEmbeddedDatabase } from '../../../src/db/embedded/start.js';
import { databaseUser } from '../../../src/db/embedded/system.js';
import { migrate } from '../../../src/db/migrate.js';
import { checkServer } from '../../../src/db/server-check.js';
import { createDatabase } from '../../support/database.js';

const folder = mkdtempSync(join(tmpdir(), 'bokbuss-tls-'));
chmodSync(folder, 0o755);

/** A certificate for "localhost" that signs itself. */
function certificate(name: string) {
  const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
  const flags = 'req -x509 -nodes -newkey rsa:2048 -subj /CN=localhost'.split(' ');
  execFileSync('openssl', [...flags, '-out', cert, '-keyout', key], { stdio: 'ignore' });
  if (databaseUser) chownSync(key, databaseUser.uid, databaseUser.gid);
  return { cert, key };
}

const [own, other] = [certificate('own'), certificate('other')];
const secured = await startEmbeddedDatabase(join(folder, 'data'), {
  ssl: 'on',
  ssl_cert_file: own.cert,
  ssl_key_file: own.key,
  fsync: 'off',
});
afterAll(async () => {
  await secured.stop();
  rmSync(folder, { recursive: true });
});

const SERVERS = {
  'its name': secured.url.replace('127.0.0.1', 'localhost'),
  'another name': secured.url,
  'no TLS': await createDatabase(),
};
const IS_ENCRYPTED = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';

/** What each driver makes of a URL. */
async function outcomesOf(url: string) {
  await checkServer(url).catch(() => {});
  const [pool, sql] = [new pg.Pool(pgConfigOf(url)), connectDirectly(url)];
  const answers = [pool.query(IS_ENCRYPTED).then(({ rows }) => rows), sql.unsafe(IS_ENCRYPTED)];
  const outcomes = await Promise.all(
    answers.map((answer) =>
      answer.then(
        ([{ ssl }]) => (ssl ? 'encrypted' : 'plain'),
        () => 'refused',
      ),
    ),
  );
  await Promise.all([pool.end(), sql.end()]);
  return outcomes;
}

test.each([
  ['', 'its name', 'plain'],
  ['sslmode=disable', 'its name', 'plain'],
  ['sslmode=prefer', 'its name', 'encrypted'],
  ['sslmode=prefer', 'no TLS', 'plain'],
  ['sslmode=allow', 'no TLS', 'plain'],
  ['sslmode=require', 'another name', 'encrypted'],
  ['sslmode=require', 'no TLS', 'refused'],
  ['sslmode=require&sslrootcert=OTHER', 'its name', 'refused'],
  ['sslmode=no-verify&schema=public&pgbouncer=true', 'its name', 'encrypted'],
  ['sslmode=verify-ca&sslrootcert=OWN', 'another name', 'encrypted'],
  ['sslmode=verify-ca&sslrootcert=OTHER', 'its name', 'refused'],
  ['sslmode=verify-full&sslrootcert=OWN', 'its name', 'encrypted'],
  ['sslmode=verify-full&sslrootcert=OWN', 'another name', 'refused'],
  ['sslmode=verify-full', 'its name', 'refused'],
  ['sslrootcert=system', 'its name', 'refused'],
  ['ssl=true', 'its name', 'refused'],
])('"%s" to a server with %s is %s, with both drivers', async (query, server, outcome) => {
  const url = `${SERVERS[server]}?${query.replace('OWN', own.cert).replace('OTHER', other.cert)}`;
  expect(await outcomesOf(url)).toEqual([outcome, outcome]);
});

test('migrations and the queue connect in the same way', () =>
  migrate(`${secured.url}?sslmode=require`));

test.each([
  ['sslmode=required', /^sslmode must be one of .*"required"/],
  ['sslmode=verify-ca', /needs sslrootcert/],
  ['sslmode=require&sslrootcert=/no/such.crt', /^Cannot read sslrootcert.*such\.crt/],
  ['sslmode=verify-full', /^Cannot reach the database at .*self.signed certificate/],
])('"%s" is refused with its cause', (query, message) =>
  expect(migrate(`${secured.url}?${query}`)).rejects.toThrow(message),
);
