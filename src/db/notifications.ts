import { EventEmitter } from 'node:events';
import type { Transaction } from './client.js';
import { connectDirectly } from './drivers.js';
import { coalescedEvents } from './coalesced-events.js';

const CHANNEL = 'bokbuss';

/** Tells every process, when the transaction commits, that the row with this id has changed. */
export async function notify(transaction: Transaction, id: string): Promise<void> {
  await transaction.$executeRaw`select pg_notify(${CHANNEL}, ${id})`;
}

/** A notification carries no data: whoever wakes reads the state anew, so none can be lost. */
export interface Notifications {
  /** Yields whenever the row may have changed since this call. Ending it takes effect at once. */
  watch: (id: string) => AsyncIterableIterator<unknown>;
  close: () => Promise<void>;
}

export async function listen(databaseUrl: string): Promise<Notifications> {
  const sql = connectDirectly(databaseUrl);
  const changes = new EventEmitter().setMaxListeners(0);
  const wake = (id: string | symbol): void => {
    if (id !== 'error') changes.emit(id);
  };
  // What was sent while the connection was down is gone, so a new one wakes everybody.
  await sql.listen(CHANNEL, wake, () => changes.eventNames().forEach(wake));
  return { watch: (id) => coalescedEvents(changes, id), close: () => sql.end({ timeout: 1 }) };
}
