import { openDatabase, type Database } from '../../db/client.js';
import { attachToEmbeddedDatabase, type EmbeddedDatabase } from '../../db/embedded/start.js';
import { unavailabilityOf } from '../../db/health.js';
import { migrate } from '../../db/migrate.js';
import { readSettings } from '../../server/settings.js';
import { StartupError } from '../../startup-error.js';
import { CommandError, ExitStatus } from './command.js';
import { inCommandTerms } from './refusals.js';
import { printable } from './terminal.js';

interface Options {
  /** Whether a folder that holds no data yet is given a database. */
  mayCreate?: boolean;
  /** The file that is being imported. */
  path?: string;
}

/**
 * Lends a command the database at DATABASE_URL, or else the embedded one, whether or not a server
 * is using it. A refusal, or a database out of reach, ends the command as bad input.
 */
export function withDatabase<Result>(
  work: (db: Database) => Promise<Result>,
  { mayCreate = false, path }: Options = {},
): Promise<Result> {
  const workAt = async (url: string): Promise<Result> => {
    await migrate(url);
    const db = openDatabase(url, readSettings(process.env).limits);
    return work(db).finally(() => db.$disconnect());
  };
  return withDatabaseUrl(workAt, (dataFolder) =>
    attachToEmbeddedDatabase(dataFolder, mayCreate),
  ).catch((error: unknown) => {
    throw inCommandTerms(error, path);
  });
}

/** Lends only the address, and leaves the database at the version that it has. */
export async function withDatabaseUrl<Result>(
  workAt: (url: string) => Promise<Result>,
  openEmbedded: (dataFolder: string) => Promise<EmbeddedDatabase> = attachToEmbeddedDatabase,
): Promise<Result> {
  try {
    const { databaseUrl, dataFolder } = readSettings(process.env);
    if (databaseUrl) return await workAt(databaseUrl);
    const { url, stop } = await openEmbedded(dataFolder);
    return await workAt(url).finally(stop);
  } catch (error) {
    if (error instanceof StartupError) throw new CommandError(error.message);
    const cause = unavailabilityOf(error);
    throw cause ? new CommandError(cause.message, ExitStatus.failed) : error;
  }
}

interface Named {
  id: string;
  name: string;
}

/** The scenario that `--scenario` gives by id or by name. */
export async function scenarioNamed(
  db: Database,
  given: string | undefined,
): Promise<Named & { serviceId: string; version: number }> {
  const where = { service: { deletedAt: null } };
  const select = { id: true, name: true, serviceId: true, version: true };
  return choose('scenario', await db.scenario.findMany({ where, select }), given);
}

/** The service that `--service` gives by id or by name. */
export async function serviceNamed(db: Database, given: string | undefined): Promise<Named> {
  return choose('service', await db.service.findMany({ where: { deletedAt: null } }), given);
}

/** With no flag, the only one that there is. */
function choose<Choice extends Named>(kind: string, all: Choice[], given?: string): Choice {
  const fitting = all.filter(
    ({ id, name }) =>
      given === undefined || id === given || name.toLowerCase() === given.toLowerCase(),
  );
  if (fitting.length === 1) return fitting[0];
  if (all.length === 0) throw new CommandError(`there is no ${kind} yet.`);
  const isUnknown = fitting.length === 0;
  const lines = [
    `${isUnknown ? `no ${kind} is called "${given}"` : `which ${kind}`}. Give --${kind} one of these:`,
    ...(isUnknown ? all : fitting).map(({ id, name }) => `  ${id}  ${name}`),
  ];
  throw new CommandError(lines.map(printable).join('\n'));
}
