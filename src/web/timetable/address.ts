import { useSyncExternalStore } from 'react';

// Posters carry these addresses, so they must keep working.

export const addressOf = (serviceId: string, stopKey?: string): string =>
  `#/${serviceId}${stopKey === undefined ? '' : `/${encodeURIComponent(stopKey)}`}`;

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function useAddress(): { serviceId?: string; stopKey?: string } {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const [serviceId, stopKey] = hash.split('/').slice(1).filter(Boolean).map(decoded);
  return { serviceId, stopKey };
}
