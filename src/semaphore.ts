/** Frees a slot. Call it once. */
export type Release = () => void;

/** Has so many slots, and gives them out in the order in which they were asked for. */
export class Semaphore {
  private readonly waiting = new Set<() => void>();
  private taken = 0;

  /** @param onIdle Called whenever the last slot is freed. */
  constructor(
    private readonly slots: number,
    private readonly onIdle = (): void => {},
  ) {}

  /** Gives nothing if no slot is free. */
  tryAcquire(): Release | undefined {
    if (this.taken === this.slots) return undefined;
    this.taken++;
    return this.release;
  }

  /** Gives nothing if the signal is aborted before a slot is free. */
  async acquire(signal: AbortSignal): Promise<Release | undefined> {
    const free = this.tryAcquire();
    if (free || signal.aborted) return free;
    return new Promise((resolve) => {
      const stopWaiting = (): void => {
        this.waiting.delete(stopWaiting);
        signal.removeEventListener('abort', stopWaiting);
        resolve(signal.aborted ? undefined : this.release);
      };
      this.waiting.add(stopWaiting);
      signal.addEventListener('abort', stopWaiting);
    });
  }

  /** Does the work in a slot, unless the signal is aborted by then. */
  async run<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result | undefined> {
    const release = await this.acquire(signal);
    try {
      return release && !signal.aborted ? await work() : undefined;
    } finally {
      release?.();
    }
  }

  private readonly release = (): void => {
    const [next] = this.waiting;
    if (next) next();
    else if (--this.taken === 0) this.onIdle();
  };
}

/** A semaphore for each key. One is forgotten once it is idle, so use it at once. */
export function semaphoresByKey(slots: number): (key: string) => Semaphore {
  const semaphores = new Map<string, Semaphore>();
  return (key) => {
    const semaphore = semaphores.get(key) ?? new Semaphore(slots, () => semaphores.delete(key));
    semaphores.set(key, semaphore);
    return semaphore;
  };
}
