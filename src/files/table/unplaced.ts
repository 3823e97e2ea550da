// A fault about stops that have no position lists them, so that a map can guess where they are.

export interface Unplaced {
  stop: string;
  /** With any postcode. It may be empty. */
  address: string;
}

/** A reason's values for these stops, each once. */
export function unplacedValues(all: Unplaced[]): Record<'stops' | 'addresses', string[]> {
  const addresses = new Map(all.map(({ stop, address }) => [stop, address]));
  return { stops: [...addresses.keys()], addresses: [...addresses.values()] };
}

/** The stops that these faults ask positions for, each with what to look for on a map. */
export function unplacedIn(faults: { values?: unknown }[]): { stop: string; text: string }[] {
  const texts = faults.flatMap(({ values }) => {
    const { stops = [], addresses } = (values ?? {}) as Partial<ReturnType<typeof unplacedValues>>;
    if (!addresses) return [];
    return stops.map(
      (stop, at) => [stop, [addresses[at], stop].filter(Boolean).join(', ')] as const,
    );
  });
  return [...new Map(texts)].map(([stop, text]) => ({ stop, text }));
}
