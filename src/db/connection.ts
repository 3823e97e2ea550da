// `pg` and `postgres` read the TLS parameters of a URL differently, so neither is shown them.
import { readFileSync } from 'node:fs';
import { checkServerIdentity, type ConnectionOptions } from 'node:tls';
import { StartupError } from '../startup-error.js';

/** How to reach a database, for both drivers. */
export interface Connection {
  /** Without the parameters that are read here. */
  url: string;
  ssl: ConnectionOptions | false;
  sslnegotiation?: 'direct';
  /** `pg` cannot do without TLS once it has asked for it, so `checkServer` settles this. */
  isTlsOptional: boolean;
}

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
/** The spellings of one driver or the other, and those of the parameter `ssl`. */
const MODE_ALIASES: Record<string, string> = {
  'no-verify': 'require',
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
};
/** Common in URLs written for other programs. `postgres` would send them on as server settings. */
const IGNORED = ['schema', 'pgbouncer', 'connection_limit', 'pool_timeout', 'uselibpqcompat'];

const connections = new Map<string, Connection>();

/** A URL is parsed once, and every later connection to it gets the same answer. */
export function connectionOf(databaseUrl: string): Connection {
  const connection = connections.get(databaseUrl) ?? parseDatabaseUrl(databaseUrl, process.env);
  connections.set(databaseUrl, connection);
  return connection;
}

/** `sslmode` and the certificates mean what they do to libpq, but the default is `disable`. */
export function parseDatabaseUrl(databaseUrl: string, env: NodeJS.ProcessEnv): Connection {
  const url = new URL(databaseUrl);
  const take = (name: string): string | undefined => {
    const value = url.searchParams.get(name);
    // Any change to the parameters encodes them all anew.
    if (value !== null) url.searchParams.delete(name);
    return value || undefined;
  };
  IGNORED.forEach(take);
  const names = ['sslmode', 'ssl', 'sslrootcert', 'sslcert', 'sslkey', 'sslnegotiation'];
  const [sslmode, sslFlag, rootFile, certFile, keyFile, negotiation] = names.map(take);

  const isDirect = negotiation === 'direct';
  const usual = rootFile || certFile || keyFile || isDirect ? 'verify-full' : 'disable';
  const given = sslmode ?? sslFlag ?? (env.PGSSLMODE || usual);
  const mode = Object.hasOwn(MODE_ALIASES, given) ? MODE_ALIASES[given] : given;
  if (!MODES.includes(mode)) {
    throw new StartupError(
      `sslmode must be one of ${MODES.join(', ')} (found ${JSON.stringify(given)}).`,
    );
  }
  if (mode === 'disable') return { url: url.href, ssl: false, isTlsOptional: false };

  const trustsSystem = rootFile === 'system';
  const ca = trustsSystem ? undefined : readPem('sslrootcert', rootFile);
  if (mode === 'verify-ca' && !rootFile) {
    throw new StartupError('sslmode=verify-ca needs sslrootcert. Give it, or use verify-full.');
  }
  // A public authority signs for anyone, so its signature means nothing without the name.
  const checksName = mode === 'verify-full' || trustsSystem;
  const host = url.searchParams.get('host') ?? url.hostname.replace(/^\[|\]$/g, '');
  const ssl: ConnectionOptions = {
    ca,
    cert: readPem('sslcert', certFile),
    key: readPem('sslkey', keyFile),
    rejectUnauthorized: checksName || ca !== undefined,
    checkServerIdentity: (_, certificate) =>
      checksName ? checkServerIdentity(host || 'localhost', certificate) : undefined,
  };
  return {
    url: url.href,
    ssl,
    sslnegotiation: isDirect ? 'direct' : undefined,
    isTlsOptional: mode === 'allow' || mode === 'prefer',
  };
}

function readPem(parameter: string, path: string | undefined): string | undefined {
  try {
    return path && readFileSync(path, 'utf8');
  } catch (error) {
    throw new StartupError(`Cannot read ${parameter} of DATABASE_URL: ${(error as Error).message}`);
  }
}
