import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { log } from '../../log.js';
import { packagePath } from '../../package-root.js';
import type { Worker, WorkerSettings } from './worker.js';

const RESTART_AFTER_MS = 1000;
/** A worker that has stalled must not keep the server from stopping. Its solve is rescued. */
const HAND_BACK_WITHIN_MS = 8000;
const PULSE_EVERY_MS = 1000;
/** Counted and not timed, so that a pause of the server's own is not held against the worker. */
const MOST_MISSED_PULSES = { starting: 120, running: 20 };
/** A request gets nine tenths of a core that a solve also wants, and heartbeats still get out. */
const NICENESS = 10;

/**
 * Keeps a `bokbuss worker` running beside the API, so that no part of a solve shares its event
 * loop or its memory. The worker ends when its channel to this process closes, however that ends.
 */
export function superviseWorker({ databaseUrl, threads }: WorkerSettings): Worker {
  const args = threads === undefined ? ['worker'] : ['worker', `--threads=${threads}`];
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
      // Ctrl-C goes to the server alone, which stops its parts in order.
      detached: true,
    }).once('exit', onExit);
    if (child.pid) giveWay(child.pid);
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
export function sendPulses(): void {
  const pulse = (): unknown => process.send?.('pulse', undefined, {}, () => {});
  pulse();
  setInterval(pulse, PULSE_EVERY_MS).unref();
}

function killIfStalled(child: ChildProcess): void {
  let chances = MOST_MISSED_PULSES.starting;
  const watch = setInterval(() => {
    if (chances-- !== 0) return;
    log.warn('The worker has stalled; ending it');
    child.kill('SIGKILL');
  }, PULSE_EVERY_MS);
  child.on('message', () => (chances = MOST_MISSED_PULSES.running));
  child.once('exit', () => clearInterval(watch));
}

function giveWay(pid: number): void {
  try {
    const priority = Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW);
    setPriority(pid, priority);
    // Linux may share the cores by session first, and a detached process has one of its own.
    if (process.platform === 'linux') writeFileSync(`/proc/${pid}/autogroup`, `${priority}`);
  } catch (error) {
    log.debug(error, 'The worker keeps its priority');
  }
}
