import type { Context } from '../../graphql/core/context.js';
import { log } from '../../log.js';

/** A longer time overflows `setTimeout`. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Calls `check` now, when the token is revoked in any process, and when it expires. */
export function watchToken(
  { actor: { token }, notifications }: Context,
  check: () => Promise<unknown>,
): () => void {
  if (!token) return () => {};
  const changes = notifications.watch(token.id);
  const checkSafely = (): Promise<unknown> =>
    check().catch((error: unknown) => log.warn(error, 'Could not check a token'));

  let timer: NodeJS.Timeout | undefined;
  const awaitExpiry = (expiresAt: Date): void => {
    const wait = expiresAt.getTime() - Date.now();
    if (wait < 0) void checkSafely();
    else timer = setTimeout(awaitExpiry, Math.min(wait + 1, MAX_TIMER_MS), expiresAt).unref();
  };
  if (token.expiresAt) awaitExpiry(token.expiresAt);

  void (async () => {
    do await checkSafely();
    while (!(await changes.next()).done);
  })();
  return () => {
    clearTimeout(timer);
    void changes.return?.();
  };
}
