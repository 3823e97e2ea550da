// The thread's side of a `ThreadPool`.
import { workerData } from 'piscina';
import { pack, unpack } from './shared-values.js';

export interface Request {
  /** The URL of a compiled module, and the name of a function that it exports. */
  module: string;
  name: string;
  args: unknown[];
}

/** An error loses its class and fields between threads, so an input's faults travel as data. */
export type Reply = { result: unknown } | { faults: unknown[] };

type Exports = Record<string, (...args: unknown[]) => unknown>;

const { warmUp } = workerData as { warmUp?: string };
if (warmUp) await import(warmUp);

export default async function perform({ module, name, args }: Request): Promise<Reply> {
  const exports = (await import(module)) as Exports;
  try {
    return { result: pack(await exports[name](...args.map(unpack))) };
  } catch (error) {
    if (error instanceof Error && 'faults' in error) return { faults: error.faults as unknown[] };
    throw error;
  }
}
