// What must hold between the rules of a whole scenario.
import { MINUTES_A_DAY, showMinute } from '../../clock.js';
import { LIMITS } from '../../limits.js';
import type { DocumentChange } from './change.js';
import { BREAK_DETAILS } from './derived.js';
import type { Breach } from './entry-rules.js';
import { documentReasons } from './reasons.js';
import { holdsStep } from './window-warnings.js';

export function* scenarioRules({ before, after }: DocumentChange): Generator<Breach> {
  const { weeks, monthly, dayStart, dayEnd, periodMinutes, activeSeason } = after.rules;
  if (monthly && weeks !== 4) {
    yield { field: 'weeks', rule: documentReasons.MONTHLY_NEEDS_FOUR_WEEKS(), value: weeks };
  }
  const end = { field: 'dayEnd', value: showMinute(dayEnd) };
  if (dayEnd > MINUTES_A_DAY) {
    const most = Math.floor((MINUTES_A_DAY - dayStart) / periodMinutes);
    yield { ...end, rule: documentReasons.DAY_PAST_MIDNIGHT({ most }) };
  }
  if (dayEnd < dayStart + periodMinutes && periodMinutes <= MINUTES_A_DAY) {
    yield { ...end, rule: documentReasons.DAY_TOO_SHORT({ dayStart: showMinute(dayStart) }) };
  }
  const { breakMinutes, breakWindow, breakToleranceMinutes } = after.rules;
  for (const field of breakMinutes === null ? BREAK_DETAILS : []) {
    const value = after.rules[field];
    if (value !== null) yield { field, rule: documentReasons.NEEDS_A_BREAK(), value };
  }
  if (breakWindow && breakToleranceMinutes !== null) {
    const rule = documentReasons.BREAK_HAS_WINDOW();
    yield { field: 'breakToleranceMinutes', rule, value: breakToleranceMinutes };
  }
  if (
    breakWindow &&
    periodMinutes > 0 &&
    !holdsStep(breakWindow, { ...after.rules, dayEnd: Infinity })
  ) {
    const day = `${showMinute(dayStart)}–${showMinute(dayEnd)}`;
    const rule = documentReasons.SPAN_HOLDS_NO_STEP({ periodMinutes, day });
    yield { field: 'breakWindow', rule, value: breakWindow };
  }
  const seasons = after.seasons.map(({ key }) => key);
  if (!seasons.includes(activeSeason)) {
    yield {
      field: 'activeSeason',
      rule: documentReasons.NOT_A_SEASON({ seasons }),
      value: activeSeason,
    };
  }
  const count = after.places.length;
  if (count > Math.max(LIMITS.places, before.places.length)) {
    const rule = documentReasons.TOO_MANY_PLACES({ most: LIMITS.places, count });
    yield { field: 'places', rule, value: count, code: 'TOO_LARGE' };
  }
}
