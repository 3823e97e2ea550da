import type { Database } from '../../db/client.js';
import type { Notifications } from '../../db/notifications.js';
import { LIMITS, type Limits } from '../../limits.js';
import type { Actor } from '../../planning/actor.js';
import { createLoaders, type Loaders } from '../../planning/reading/loaders.js';
import type { Routers } from '../../travel/routing/router.js';
import type { Meter } from '../cost/meter.js';

export interface MapTiles {
  url: string;
  credit: string;
  creditUrl?: string;
  isOnByDefault: boolean;
}

/** What all the requests of a process share. */
export interface Backend {
  db: Database;
  notifications: Notifications;
  mapTiles?: MapTiles;
  routers?: Routers;
}

export interface Context extends Backend {
  /** `ANONYMOUS` only in a field that is marked `OPEN_TO_ALL`. */
  actor: Actor;
  load: Loaders;
  /** The caller's on the network. */
  address?: string;
  limits: Limits;
  /** Absent: there is no single sign-on, and passwords work. */
  signOn?: { name: string; issuer: string; allowsPasswords: boolean };
  /** For a GraphQL operation, once it is admitted. */
  meter?: Meter;
}

export function createContext(backend: Backend, actor: Actor): Context {
  return { ...backend, actor, limits: LIMITS, load: createLoaders(backend.db, actor) };
}
