import type { EventEmitter } from 'node:events';

/**
 * Yields once for all the events since it last did. Node's `events.on` would keep each of them,
 * without end, for a reader that has stalled.
 */
export function coalescedEvents(events: EventEmitter, name: string): AsyncIterableIterator<void> {
  let [isDue, isEnded] = [false, false];
  let wake = (): void => {};
  const onEvent = (): void => {
    isDue = true;
    wake();
  };
  events.on(name, onEvent);

  return {
    async next() {
      if (!isDue && !isEnded) await new Promise<void>((resolve) => (wake = resolve));
      isDue = false;
      return { done: isEnded, value: undefined };
    },
    return() {
      events.off(name, onEvent);
      isEnded = true;
      wake();
      return Promise.resolve({ done: true, value: undefined });
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
