import type { Database } from '../db/client.js';
import type { Notifications } from '../db/notifications.js';
import type { Actor } from '../planning/actor.js';
import { createLoaders, type Loaders } from '../planning/loaders.js';
import type { MapTiles } from './map-tiles.js';

/** What all the requests of a process share. */
export interface Backend {
  db: Database;
  notifications: Notifications;
  mapTiles?: MapTiles;
}

export interface Context extends Backend {
  /** `ANONYMOUS` only in a field that is marked `OPEN_TO_ALL`. */
  actor: Actor;
  load: Loaders;
  /** The caller's on the network. */
  address?: string;
}

export function createContext(backend: Backend, actor: Actor): Context {
  return { ...backend, actor, load: createLoaders(backend.db, actor) };
}
