import { log } from '../../log.js';
import { StartupError } from '../../startup-error.js';
import { CommandError, ExitStatus } from './command.js';

/** Takes note of how to stop a part that has just been started. */
export type OnStop = (stop: () => Promise<unknown>) => void;

const PARENT_CHECK_MS = 500;
const STOP_WITHIN_MS = 20_000;

/**
 * Starts a long-lived command's parts, waits to be told to stop, and stops them, the last first.
 * A start that fails stops them too.
 */
export async function runUntilStopped(
  start: (onStop: OnStop) => Promise<void>,
): Promise<ExitStatus> {
  process.on('uncaughtException', crash);
  const stopRequested = whenToStop();
  const stops: (() => Promise<unknown>)[] = [];
  try {
    await start((stop) => stops.unshift(stop));
    await stopRequested;
    return ExitStatus.done;
  } catch (error) {
    throw error instanceof StartupError ? new CommandError(error.message) : error;
  } finally {
    // A part may be waiting for a database that has gone.
    setTimeout(() => process.exit(1), STOP_WITHIN_MS).unref();
    for (const stop of stops)
      await stop().catch((error: unknown) => log.error(error, 'Could not stop cleanly'));
  }
}

/** Node's own report would be no line of the log, and would print all that hangs on the error. */
function crash(error: unknown): never {
  log.fatal({ err: error }, 'Bokbuss has crashed');
  process.exit(ExitStatus.failed);
}

function whenToStop(): Promise<unknown> {
  return new Promise((resolve) => {
    // Not `once`: under npm, one Ctrl-C arrives twice.
    for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) process.on(event, resolve);
    process.channel?.unref();
    if (process.send && !process.connected) resolve(undefined);
    if (process.env.npm_lifecycle_event !== 'start') return;

    // npm cannot pass on a kill -9 or a closed terminal, and whoever started it knows no other
    // process to stop.
    process.on('SIGHUP', resolve);
    const npm = process.ppid;
    setInterval(() => process.ppid !== npm && resolve(undefined), PARENT_CHECK_MS).unref();
  });
}
