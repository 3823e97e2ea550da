import { withCurrentNames } from './current-names';
import type { Plan, PlanDay, Site, Violation } from './plan-query';
import type { ScenarioRows } from './scenario-rows';

export interface Depot extends Site {
  /** Which colour and line pattern its runs have. */
  look: number;
}

/** A day of a run: one line of the calendar. */
export interface Day {
  id: string;
  runKey: string;
  runName: string;
  /** Counted from 1. */
  dayOfRun: number;
  daysInRun: number;
  week: number;
  weekday: number;
  vehicleName: string;
  depot: Depot;
  /** Absent: the plan does not drive it. */
  driven?: PlanDay;
  /** Where the night before was spent. */
  fromHotel?: Site | null;
  violations: Violation[];
}

const looks = new WeakMap<Day, string>();

/** The same for two days that are drawn alike, so that an edit redraws only the days that it changed. */
export function lookOf(day: Day, { daysOf, lenders }: Board): string {
  const known = looks.get(day);
  if (known) return known;
  const marks = day.driven?.visits.map(({ lender: { key } }) => [
    lenders.get(key)?.optional,
    daysOf.get(key)?.length,
  ]);
  const look = JSON.stringify([day, marks]);
  looks.set(day, look);
  return look;
}

export interface Unserved {
  lender: Site;
  /** `NEW`: it was added after the plan was made. */
  reason: Plan['unserved'][number]['reason'] | 'NEW';
}

/** A plan laid over its scenario's calendar, so that days with no run are there too. */
export interface Board {
  plan: Plan | null;
  /** Whether it is the working plan, which goes by the scenario's names and rules of today. */
  isWorking: boolean;
  rows: ScenarioRows;
  days: Day[];
  depots: Depot[];
  hotels: Site[];
  unserved: Unserved[];
  lenders: Map<string, ScenarioRows['lenders'][number]>;
  /** By lender, the days that visit it. */
  daysOf: Map<string, Day[]>;
}

const siteOf = ({ key, name, place }: ScenarioRows['depots'][number]): Site => ({
  ...place,
  key,
  name,
});

export function boardOf(frozen: Plan | null, rows: ScenarioRows, isWorking: boolean): Board {
  const plan = frozen && isWorking ? withCurrentNames(frozen, rows) : frozen;
  const depots = new Map<string, Depot>();
  for (const depot of [...rows.depots.map(siteOf), ...(plan?.runs.map((run) => run.depot) ?? [])]) {
    if (!depots.has(depot.key)) depots.set(depot.key, { ...depot, look: depots.size });
  }
  const days = [...drivenDays(plan, depots), ...idleDays(plan, rows, depots)].sort(
    (one, other) =>
      one.week - other.week ||
      one.depot.look - other.depot.look ||
      one.vehicleName.localeCompare(other.vehicleName, undefined, { numeric: true }) ||
      one.weekday - other.weekday,
  );

  const daysOf = new Map<string, Day[]>();
  for (const day of days) {
    for (const { lender } of day.driven?.visits ?? []) {
      daysOf.set(lender.key, [...(daysOf.get(lender.key) ?? []), day]);
    }
  }
  const known = new Set([
    ...daysOf.keys(),
    ...(plan?.unserved ?? []).map(({ lender }) => lender.key),
  ]);
  const added = rows.lenders
    .filter(({ key }) => !known.has(key))
    .map((lender): Unserved => ({ lender: siteOf(lender), reason: 'NEW' }));
  return {
    plan,
    isWorking,
    rows,
    days,
    depots: [...depots.values()],
    hotels: rows.hotels.map(siteOf),
    // A stop that is served at another frequency is not left out.
    unserved: [...added, ...(plan?.unserved ?? []).filter(({ servedAs }) => !servedAs)],
    lenders: new Map(rows.lenders.map((lender) => [lender.key, lender])),
    daysOf,
  };
}

export const dayId = (runKey: string, dayOfRun: number): string => `${dayOfRun}:${runKey}`;

function drivenDays(plan: Plan | null, depots: Map<string, Depot>): Day[] {
  if (!plan) return [];
  return plan.runs.flatMap((run) =>
    run.days.map((driven, index) => ({
      id: dayId(run.key, index + 1),
      runKey: run.key,
      runName: run.name,
      dayOfRun: index + 1,
      daysInRun: run.days.length,
      week: driven.week,
      weekday: driven.weekday,
      vehicleName: run.vehicle.name,
      depot: depots.get(run.depot.key) as Depot,
      driven,
      fromHotel: run.days[index - 1]?.hotel,
      violations: plan.violations.filter(
        ({ runKey, day }) => runKey === run.key && (day ?? index + 1) === index + 1,
      ),
    })),
  );
}

function idleDays(plan: Plan | null, rows: ScenarioRows, depots: Map<string, Depot>): Day[] {
  const driven = new Set(plan?.runs.map(({ key }) => key));
  return rows.runs
    .filter((run) => !driven.has(run.key) && depots.has(run.vehicle.depot.key))
    .flatMap((run) =>
      Array.from({ length: run.days }, (_, index) => ({
        id: dayId(run.key, index + 1),
        runKey: run.key,
        runName: run.name,
        dayOfRun: index + 1,
        daysInRun: run.days,
        week: run.week,
        weekday: run.weekday + index,
        vehicleName: run.vehicle.name,
        depot: depots.get(run.vehicle.depot.key) as Depot,
        violations: plan?.violations.filter(({ runKey }) => runKey === run.key) ?? [],
      })),
    );
}

/** A lender as the plan has it, else as the scenario has it. */
export function findLender({ daysOf, unserved }: Board, key: string): Site | undefined {
  const among = daysOf.get(key)?.[0].driven?.visits ?? unserved;
  return among.find(({ lender }) => lender.key === key)?.lender;
}
