// A thread's side of a `ThreadPool`.

/** Functions that take and give plain data, by name. */
export type Tasks = Record<string, (...args: never[]) => unknown>;

/** An error loses its class and fields between threads, so faults travel as data. */
export type Reply<Fault> = { result: unknown } | { faults: Fault[] };

/**
 * The default export of a thread's module.
 * @param Faulty The error by which a task says that its input is at fault.
 */
export function performerOf<Fault>(
  tasks: Tasks,
  Faulty?: new (faults: Fault[]) => { faults: Fault[] },
): (request: { task: string; args: never[] }) => Promise<Reply<Fault>> {
  return async ({ task, args }) => {
    try {
      return { result: await tasks[task](...args) };
    } catch (error) {
      if (Faulty && error instanceof Faulty) return { faults: error.faults };
      throw error;
    }
  };
}
