import { lengthOf, sum } from '../edit/days.js';
import type { Words } from '../edit/words.js';
import type { Instance } from '../model/instance.js';
import type { Rule } from '../rules/check/violation.js';
import { timeRoutes } from '../rules/timing/time-routes.js';
import { whyNoDays } from './no-days.js';
import { pinsOn } from './obstacle.js';
import { dayAlone, type Miss, Reach } from './reach.js';
import { Ways } from './ways.js';
import { type Reason } from '../files/template.js';
import { explainReasons } from './reasons.js';

/** What is known of a lender if no other needs serving. */
export type Verdict =
  | { kind: 'fits' | 'unknown' }
  /** Proved. The text has no capital and no full stop. */
  | { kind: 'impossible'; rule: Rule; text: Reason };

const verdictsByInstance = new WeakMap<Instance, Verdict[]>();

export function judgeAlone(words: Words, instance: Instance, lender: number): Verdict {
  const verdicts = verdictsByInstance.get(instance) ?? [];
  verdictsByInstance.set(instance, verdicts);
  return (verdicts[lender] ??= judge(words, instance, lender));
}

function judge(words: Words, instance: Instance, lender: number): Verdict {
  const { id, patterns } = instance.lenders[lender];
  if (patterns.length === 0) return { kind: 'impossible', ...whyNoDays(words, id) };
  if (patterns.some((days) => fitsAlone(instance, lender, days))) return { kind: 'fits' };

  const reach = new Reach(words, instance, lender);
  const misses: (Miss & { day: number })[] = [];
  for (const days of patterns) {
    const ofDays = days.flatMap((day) => {
      const miss = reach.missOn(day);
      return miss ? { ...miss, day } : [];
    });
    const together =
      ofDays.length > 0 ? undefined : missTogether(words, instance, lender, days, reach);
    if (ofDays.length === 0 && !together) return { kind: 'unknown' };
    misses.push(
      together ? { ...together, day: days[0] } : ofDays.sort(byDistance)[ofDays.length - 1],
    );
  }
  const [{ rule, text, day }] = misses.sort(byDistance);
  const pins = pinsOn(words.problem, [id]);
  const under =
    pins.length > 0 ? explainReasons.FIRST_UNDER_PINS({ pins: words.pins(pins) }) : null;
  const where = {
    under,
    hasOthers: patterns.length > 1,
    day: words.day(instance, day),
    miss: text,
  };
  return { kind: 'impossible', rule, text: explainReasons.MISS_ON_DAY(where) };
}

function byDistance({ distance: one }: Miss, { distance: other }: Miss): number {
  return one[0] - other[0] || one[1] - other[1];
}

function fitsAlone(instance: Instance, lender: number, days: number[]): boolean {
  const routes = days.flatMap((day) => dayAlone(instance, lender, day) ?? []);
  const timings = routes.length === days.length ? timeRoutes(instance, routes) : null;
  return timings !== null && sum(timings.map(lengthOf)) <= mostTimeFor(instance, days);
}

/** R8 and R5, for days that can each serve the lender. */
function missTogether(
  words: Words,
  instance: Instance,
  lender: number,
  days: number[],
  reach: Reach,
): Miss | undefined {
  const ways = Ways.of(instance);
  const { place, duration, windows } = instance.lenders[lender];
  const earliest = Math.max(...days.map((day) => ways.out(day, place)));
  const latest =
    instance.dayLength - duration - Math.max(...days.map((day) => ways.back(day, place)));
  if (!windows.some(([opens, closes]) => Math.max(opens, earliest) <= Math.min(closes, latest))) {
    const text = explainReasons.VISITS_SHARE_NO_TIME({
      earliest: words.time(earliest),
      latest: words.time(latest),
    });
    return { rule: 'R8', text, distance: [1, 0] };
  }
  const least = sum(days.map((day) => reach.leastLength(day)));
  const most = mostTimeFor(instance, days);
  if (least <= most) return undefined;
  const { id, maxAverageDay } = instance.vehicles[instance.days[days[0]].vehicle];
  const text = explainReasons.PAST_AVERAGE_ALONE({
    least: words.minutes(least),
    vehicle: words.name('vehicle', id),
    average: words.minutes(maxAverageDay),
    most: words.minutes(Math.max(0, most)),
  });
  return { rule: 'R5', text, distance: [0, least - most] };
}

/** What R5 leaves for these days if the vehicle's other days are nothing but their breaks. */
function mostTimeFor(instance: Instance, days: number[]): number {
  const { vehicle } = instance.days[days[0]];
  const { maxAverageDay, averageCredit } = instance.vehicles[vehicle];
  if (maxAverageDay === Infinity) return Infinity;
  const otherDays = instance.days.filter((day) => day.vehicle === vehicle).length - days.length;
  const spare = Math.max(0, maxAverageDay - (instance.break?.duration ?? 0));
  return averageCredit + days.length * maxAverageDay + otherDays * spare;
}
