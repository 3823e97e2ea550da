import { sessionEnded } from '../api/client';
import { createStore } from '../store';
import { schedule, keepSchedule, readSchedule } from './days';
import { deliver, discard, outbox, type Report } from './outbox';

const WHILE_WAITING_MS = 10_000;
const AT_REST_MS = 60_000;
/** A weak signal can leave a request hanging. Nothing is harmed by being sent twice. */
const PATIENCE_MS = 30_000;

export const connection = createStore<'unknown' | 'online' | 'offline' | 'signed out'>('unknown');

/** Those of another driver of this phone wait until they sign in again. */
export const isWaiting = ({ accountId, refusals }: Report): boolean =>
  !refusals && accountId === schedule.get()?.accountId;

async function exchange(): Promise<void> {
  // First, to learn who is signed in now.
  await readSchedule();
  const delivered: Report[] = [];
  for (const report of outbox.get().filter(isWaiting)) {
    if (await deliver(report)) delivered.push(report);
  }
  if (delivered.length === 0) return;
  // They leave the outbox only when the days have them, so that no stop looks unreported.
  await readSchedule();
  delivered.forEach(discard);
}

let running: { isStale: boolean } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Sends what waits and reads the days again: now, and then from time to time. */
export async function sync(): Promise<void> {
  if (running) {
    running.isStale = true;
    return;
  }
  const turn = (running = { isStale: false });
  clearTimeout(timer);
  sessionEnded.set(false);
  const isReached = await Promise.race([
    navigator.onLine &&
      exchange().then(
        () => true,
        () => false,
      ),
    new Promise<boolean>((resolve) => setTimeout(resolve, PATIENCE_MS, false)),
  ]);
  if (sessionEnded.get()) keepSchedule(undefined);
  connection.set(isReached ? 'online' : sessionEnded.get() ? 'signed out' : 'offline');
  running = undefined;
  const wait = outbox.get().some(isWaiting) ? WHILE_WAITING_MS : AT_REST_MS;
  timer = setTimeout(() => void sync(), turn.isStale ? 0 : wait);
}

export function startSyncing(): void {
  for (const event of ['online', 'offline']) addEventListener(event, () => void sync());
  document.addEventListener('visibilitychange', () => void (document.hidden || sync()));
  void sync();
}
