import { lengthOf, sum, withinWeek } from '../edit/days.js';
import type { Words } from '../edit/words.js';
import type { Reason } from '../files/template.js';
import { dayCost } from '../model/costs.js';
import { certainBreak, hasTravelDays, type Instance, NONE, windowsOn } from '../model/instance.js';
import type { Rule } from '../rules/check/violation.js';
import { timeRoutes } from '../rules/timing/time-routes.js';
import { whyNoDays } from './no-days.js';
import { pinsOn } from './obstacle.js';
import { dayAlone, type Miss, Reach } from './reach.js';
import { explainReasons } from './reasons.js';
import { Ways } from './ways.js';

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
  const { id, patterns, groups } = instance.lenders[lender];
  if (patterns.length === 0) return { kind: 'impossible', ...whyNoDays(words, id) };
  for (const index of groups) {
    const stated = words.problem.groups?.find((group) => group.id === instance.groups[index].id);
    if (!stated || instance.groups[index].atMost > 0) continue;
    const text = explainReasons.GROUP_HAS_NO_ROOM({
      group: stated.name ?? stated.id,
      most: stated.atMost,
    });
    return { kind: 'impossible', rule: 'R16', text };
  }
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
  const timings =
    routes.length === days.length
      ? timeRoutes(
          instance,
          routes.map((route) => withinWeek(instance, [], route)),
        )
      : null;
  if (!timings || sum(timings.map(lengthOf)) > mostTimeFor(instance, days)) return false;
  const costs = routes.map((route, at) =>
    dayCost(instance, route.day, route, lengthOf(timings[at]), NONE),
  );
  return sum(costs) <= instance.maxCost;
}

/** R8, R17 and R5, for days that can each serve the lender. */
function missTogether(
  words: Words,
  instance: Instance,
  lender: number,
  days: number[],
  reach: Reach,
): Miss | undefined {
  const ways = Ways.of(instance);
  const { place, duration } = instance.lenders[lender];
  const windows = windowsOn(instance.lenders[lender], instance.days[days[0]].weekday);
  const earliest = Math.max(...days.map((day) => instance.days[day].opens + ways.out(day, place)));
  const latest =
    Math.min(...days.map((day) => instance.days[day].closes - ways.back(day, place))) - duration;
  if (!windows.some(([opens, closes]) => Math.max(opens, earliest) <= Math.min(closes, latest))) {
    const text = explainReasons.VISITS_SHARE_NO_TIME({
      earliest: words.time(earliest),
      latest: words.time(latest),
    });
    return { rule: 'R8', text, distance: [1, 0] };
  }
  const least = sum(days.map((day) => reach.leastLength(day)));
  const { id, maxAverageDay, rates } = instance.vehicles[instance.days[days[0]].vehicle];
  const cost = rates.day * days.length + rates.period * least;
  if (cost > instance.maxCost) {
    const text = explainReasons.PAST_BUDGET_ALONE({
      least: words.money(cost),
      most: words.money(instance.maxCost),
    });
    return { rule: 'R17', text, distance: [0.5, cost] };
  }
  const most = mostTimeFor(instance, days);
  if (least <= most) return undefined;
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
  const spare = Math.max(0, maxAverageDay - (hasTravelDays(instance) ? 0 : certainBreak(instance)));
  return averageCredit + days.length * maxAverageDay + otherDays * spare;
}
