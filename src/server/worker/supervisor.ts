import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { log } from '../../log.js';
import { packagePath } from '../../package-root.js';
import type { Worker, WorkerSettings } from './worker.js';

const RESTART_AFTER_MS = 1000;
/** A worker that has stalled must not keep the server from stopping. Its solve is queued again. */
const HAND_BACK_WITHIN_MS = 8000;
const HEARTBEAT_EVERY_MS = 1000;
/** Counted and not timed, so that a pause of the server's own is not held against the worker. */
const MOST_MISSED_HEARTBEATS = { starting: 120, running: 20 };

/**
 * Keeps a `bokbuss worker` running beside the API, so that no part of a solve shares its event
 * loop or its memory. The worker ends when its channel to this process closes, however that ends.
 *
 * Only its search runs at a low priority: on a busy machine its heartbeats would else come too late.
 * It is not detached, because Linux weighs priorities only within one session.
 */
export function superviseWorker({ databaseUrl, threads }: WorkerSettings): Worker {
  const args = ['worker', '--low-priority', ...(threads ? [`--threads=${threads}`] : [])];
  let child: ChildProcess | undefined;
  let restart: NodeJS.Timeout | undefined;

  const onExit = (code: number | null, signal: string | null): void => {
    log.warn({ code, signal }, 'The worker ended; starting another');
    child = undefined;
    restart = setTimeout(start, RESTART_AFTER_MS);
  };
  const start = (): void => {
    child = fork(packagePath('dist', 'src', 'cli', 'main.js'), args, {
      // The monitoring port is the server's.
      env: { ...process.env, DATABASE_URL: databaseUrl, BOKBUSS_MONITOR_PORT: '' },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    }).once('exit', onExit);
    killIfStalled(child);
  };
  start();

  const stop = async (): Promise<void> => {
    clearTimeout(restart);
    if (!child) return;
    const ended = once(child.off('exit', onExit), 'exit');
    child.kill('SIGTERM');
    const force = setTimeout(() => child?.kill('SIGKILL'), HAND_BACK_WITHIN_MS);
    await ended;
    clearTimeout(force);
  };
  return { stop };
}

/** In a worker, it shows the server that started it, if one did, that it has not stalled. */
export function sendHeartbeats(): void {
  const beat = (): unknown => process.send?.('beat', undefined, {}, () => {});
  beat();
  setInterval(beat, HEARTBEAT_EVERY_MS).unref();
}

function killIfStalled(child: ChildProcess): void {
  let missesLeft = MOST_MISSED_HEARTBEATS.starting;
  const watch = setInterval(() => {
    if (missesLeft-- !== 0) return;
    log.warn('The worker has stalled; ending it');
    child.kill('SIGKILL');
  }, HEARTBEAT_EVERY_MS);
  child.on('message', () => (missesLeft = MOST_MISSED_HEARTBEATS.running));
  child.once('exit', () => clearInterval(watch));
}
