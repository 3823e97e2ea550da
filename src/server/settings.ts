import { resolve } from 'node:path';
import type { MapTiles } from '../graphql/map-tiles.js';
import type { Limits } from '../limits.js';
import { StartupError } from '../startup-error.js';
import type { Routers } from '../travel/routing/router.js';
import type { NetworkSettings } from './caller.js';
import { readLimitSettings } from './limit-settings.js';
import { readNetworkSettings } from './network-settings.js';
import { readPublicUrl } from './public-url.js';
import { readRouters } from './routing-settings.js';
import { readTileSettings } from './tile-settings.js';

export interface Settings extends NetworkSettings {
  host: string;
  port: number;
  /** Absent: the embedded PostgreSQL, in `dataFolder`. */
  databaseUrl?: string;
  dataFolder: string;
  adminToken?: string;
  limits: Partial<Limits>;
  mapTiles?: MapTiles;
  publicUrl?: string;
  routers?: Routers;
}

/** A variable that is set but empty counts as not set. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const read = (name: string): string | undefined => env[name]?.trim() || undefined;

  const port = read('PORT') ?? '4000';
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new StartupError(
      `PORT must be a number from 0 to 65535 (found ${JSON.stringify(port)}).`,
    );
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
    port: Number(port),
    databaseUrl,
    dataFolder: resolve(read('BOKBUSS_DATA_DIR') ?? '.bokbuss'),
    adminToken: read('BOKBUSS_ADMIN_TOKEN'),
    mapTiles: readTileSettings(read),
    limits: readLimitSettings(read),
    publicUrl: readPublicUrl(read('BOKBUSS_PUBLIC_URL')),
    routers: readRouters(read),
    ...readNetworkSettings(read),
  };
}
