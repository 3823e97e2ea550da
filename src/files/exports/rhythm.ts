import type { Rhythm } from './exported.js';
import { showSpan, weekdayIn, type Words } from './words.js';

/** "Every other Monday, 10:00–10:20" */
export function rhythmIn(
  words: Words,
  { everyWeeks, weeksOfMonth, weekday, ...span }: Rhythm,
): string {
  const day = weekdayIn(words, weekday);
  const when = weeksOfMonth ? words.monthly(weeksOfMonth, day) : words.every(everyWeeks, day);
  return `${when}, ${showSpan(span)}`;
}
