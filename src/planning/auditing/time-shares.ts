import type { Pattern, PatternVisit, PatternDay } from '../../files/pattern.js';
import { groupBy, sumBy } from '../../lists.js';
import { apportion } from '../../measures.js';
import { legsByVisit } from '../plans/shares.js';

const known = new WeakMap<Pattern, Map<PatternVisit, number>>();

/**
 * Each run's minutes, shared among its visits by the stay and the time on either side of it. Time
 * between two visits is halved, and that before the first and after the last counts whole. It
 * needs only the clock, which every published cycle has.
 */
export function timeSharesOf(pattern: Pattern): Map<PatternVisit, number> {
  const shares =
    known.get(pattern) ??
    new Map(groupBy(pattern.days, ({ run, week }) => `${week} ${run.key}`).flatMap(sharesOfRun));
  known.set(pattern, shares);
  return shares;
}

function sharesOfRun(days: PatternDay[]): [PatternVisit, number][] {
  const visits = days.flatMap((day) => day.visits);
  const gaps = [0];
  for (const day of days) {
    let clock = day.start;
    for (const { start, end } of day.visits) {
      gaps[gaps.length - 1] += start - clock;
      gaps.push(0);
      clock = end;
    }
    gaps[gaps.length - 1] += day.end - clock;
  }
  const beside = legsByVisit(gaps);
  const weights = visits.map(({ start, end }, turn) => Math.max(0, beside[turn] + end - start));
  const minutes = apportion(
    sumBy(days, ({ start, end }) => end - start),
    weights,
  );
  return visits.map((visit, turn) => [visit, minutes[turn]]);
}
