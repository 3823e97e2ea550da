type Place = 'localStorage' | 'sessionStorage';

// A browser may refuse storage. The page then works as before, but forgets.

export function recall<Value>(place: Place, key: string): Value | undefined {
  try {
    return (JSON.parse(window[place].getItem(`bokbuss:${key}`) ?? 'null') as Value) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined forgets it. */
export function remember(place: Place, key: string, value: unknown): void {
  try {
    if (value === undefined) window[place].removeItem(`bokbuss:${key}`);
    else window[place].setItem(`bokbuss:${key}`, JSON.stringify(value));
  } catch {
    return;
  }
}
