import type { Database } from '../../db/client.js';
import { retryAfterOutage } from '../../db/outage.js';
import { closingOf } from '../http/closing.js';
import type { Gate } from '../access/gate.js';

/**
 * A gate that waits for the database for as long as the caller stays. A socket's token is checked
 * for each event, and a check that failed would close it with a code that clients do not retry.
 */
export function withOutageRetry(db: Database, gate: Gate): Gate {
  const contextNowOf: Gate['contextNowOf'] = (request, authorization) => {
    const closed = closingOf(request.socket);
    return retryAfterOutage(db, closed, () => gate.contextNowOf(request, authorization)).catch(
      (error: unknown) => {
        if (!closed.aborted) throw error;
        return undefined;
      },
    );
  };
  return { ...gate, contextNowOf };
}
