import type { Window } from '../files/problem.js';
import { type Instance, windowsOn } from '../model/instance.js';
import { type DayRoute, type DayTiming, timeRoutesPromptly } from '../rules/timing/time-routes.js';
import { sum } from './days.js';

/** The drive between two places, as the checker counts it. */
export type Leg = (from: number, to: number) => number;

/** By how many periods each rule may be missed. A number stands for that lender's windows. */
type Slack = Map<'day' | 'breakPlaces' | 'break' | 'maxDay' | number, number>;

/**
 * Times linked days that have no valid timing. It lifts every rule, puts back each that can hold
 * with those before it, and then misses the others by as little as it can. The windows of `blamed`
 * lenders give way before anyone else's.
 */
export function timeLeniently(
  instance: Instance,
  routes: DayRoute[],
  leg: Leg,
  blamed: ReadonlySet<number>,
): DayTiming[] {
  const { lenders, time, plenty } = relaxable(instance, routes, leg);
  const byBlame = lenders.toSorted((a, b) => Number(blamed.has(a)) - Number(blamed.has(b)));
  const rules = ['day', ...byBlame, 'breakPlaces', 'break', 'maxDay'] as const;
  const slack: Slack = new Map(rules.map((rule) => [rule, plenty]));
  let best = time(slack);
  if (!best) {
    if (routes.length === 1) throw new Error('A day with no rules left has no timing.');
    // The days order their shared lenders differently, so those cannot keep one time (R8).
    return routes.flatMap((route) => timeLeniently(instance, [route], leg, blamed));
  }

  const tighten = (rule: (typeof rules)[number], periods: number): boolean => {
    const timings = time(new Map(slack).set(rule, periods));
    if (!timings) return false;
    slack.set(rule, periods);
    best = timings;
    return true;
  };
  for (const rule of rules.filter((candidate) => !tighten(candidate, 0))) {
    for (let tooLittle = 0, enough = plenty; enough - tooLittle > 1;) {
      const middle = (tooLittle + enough) >> 1;
      if (tighten(rule, middle)) enough = middle;
      else tooLittle = middle;
    }
  }
  return best;
}

/** The days as an instance of their own, which is quick to build again with other slack. */
function relaxable(
  instance: Instance,
  routes: DayRoute[],
  leg: Leg,
): { lenders: number[]; plenty: number; time: (slack: Slack) => DayTiming[] | null } {
  const lenders = [...new Set(routes.flatMap((route) => route.lenders))];
  const placeOf = (lender: number): number => instance.lenders[lender].place;
  const places = [...lenders.map(placeOf), ...routes.flatMap(({ from, to }) => [from, to])];
  const travel = Int32Array.from(places.flatMap((from) => places.map((to) => leg(from, to))));
  const ownRoutes = routes.map((route, day) => ({
    day,
    from: lenders.length + 2 * day,
    to: lenders.length + 2 * day + 1,
    lenders: route.lenders.map((lender) => lenders.indexOf(lender)),
  }));
  const work = routes.flatMap(({ from, to, lenders: stops }) => [
    instance.break?.duration ?? 0,
    ...stops.map((lender) => instance.lenders[lender].duration),
    ...[...stops.map(placeOf), to].map((next, at, all) => leg(all[at - 1] ?? from, next)),
  ]);

  const { weekday } = instance.days[routes[0].day];
  const time = (slack: Slack): DayTiming[] | null => {
    const [daySlack, breakSlack] = [slack.get('day') ?? 0, slack.get('break') ?? 0];
    const dayLength = instance.dayLength + daySlack;
    const { break: rule } = instance;
    const own: Instance = {
      ...instance,
      weeks: routes.length,
      dayLength,
      break: rule && {
        ...rule,
        tolerance: rule.tolerance + breakSlack,
        window: rule.window && [
          Math.min(dayLength, Math.max(0, rule.window[0] - breakSlack)),
          rule.window[1] + breakSlack,
        ],
      },
      placeCount: places.length,
      travel,
      days: routes.map(({ day }) => {
        const { opens, closes, maxDay, ...calendar } = instance.days[day];
        // A limit that only repeats the hours must give way with them.
        const longest =
          maxDay === closes - opens && (opens > 0 || closes < instance.dayLength)
            ? dayLength
            : maxDay;
        return {
          ...calendar,
          opens: Math.max(0, opens - daySlack),
          closes: closes + daySlack,
          maxDay: Math.min(dayLength, longest + (slack.get('maxDay') ?? 0)),
        };
      }),
      lenders: lenders.map((lender, place) => ({
        ...instance.lenders[lender],
        place,
        windows: widen(
          windowsOn(instance.lenders[lender], weekday),
          slack.get(lender) ?? 0,
          dayLength,
        ),
        weekdayWindows: null,
        takesBreak: instance.lenders[lender].takesBreak || slack.get('breakPlaces') !== 0,
        patterns: [[...routes.keys()].filter((day) => routes[day].lenders.includes(lender))],
      })),
    };
    return timeRoutesPromptly(own, ownRoutes);
  };
  const cutShort = Math.max(
    ...routes.map(({ day }) => instance.dayLength - instance.days[day].closes),
  );
  return { lenders, time, plenty: instance.dayLength + cutShort + sum(work) };
}

function widen(windows: Window[], periods: number, dayLength: number): Window[] {
  const wider: Window[] = [];
  for (const [earliest, latest] of windows) {
    const previous = wider.at(-1);
    const closes = Math.min(dayLength, latest + periods);
    if (previous && earliest - periods <= previous[1] + 1) previous[1] = closes;
    else wider.push([Math.max(0, earliest - periods), closes]);
  }
  return wider;
}
