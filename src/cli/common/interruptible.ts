import { CommandError, ExitStatus } from './command.js';

const SIGNALS = ['SIGINT', 'SIGTERM'];

/** Lets work clear up after Ctrl-C or SIGTERM. A second signal of the kind ends it at once. */
export async function interruptible<Result>(
  outcome: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  for (const name of SIGNALS) process.once(name, interrupt);
  try {
    return await work(interruption.signal);
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
    throw new CommandError(`interrupted. ${outcome}`, ExitStatus.failed);
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt);
  }
}
