import { showMinute } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import { documentReasons } from './reasons.js';

/** In minutes. */
type Day = Record<'dayStart' | 'dayEnd' | 'periodMinutes', number>;

/** A visit starts on a step of the day, so a window that holds none can never be used. */
export function windowWarnings(
  { name, windows }: { name: string; windows: readonly (readonly number[])[] | null },
  { dayStart, dayEnd, periodMinutes }: Day,
): Reason[] {
  return (windows ?? []).flatMap(([earliest, latest]) => {
    const steps = Math.max(0, Math.ceil((earliest - dayStart) / periodMinutes));
    if (dayStart + steps * periodMinutes <= Math.min(latest, dayEnd)) return [];
    const [window, day] = [
      [earliest, latest],
      [dayStart, dayEnd],
    ].map((span) => span.map(showMinute).join('–'));
    return documentReasons.WINDOW_HOLDS_NO_START({ name, window, periodMinutes, day });
  });
}
