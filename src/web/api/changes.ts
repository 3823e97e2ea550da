/** The schema's names for what has changed, such as `Lender`. Absent: anything may have. */
export type ChangedTypes = readonly string[] | undefined;

const listeners = new Set<(types: ChangedTypes) => void>();

/** Makes whatever shows these types read them again. */
export function announceChange(types?: ChangedTypes): void {
  for (const listener of listeners) listener(types);
}

/** Calls back after a change to one of the types. Returns what stops that. */
export function onChange(watched: ChangedTypes, callback: () => void): () => void {
  const listener = (types: ChangedTypes): void => {
    if (watched?.length === 0 || types?.length === 0) return;
    if (!watched || !types || types.some((type) => watched.includes(type))) callback();
  };
  listeners.add(listener);
  return () => listeners.delete(listener);
}
