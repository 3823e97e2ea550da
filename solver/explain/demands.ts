import type { Words } from '../edit/words.js';
import type { Pin, Problem } from '../files/problem.js';
import type { Reason } from '../files/template.js';
import { ruleReasons } from '../rules/check/reasons.js';
import { keysOf, type Limit, VEHICLE_LIMITS } from './obstacle.js';
import { explainReasons } from './reasons.js';

/** Something that a problem asks of a plan, and a planner could stop asking. */
export type Demand = { lender: string } | { run: string } | { pin: Pin } | { limit: Limit };

export function demandsOf(problem: Problem): Demand[] {
  const limits: Limit[] = [
    ...(problem.alternating ?? []).map((lenders) => ({ kind: 'alternating' as const, lenders })),
    ...problem.vehicles.flatMap((vehicle) =>
      VEHICLE_LIMITS.filter((kind) => vehicle[kind] !== undefined).map((kind) => ({
        kind,
        vehicle: vehicle.id,
      })),
    ),
    ...(problem.hotels ?? [])
      .filter(({ maxStays }) => maxStays !== undefined)
      .map(({ id }) => ({ kind: 'maxStays' as const, hotel: id })),
    ...problem.runs
      .filter(({ hours, maxDay }) => hours !== undefined || maxDay !== undefined)
      .map(({ id }) => ({ kind: 'runHours' as const, run: id })),
    ...(problem.apart ?? []).map(({ lenders }) => ({ kind: 'apart' as const, lenders })),
    ...(problem.groups ?? []).map(({ id }) => ({ kind: 'group' as const, group: id })),
    ...(problem.maxCost === undefined ? [] : [{ kind: 'maxCost' as const }]),
    ...(problem.break ? [{ kind: 'break' as const }] : []),
  ];
  return [
    ...(problem.pins ?? []).map((pin) => ({ pin })),
    ...limits.map((limit) => ({ limit })),
    ...problem.lenders.filter(({ optional }) => !optional).map(({ id }) => ({ lender: id })),
    ...problem.runs.filter(({ optional }) => !optional).map(({ id }) => ({ run: id })),
  ];
}

export function sortOut(demands: Demand[]): {
  lenders: string[];
  runs: string[];
  pins: Pin[];
  limits: Limit[];
} {
  return {
    lenders: demands.flatMap((demand) => ('lender' in demand ? demand.lender : [])),
    runs: demands.flatMap((demand) => ('run' in demand ? demand.run : [])),
    pins: demands.flatMap((demand) => ('pin' in demand ? demand.pin : [])),
    limits: demands.flatMap((demand) => ('limit' in demand ? demand.limit : [])),
  };
}

/** The problem with only these demands. Other lenders stay, with no prize: a day may need them. */
export function askingOnly(problem: Problem, demands: Demand[]): Problem {
  const { lenders, runs, pins, limits } = sortOut(demands);
  const has = (kind: Limit['kind'], ...keys: string[]): boolean =>
    limits.some(
      (limit) => limit.kind === kind && keysOf(limit).every((key, at) => key === keys[at]),
    );
  return {
    ...problem,
    break: has('break') ? problem.break : undefined,
    maxCost: has('maxCost') ? problem.maxCost : undefined,
    apart: problem.apart?.filter((pair) => has('apart', ...pair.lenders)),
    groups: problem.groups?.filter(({ id }) => has('group', id)),
    vehicles: problem.vehicles.map((vehicle) => ({
      ...vehicle,
      ...Object.fromEntries(
        VEHICLE_LIMITS.filter((kind) => !has(kind, vehicle.id)).map((kind) => [kind, undefined]),
      ),
    })),
    hotels: problem.hotels?.map(({ maxStays, ...hotel }) => ({
      ...hotel,
      ...(has('maxStays', hotel.id) && { maxStays }),
    })),
    runs: problem.runs.map(({ hours, maxDay, ...run }) => ({
      ...run,
      ...(has('runHours', run.id) && { hours, maxDay }),
      optional: !runs.includes(run.id),
    })),
    lenders: problem.lenders.map((lender) => ({
      ...lender,
      optional: !lenders.includes(lender.id),
      prize: 0,
    })),
    alternating: limits.flatMap((limit) => (limit.kind === 'alternating' ? [limit.lenders] : [])),
    pins,
  };
}

export function describeDemand(words: Words, demand: Demand): Reason {
  if ('lender' in demand)
    return explainReasons.SERVING({ lender: words.name('lender', demand.lender) });
  if ('run' in demand) return explainReasons.DRIVING({ run: words.name('run', demand.run) });
  if ('pin' in demand) return words.pin(demand.pin);
  return describeLimit(words, demand.limit);
}

function describeLimit(words: Words, limit: Limit): Reason {
  const { maxCost = 0, apart = [], groups = [] } = words.problem;
  if (limit.kind === 'break') return ruleReasons.THE_BREAK();
  if (limit.kind === 'maxCost') return explainReasons.A_BUDGET_OF({ budget: words.money(maxCost) });
  if ('lenders' in limit) {
    const [one, other] = limit.lenders.map((id) => words.name('lender', id));
    if (limit.kind === 'alternating') return explainReasons.ALTERNATING({ one, other });
    const days = apart.find(({ lenders }) => lenders === limit.lenders)?.days;
    return explainReasons.DAYS_BETWEEN({ days, one, other });
  }
  if (limit.kind === 'group') {
    const {
      name = limit.group,
      lenders = [],
      atLeast = 0,
      atMost = lenders.length,
    } = groups.find(({ id }) => id === limit.group) ?? {};
    return explainReasons.SERVING_OF_GROUP({
      count: [...new Set([atLeast, atMost])].join('–'),
      group: name,
    });
  }
  if (limit.kind === 'maxStays') {
    return explainReasons.AT_MOST_STAYS({
      most: words.hotels.get(limit.hotel)?.maxStays,
      hotel: words.name('hotel', limit.hotel),
    });
  }
  if (limit.kind === 'runHours') {
    const { hours, maxDay } = words.runs.get(limit.run) ?? {};
    const given = [
      hours && words.span(hours),
      maxDay === undefined ? undefined : words.minutes(maxDay),
    ];
    const owner = words.name('run', limit.run);
    return explainReasons.THE_HOURS_OF({
      hours: given.filter((text) => text !== undefined),
      owner,
    });
  }
  const vehicle = words.name('vehicle', limit.vehicle);
  const value = words.vehicles.get(limit.vehicle)?.[limit.kind] ?? 0;
  if (typeof value !== 'number')
    return explainReasons.THE_HOURS_OF({ hours: [words.span(value)], owner: vehicle });
  if (limit.kind === 'maxDistance')
    return explainReasons.A_RANGE_OF({ kilometres: value / 1000, vehicle });
  const length = words.minutes(value);
  if (limit.kind === 'maxWeek') return explainReasons.A_WEEK_OF({ length, vehicle });
  return explainReasons.DAY_LIMIT({ isLongest: limit.kind === 'maxDay', length, vehicle });
}
