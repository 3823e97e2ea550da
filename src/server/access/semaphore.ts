/** Lets so many through at once, in the order in which they came. */
export class Turns {
  private readonly waiting = new Set<() => void>();
  private taken = 0;

  constructor(private readonly atOnce: number) {}

  get isIdle(): boolean {
    return this.taken === 0;
  }

  /** Does the work in its turn, unless whoever asked has left by then. */
  async run<Result>(left: AbortSignal, work: () => Promise<Result>): Promise<Result | undefined> {
    if (left.aborted || !(await this.take(left))) return undefined;
    try {
      return await work();
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.taken--;
    }
  }

  private take(left: AbortSignal): Promise<boolean> | true {
    if (this.taken < this.atOnce) {
      this.taken++;
      return true;
    }
    return new Promise((resolve) => {
      const stopWaiting = (): void => {
        this.waiting.delete(stopWaiting);
        left.removeEventListener('abort', stopWaiting);
        resolve(!left.aborted);
      };
      this.waiting.add(stopWaiting);
      left.addEventListener('abort', stopWaiting);
    });
  }
}
