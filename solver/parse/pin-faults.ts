import { clockTime } from '../files/clock.js';
import type { Fault } from '../files/faults.js';
import { pinnedRuns } from '../files/pinned-runs.js';
import type { Pin, Problem } from '../files/problem.js';
import { faultReasons } from '../files/reasons.js';
import type { Reason } from '../files/template.js';
import { reasonOf } from '../files/wording.js';
import { checkRunAlone, checkSharedLimits } from '../rules/check/check-plan.js';

/** One thing that a pin fixes. Two claims on one subject must have the same value. */
interface Claim {
  subject: Reason;
  value: Reason | string;
  /** The weeks in which a lender is then served. */
  visits?: { lender: string; weeks: number[] };
  hotel?: string;
}

type PinnedClaim = Claim & { pin: number };

const PINNED = {
  time: faultReasons.TIME_OF_LENDER,
  day: faultReasons.DAY_OF_LENDER,
  depot: faultReasons.DEPOT_OF_LENDER,
  vehicle: faultReasons.VEHICLE_OF_LENDER,
};

const quote = (id: string): string => JSON.stringify(id);

/**
 * Pins that contradict each other, and pinned runs that cannot be driven as written. A pin that
 * only clashes with a lender's own limits is no fault: the solver reports that no plan exists.
 */
export function pinFaults(problem: Problem): Fault[] {
  const pins = problem.pins ?? [];
  const faults: Fault[] = [];
  const report = (pin: number, reason: Reason): void => {
    faults.push({ path: ['pins', pin], ...reason, value: undefined });
  };

  const contradicts = (pin: number, others: number[], clash: Reason): void =>
    report(
      pin,
      faultReasons.PINS_CONTRADICT({
        others: others.map((index) => faultReasons.PIN_IN_FILE({ index })),
        clash,
      }),
    );

  const settled = new Map<string, PinnedClaim>();
  pins.forEach((pin, index) => {
    if (pin.kind === 'run' && pin.days.length > 0) {
      for (const { rule, ...broken } of checkRunAlone(problem, pin)) {
        report(index, faultReasons.PIN_BREAKS_RULE({ rule, broken: reasonOf(broken) }));
      }
    }
    for (const claim of claimsOf(problem, pin)) {
      const { subject, value } = claim;
      const earlier = settled.get(JSON.stringify(subject.values) + subject.reason);
      if (!earlier)
        settled.set(JSON.stringify(subject.values) + subject.reason, { ...claim, pin: index });
      else if (JSON.stringify(earlier.value) !== JSON.stringify(value)) {
        contradicts(
          index,
          [earlier.pin],
          faultReasons.CANNOT_BE_BOTH({ subject, one: earlier.value, other: value }),
        );
      }
    }
  });

  const claims = [...settled.values()];
  const visitClaims = new Map(claims.map((claim) => [claim.visits?.lender, claim]));
  for (const pair of problem.alternating ?? []) {
    const [first, second] = pair.map((lender) => visitClaims.get(lender));
    const week = first?.visits?.weeks.find((shared) => second?.visits?.weeks.includes(shared));
    if (!first || !second || week === undefined) continue;
    contradicts(second.pin, [first.pin], faultReasons.PINNED_TO_ONE_WEEK({ pair, week }));
  }
  for (const { id, maxStays = Infinity } of problem.hotels ?? []) {
    const stays = claims.filter((claim) => claim.hotel === id);
    if (maxStays === 0 || stays.length <= maxStays) continue;
    const others = stays.slice(0, maxStays).map(({ pin }) => pin);
    contradicts(
      stays[maxStays].pin,
      others,
      faultReasons.PINNED_PAST_STAYS({ hotel: id, most: maxStays }),
    );
  }
  for (const { rule, ...broken } of checkSharedLimits(problem, pinnedRuns(problem))) {
    const reason = faultReasons.PINNED_RUNS_BREAK_RULE({ rule, broken: reasonOf(broken) });
    faults.push({ path: ['pins'], ...reason, value: undefined });
  }
  return faults;
}

function* claimsOf(problem: Problem, pin: Pin): Generator<Claim, void, void> {
  const about = (what: keyof typeof PINNED, lender: string, value: Claim['value']): Claim => ({
    subject: PINNED[what]({ lender }),
    value,
  });
  const time = (lender: string, start: number): Claim =>
    about('time', lender, clockTime(problem.clock, start));
  const day = (lender: string, week: number, weekday: number): Claim => {
    const step = problem.lenders.find(({ id }) => id === lender)?.everyWeeks ?? problem.weeks;
    const firstWeek = ((week - 1) % step) + 1;
    const weeks = Array.from({ length: problem.weeks / step }, (_, n) => firstWeek + n * step);
    const value = faultReasons.DAY_OF_WEEK({ weekday, week: weeks.join('/') });
    return { ...about('day', lender, value), visits: { lender, weeks } };
  };

  if (pin.kind === 'depot') return yield about('depot', pin.lender, quote(pin.depot));
  if (pin.kind === 'time') return yield time(pin.lender, pin.start);
  if (pin.kind === 'day') return yield day(pin.lender, pin.week, pin.weekday);

  const subject = faultReasons.RUN_BY_KEY({ run: pin.run });
  const stay = (night: number, hotel: string): Claim => ({
    subject: faultReasons.HOTEL_OF_NIGHT({ night, run: subject }),
    value: quote(hotel),
    hotel,
  });
  yield {
    subject,
    value:
      pin.kind === 'hotel' || pin.days.length > 0 ? faultReasons.DRIVEN() : faultReasons.LEFT_OUT(),
  };
  if (pin.kind === 'hotel') return yield stay(pin.night, pin.hotel);

  const run = problem.runs.find(({ id }) => id === pin.run);
  const vehicle = problem.vehicles.find(({ id }) => id === run?.vehicle);
  if (!run || !vehicle) return;
  for (const [offset, { start, end, stops, hotel }] of pin.days.entries()) {
    const route = stops.flatMap((stop) => [
      stop.lender,
      ...(stop.breakAfter ? [faultReasons.BREAK()] : []),
      ...(stop.breakStart === undefined ? [] : [clockTime(problem.clock, stop.breakStart)]),
    ]);
    const hours = `${clockTime(problem.clock, start)}–${clockTime(problem.clock, end)}`;
    yield {
      subject: faultReasons.DAY_OF_RUN({ day: offset + 1, run: subject }),
      value: faultReasons.HOURS_AND_ROUTE({ hours, route }),
    };
    if (hotel !== undefined) yield stay(offset + 1, hotel);
    for (const stop of stops) {
      yield about('depot', stop.lender, quote(vehicle.depot));
      yield about('vehicle', stop.lender, quote(vehicle.id));
      yield day(stop.lender, run.week, run.weekday + offset);
      yield time(stop.lender, stop.start);
    }
  }
}
