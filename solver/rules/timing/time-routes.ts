import { type Instance, NONE } from '../../model/instance.js';
import { Route, UNTIMEABLE } from './route.js';
import { Tables } from './tables.js';
import { Timer } from './timer.js';

export interface DayRoute {
  /** Gives the hours and the weekday. */
  day: number;
  /** A tighter limit on its length than the day's own. */
  limit?: number;
  /** Places. */
  from: number;
  to: number;
  /** At least one. */
  lenders: number[];
}

export interface DayTiming {
  start: number;
  end: number;
  starts: number[];
  breakAfter: number;
}

const PROMPT_EFFORT = 20;

interface Workbench {
  tables: Tables;
  timer: Timer;
  routes: Route[];
}

const workbenches = new WeakMap<Instance, Workbench>();

/**
 * The exact shortest timing of days that are linked by repeating lenders, or null if they have none
 * with a total length below `cutoff`. Days that share no lender are quicker timed apart.
 */
export function timeRoutes(
  instance: Instance,
  days: readonly DayRoute[],
  cutoff = UNTIMEABLE,
): DayTiming[] | null {
  return timeWithEffort(instance, days, cutoff, Infinity);
}

/** Like `timeRoutes`, but for a waiting planner: past four days, it settles for a good timing. */
export function timeRoutesPromptly(
  instance: Instance,
  days: readonly DayRoute[],
  cutoff = UNTIMEABLE,
): DayTiming[] | null {
  return timeWithEffort(instance, days, cutoff, days.length > 4 ? PROMPT_EFFORT : Infinity);
}

function timeWithEffort(
  instance: Instance,
  days: readonly DayRoute[],
  cutoff: number,
  effortPerDay: number,
): DayTiming[] | null {
  const { tables, timer, routes } = workbenchFor(instance, days.length);
  timer.effortPerDay = effortPerDay;
  days.forEach(({ day, limit = Infinity, from, to, lenders }, slot) => {
    const { opens, closes, maxDay, weekday } = instance.days[day];
    for (const lender of lenders) tables.openOn(lender, weekday);
    const route = routes[slot];
    route.opens = opens;
    route.closes = closes;
    route.from = from;
    route.to = to;
    route.limit = Math.min(maxDay, limit);
    route.formerBreak = NONE;
    route.stopCount = lenders.length;
    route.lenders.set(lenders);
  });
  if (timer.time(routes, days.length, Math.min(cutoff, UNTIMEABLE)) === UNTIMEABLE) return null;
  timer.apply(routes, days.length);
  return days.map(({ lenders }, day) => {
    const { start, end, starts, breakAfter } = routes[day];
    return { start, end, starts: lenders.map((_, position) => starts[position]), breakAfter };
  });
}

function workbenchFor(instance: Instance, dayCount: number): Workbench {
  let workbench = workbenches.get(instance);
  if (!workbench || workbench.routes.length < dayCount) {
    const maxDays = Math.max(dayCount, instance.weeks);
    const tables = new Tables(instance);
    workbench = {
      tables,
      timer: new Timer(tables, maxDays),
      routes: Array.from({ length: maxDays }, () => new Route(instance.lenders.length)),
    };
    workbenches.set(instance, workbench);
  }
  return workbench;
}
