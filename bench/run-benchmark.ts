import { ExitStatus } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print, printError } from '../src/cli/common/terminal.js';

/** Runs a benchmark as a command, and stops what it started however it ends. */
export async function runBenchmark(
  help: string,
  measure: (args: string[], onStop: OnStop) => Promise<void>,
): Promise<void> {
  const stops: (() => Promise<unknown>)[] = [];
  const interrupted = new Promise<never>((_, reject) => {
    for (const signal of ['SIGINT', 'SIGTERM'])
      process.on(signal, () => reject(new Error('Stopped.')));
  });
  try {
    const args = process.argv.slice(2);
    if (args.includes('--help')) print(help.split('\n'));
    else await Promise.race([measure(args, (stop) => stops.unshift(stop)), interrupted]);
  } catch (error) {
    printError([`bench: ${(error as Error).message}`]);
    process.exitCode = ExitStatus.failed;
  } finally {
    for (const stop of stops) await stop();
  }
}
