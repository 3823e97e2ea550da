import { resolve } from 'node:path';
import type { MapTiles } from '../graphql/core/context.js';
import type { Limits } from '../limits.js';
import { LOG_LEVELS } from '../log.js';
import { StartupError } from '../startup-error.js';
import type { Routers } from '../travel/routing/router.js';
import type { NetworkSettings } from './http/caller.js';
import { readLimitSettings } from './settings/limits.js';
import { readNetworkSettings } from './settings/network.js';
import { readPublicUrl } from './settings/public-url.js';
import { readRouters } from './settings/routing.js';
import { readSignOn, type SignOnSettings } from './settings/sign-on.js';
import { readTileSettings } from './settings/tiles.js';

export interface Settings extends NetworkSettings {
  host: string;
  port: number;
  /** For health checks and metrics that need no token. */
  monitorPort?: number;
  /** Absent: the embedded PostgreSQL, in `dataFolder`. */
  databaseUrl?: string;
  dataFolder: string;
  adminToken?: string;
  limits: Partial<Limits>;
  mapTiles?: MapTiles;
  publicUrl?: string;
  routers?: Routers;
  signOn?: SignOnSettings;
}

/** A variable that is set but empty counts as not set. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const read = (name: string): string | undefined => env[name]?.trim() || undefined;

  const readPort = (name: string): number | undefined => {
    const port = read(name);
    if (port === undefined) return undefined;
    if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
    throw new StartupError(
      `${name} must be a number from 0 to 65535 (found ${JSON.stringify(port)}).`,
    );
  };

  if (!LOG_LEVELS.includes(read('BOKBUSS_LOG_LEVEL') ?? 'info')) {
    throw new StartupError(`BOKBUSS_LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}.`);
  }
  const databaseUrl = read('DATABASE_URL');
  if (databaseUrl && !(/^postgres(ql)?:\/\//.test(databaseUrl) && URL.canParse(databaseUrl))) {
    // The value stays out of the message, because it holds a password.
    throw new StartupError(
      'DATABASE_URL must look like postgres://user:password@host:5432/database.',
    );
  }
  return {
    host: read('HOST') ?? '127.0.0.1',
    port: readPort('PORT') ?? 4000,
    monitorPort: readPort('BOKBUSS_MONITOR_PORT'),
    databaseUrl,
    dataFolder: resolve(read('BOKBUSS_DATA_DIR') ?? '.bokbuss'),
    adminToken: read('BOKBUSS_ADMIN_TOKEN'),
    mapTiles: readTileSettings(read),
    limits: readLimitSettings(read),
    publicUrl: readPublicUrl(read('BOKBUSS_PUBLIC_URL')),
    routers: readRouters(read),
    signOn: readSignOn(read),
    ...readNetworkSettings(read),
  };
}
