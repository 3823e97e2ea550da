import { showMinute } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import { documentReasons } from './reasons.js';

/** In minutes. */
type Day = Record<'dayStart' | 'dayEnd' | 'periodMinutes', number>;

/** Visits and breaks start on steps of the day. */
export function holdsStep(
  [earliest, latest]: readonly number[],
  { dayStart, dayEnd, periodMinutes }: Day,
): boolean {
  const steps = Math.max(0, Math.ceil((earliest - dayStart) / periodMinutes));
  return dayStart + steps * periodMinutes <= Math.min(latest, dayEnd);
}

/** For each of a lender's windows that can never be used. */
export function windowWarnings(
  lender: { name: string; windows: number[][] | null; weekdayWindows?: number[][] | null },
  rules: Day,
): Reason[] {
  const { name, windows, weekdayWindows } = lender;
  const { dayStart, dayEnd, periodMinutes } = rules;
  const all = [...(windows ?? []), ...(weekdayWindows ?? []).map(([, ...window]) => window)];
  return all
    .filter((span) => !holdsStep(span, rules))
    .map((span) => {
      const [window, day] = [span, [dayStart, dayEnd]].map((each) =>
        each.map(showMinute).join('–'),
      );
      return documentReasons.WINDOW_HOLDS_NO_START({ name, window, periodMinutes, day });
    });
}
