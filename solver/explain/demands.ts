import type { Words } from '../edit/words.js';
import type { Pin, Problem } from '../files/problem.js';
import type { Limit } from './obstacle.js';
import { type Reason } from '../files/template.js';
import { ruleReasons } from '../rules/check/reasons.js';
import { explainReasons } from './reasons.js';

/** Something that a problem asks of a plan, and a planner could stop asking. */
export type Demand = { lender: string } | { run: string } | { pin: Pin } | { limit: Limit };

export function demandsOf(problem: Problem): Demand[] {
  const limits: Limit[] = [
    ...(problem.alternating ?? []).map((lenders) => ({ kind: 'alternating' as const, lenders })),
    ...problem.vehicles.flatMap((vehicle) =>
      (['maxDay', 'maxAverageDay'] as const)
        .filter((kind) => vehicle[kind] !== undefined)
        .map((kind) => ({ kind, vehicle: vehicle.id })),
    ),
    ...(problem.hotels ?? [])
      .filter(({ maxStays }) => maxStays !== undefined)
      .map(({ id }) => ({ kind: 'maxStays' as const, hotel: id })),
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
  const has = (kind: Limit['kind'], id: string): boolean =>
    limits.some(
      (limit) =>
        limit.kind === kind &&
        ('hotel' in limit ? limit.hotel : 'vehicle' in limit && limit.vehicle) === id,
    );
  return {
    ...problem,
    break: limits.some(({ kind }) => kind === 'break') ? problem.break : undefined,
    vehicles: problem.vehicles.map(({ maxDay, maxAverageDay, ...vehicle }) => ({
      ...vehicle,
      ...(has('maxDay', vehicle.id) && { maxDay }),
      ...(has('maxAverageDay', vehicle.id) && { maxAverageDay }),
    })),
    hotels: problem.hotels?.map(({ maxStays, ...hotel }) => ({
      ...hotel,
      ...(has('maxStays', hotel.id) && { maxStays }),
    })),
    runs: problem.runs.map((run) => ({ ...run, optional: !runs.includes(run.id) })),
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
  const { limit } = demand;
  if (limit.kind === 'break') return ruleReasons.THE_BREAK();
  if (limit.kind === 'alternating') {
    const [one, other] = limit.lenders.map((id) => words.name('lender', id));
    return explainReasons.ALTERNATING({ one, other });
  }
  if (limit.kind === 'maxStays') {
    return explainReasons.AT_MOST_STAYS({
      most: words.hotels.get(limit.hotel)?.maxStays,
      hotel: words.name('hotel', limit.hotel),
    });
  }
  const length = words.minutes(words.vehicles.get(limit.vehicle)?.[limit.kind] ?? 0);
  return explainReasons.DAY_LIMIT({
    isLongest: limit.kind === 'maxDay',
    length,
    vehicle: words.name('vehicle', limit.vehicle),
  });
}
