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
    // An import is told as one change to the scenario, whichever rows it touches.
    const concerns = (type: string): boolean => type === 'Scenario' || !!watched?.includes(type);
    if (!watched || !types || types.some(concerns)) callback();
  };
  listeners.add(listener);
  return () => listeners.delete(listener);
}
