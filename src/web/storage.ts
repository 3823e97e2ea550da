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

/** The days that the driver's page keeps. They name private lenders, so signing out forgets them. */
export const SCHEDULE_KEY = 'schedule';

export function rememberedKeys(place: Place, prefix: string): string[] {
  try {
    const keys = Object.keys(window[place]).filter((key) => key.startsWith(`bokbuss:${prefix}`));
    return keys.map((key) => key.slice('bokbuss:'.length));
  } catch {
    return [];
  }
}
