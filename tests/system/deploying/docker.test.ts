import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import postgres from 'postgres';
import { startEmbeddedDatabase } from '../../../src/db/embedded/start.js';
import { readSettings } from '../../../src/server/settings.js';
import { ADMIN_TOKEN } from '../../support/client.js';
import { launchProgram, stopAll } from '../../support/processes.js';
import { buildImage, isInContext, readCompose } from './docker.js';
import { INSTALL_MS, isRoot, outputOf, useMachine } from './machine.js';
import { expectToServe } from './walk.js';

const SECRETS = { POSTGRES_PASSWORD: 'p@ss/w:rd #1%', BOKBUSS_ADMIN_TOKEN: ADMIN_TOKEN };
const { services } = readCompose(SECRETS);

describe('the compose file', () => {
  test.each(Object.keys(SECRETS))('has no default for %s', (name) => {
    expect(() => readCompose({ ...SECRETS, [name]: '' })).toThrow(`Set ${name} in .env`);
  });

  test("publishes only the API's port, on loopback", () => {
    const ports = Object.values(services).flatMap((service) => service.ports ?? []);
    expect(ports).toEqual([`127.0.0.1:4000:${readSettings({}).port}`]);
  });

  test('keeps the database in a volume, where the image of that version has it', () => {
    expect(services.postgres.image).toMatch(/^postgres:18\b/);
    expect(services.postgres.volumes).toEqual(['database:/var/lib/postgresql']);
  });

  test('passes on every setting that makes sense in a container', () => {
    const names = new Set<string>();
    // With a tile server, so that its credit is read too.
    const env = { BOKBUSS_TILE_URL: 'https://tiles.example.org/{z}/{x}/{y}.png' };
    readSettings(new Proxy(env, { get: (_, name: string) => (names.add(name), env[name]) }));
    const variables = Object.fromEntries([...names].map((name) => [name, 'given']));
    const { environment } = readCompose({ ...SECRETS, ...variables }).services.api;
    expect([...names].filter((name) => environment[name] !== 'given').sort()).toEqual([
      'BOKBUSS_DATA_DIR',
      'BOKBUSS_MONITOR_PORT',
      'DATABASE_URL',
      'HOST',
      'PORT',
    ]);
  });
});

test('no secret, stored data or earlier build is sent to the builder', () => {
  const paths = ['.env', '.npmrc', '.git', '.bokbuss', 'node_modules', 'dist', 'src/db/generated'];
  expect(paths.filter(isInContext)).toEqual([]);
});

const machine = await useMachine();

describe('the containers', () => {
  const { POSTGRES_USER, POSTGRES_DB, POSTGRES_PASSWORD } = services.postgres.environment;
  // The embedded PostgreSQL has a role of the same name already.
  const own = (name: string) => `${name}_composed`;

  let embedded, server, sql, image;
  const containers = [];

  beforeAll(async () => {
    // Its own, because making a role takes more rights than the run's PostgreSQL may give.
    embedded = await startEmbeddedDatabase(machine.folder('database'), { fsync: 'off' });
    server = new URL(embedded.url);
    sql = postgres(embedded.url);
    // What the postgres image does with its environment.
    await sql.unsafe(
      `create role ${own(POSTGRES_USER)} superuser login password '${POSTGRES_PASSWORD}'`,
    );
    await sql`create database ${sql(own(POSTGRES_DB))} template template0`;
    image = await buildImage(machine);
  }, INSTALL_MS);

  afterAll(async () => {
    await stopAll();
    await sql.end();
    await embedded.stop();
  });

  /** Containers have a network each. Here they share loopback, so they take free ports. */
  function optionsOf({ environment }, monitorPort = '0') {
    const url = new URL(environment.DATABASE_URL);
    expect(url.host).toBe('postgres:5432');
    Object.assign(url, {
      host: server.host,
      username: own(url.username),
      pathname: own(url.pathname),
    });
    const network = { DATABASE_URL: url.href, HOST: '127.0.0.1', PORT: '0' };
    const env = { PATH: machine.PATH, ...image.env, ...environment, ...network };
    env.BOKBUSS_MONITOR_PORT &&= monitorPort;
    return { cwd: image.cwd, env, ...(isRoot && { uid: image.uid, gid: image.gid }) };
  }

  async function start(service) {
    const container = launchProgram([...image.entrypoint, ...service.command], optionsOf(service));
    const monitorPort = await container.printed(/Monitor +\S+:(\d+)\/metrics/);
    const [form, ...check] = service.healthcheck.test;
    expect(form).toBe('CMD');
    const health = () =>
      outputOf(check, optionsOf(service, monitorPort)).then(
        () => 'healthy',
        ({ message }) => (message.startsWith('Status 1:') ? 'unhealthy' : message),
      );
    return { ...container, health };
  }

  const health = () => Promise.all(containers.map((container) => container.health()));

  test('the image is not for root, listens beyond itself, and has no build tools', () => {
    expect(image.uid).toBeGreaterThan(0);
    expect(image.env.HOST).toBe('0.0.0.0');
    expect(machine.engineRequests).toEqual([]);
    const has = (name: string) => existsSync(join(image.cwd, 'node_modules', name));
    expect(['highs', 'prisma', 'typescript', 'vite', 'jest'].filter(has)).toEqual(['highs']);
  });

  const hasClient = !spawnSync('pg_isready', ['--version']).error;
  (hasClient ? test : test.skip)("PostgreSQL's health check passes", async () => {
    const env = { PATH: machine.PATH, PGPORT: server.port };
    const output = await outputOf(services.postgres.healthcheck.test.slice(1), { env });
    expect(output).toContain('accepting connections');
  });

  test('the API and two workers start on an empty database, and are healthy', async () => {
    containers.push(
      ...(await Promise.all([services.api, services.worker, services.worker].map(start))),
    );
    expect(await health()).toEqual(['healthy', 'healthy', 'healthy']);
  });

  test('the API serves, and a worker solves', async () => {
    await expectToServe(await containers[0].printed(/API +(\S+)\/graphql\n/));
    const [inApi, ...inWorkers] = containers.map(({ logLines }) =>
      logLines({ msg: 'Began a solve' }),
    );
    expect([inApi.length, inWorkers.flat().length]).toEqual([0, 1]);
  });

  test('another command runs in a container of its own', async () => {
    await outputOf([...image.entrypoint, 'audit', 'verify'], optionsOf(services.api));
  });

  test('they are unhealthy while the database is away', async () => {
    const database = own(POSTGRES_DB);
    await sql`alter database ${sql(database)} allow_connections false`;
    await sql`select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = ${database}`;
    const meanwhile = await health();
    await sql`alter database ${sql(database)} allow_connections true`;
    expect(meanwhile).toEqual(['unhealthy', 'unhealthy', 'unhealthy']);
  });

  test('SIGTERM stops them cleanly', async () => {
    const endings = await Promise.all(containers.map(({ stop }) => stop('SIGTERM')));
    expect(endings.map(({ status }) => status)).toEqual([0, 0, 0]);
    expect(await health()).toEqual(['unhealthy', 'unhealthy', 'unhealthy']);
  });
});
