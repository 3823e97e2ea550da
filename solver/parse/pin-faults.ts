import { clockTime, weekdayName } from '../files/clock.js';
import type { Fault } from '../files/faults.js';
import type { Pin, Problem } from '../files/problem.js';
import { checkRunAlone } from '../rules/check/check-plan.js';

/** One thing that a pin fixes. Two claims on one subject must have the same value. */
interface Claim {
  subject: string;
  value: string;
  /** The weeks in which a lender is then served. */
  visits?: { lender: string; weeks: number[] };
  hotel?: string;
}

type PinnedClaim = Claim & { pin: number };

const quote = (id: string): string => JSON.stringify(id);

/**
 * Pins that contradict each other, and pinned runs that cannot be driven as written. A pin that
 * only clashes with a lender's own limits is no fault: the solver reports that no plan exists.
 */
export function pinFaults(problem: Problem): Fault[] {
  const pins = problem.pins ?? [];
  const faults: Fault[] = [];
  const report = (pin: number, message: string): void => {
    faults.push({ path: ['pins', pin], message, value: undefined });
  };

  const settled = new Map<string, PinnedClaim>();
  pins.forEach((pin, index) => {
    if (pin.kind === 'run' && pin.days.length > 0) {
      for (const { rule, message } of checkRunAlone(problem, pin)) {
        report(index, `breaks ${rule}: ${message}`);
      }
    }
    for (const claim of claimsOf(problem, pin)) {
      const earlier = settled.get(claim.subject);
      if (!earlier) settled.set(claim.subject, { ...claim, pin: index });
      else if (earlier.value !== claim.value) {
        const clash = `${claim.subject} cannot be both ${earlier.value} and ${claim.value}`;
        report(index, `contradicts pins[${earlier.pin}]: ${clash}`);
      }
    }
  });

  const claims = [...settled.values()];
  const visitClaims = new Map(claims.map((claim) => [claim.visits?.lender, claim]));
  for (const pair of problem.alternating ?? []) {
    const [first, second] = pair.map((lender) => visitClaims.get(lender));
    const week = first?.visits?.weeks.find((shared) => second?.visits?.weeks.includes(shared));
    if (!first || !second || week === undefined) continue;
    const clash = `lenders ${pair.map(quote).join(' and ')} alternate, but share week ${week}`;
    report(second.pin, `contradicts pins[${first.pin}]: ${clash}`);
  }
  for (const { id, maxStays = Infinity } of problem.hotels ?? []) {
    const stays = claims.filter((claim) => claim.hotel === id);
    if (maxStays === 0 || stays.length <= maxStays) continue;
    const others = stays.slice(0, maxStays).map(({ pin }) => `pins[${pin}]`);
    const clash = `the most stays at hotel ${quote(id)} is ${maxStays}`;
    report(stays[maxStays].pin, `contradicts ${others.join(', ')}: ${clash}`);
  }
  return faults;
}

function* claimsOf(problem: Problem, pin: Pin): Generator<Claim, void, void> {
  const about = (what: string, lender: string, value: string): Claim => ({
    subject: `the ${what} of lender ${quote(lender)}`,
    value,
  });
  const time = (lender: string, start: number): Claim =>
    about('time', lender, clockTime(problem.clock, start));
  const day = (lender: string, week: number, weekday: number): Claim => {
    const step = problem.lenders.find(({ id }) => id === lender)?.everyWeeks ?? problem.weeks;
    const firstWeek = ((week - 1) % step) + 1;
    const weeks = Array.from({ length: problem.weeks / step }, (_, n) => firstWeek + n * step);
    const value = `${weekdayName(weekday)} of week ${weeks.join('/')}`;
    return { ...about('day', lender, value), visits: { lender, weeks } };
  };

  if (pin.kind === 'depot') return yield about('depot', pin.lender, quote(pin.depot));
  if (pin.kind === 'time') return yield time(pin.lender, pin.start);
  if (pin.kind === 'day') return yield day(pin.lender, pin.week, pin.weekday);

  const subject = `run ${quote(pin.run)}`;
  const stay = (night: number, hotel: string): Claim => ({
    subject: `the hotel for night ${night} of ${subject}`,
    value: quote(hotel),
    hotel,
  });
  yield { subject, value: pin.kind === 'hotel' || pin.days.length > 0 ? 'driven' : 'left out' };
  if (pin.kind === 'hotel') return yield stay(pin.night, pin.hotel);

  const run = problem.runs.find(({ id }) => id === pin.run);
  const vehicle = problem.vehicles.find(({ id }) => id === run?.vehicle);
  if (!run || !vehicle) return;
  for (const [offset, { start, end, stops, hotel }] of pin.days.entries()) {
    const route = stops.map((stop) => stop.lender + (stop.breakAfter ? ', break' : '')).join(', ');
    const hours = `${clockTime(problem.clock, start)}–${clockTime(problem.clock, end)}`;
    yield { subject: `day ${offset + 1} of ${subject}`, value: `${hours} (${route})` };
    if (hotel !== undefined) yield stay(offset + 1, hotel);
    for (const stop of stops) {
      yield about('depot', stop.lender, quote(vehicle.depot));
      yield about('vehicle', stop.lender, quote(vehicle.id));
      yield day(stop.lender, run.week, run.weekday + offset);
      yield time(stop.lender, stop.start);
    }
  }
}
