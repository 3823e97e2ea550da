import { LIMIT_SETTINGS, type Limits } from '../../limits.js';
import { StartupError } from '../../startup-error.js';

/** Those that are set. */
export function readLimitSettings(read: (name: string) => string | undefined): Partial<Limits> {
  const entries = Object.entries(LIMIT_SETTINGS).flatMap(([limit, [name, most]]) => {
    const text = read(name);
    if (text === undefined) return [];
    if (/^0*[1-9]\d*$/.test(text) && Number(text) <= most) return [[limit, Number(text)] as const];
    throw new StartupError(
      `${name} must be a whole number from 1 to ${most} (found ${JSON.stringify(text)}).`,
    );
  });
  return Object.fromEntries(entries);
}
