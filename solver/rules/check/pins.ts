import { weekdayName } from '../../files/clock.js';
import type { PlanDay } from '../../files/plan.js';
import type { Pin } from '../../files/problem.js';
import type { Inspection, Visit } from './inspection.js';
import type { Violation, Violations } from './violation.js';

type LenderPin = Extract<Pin, { lender: string }>;
type RunPin = Exclude<Pin, LenderPin>;

export function* checkPins(inspection: Inspection): Violations {
  for (const pin of inspection.problem.pins ?? []) {
    yield* 'lender' in pin ? checkLenderPin(inspection, pin) : checkRunPin(inspection, pin);
  }
}

function* checkLenderPin(inspection: Inspection, pin: LenderPin): Violations {
  const { lender } = pin;
  const visits = inspection.visitsTo(lender);
  const broken = (pinned: string, visit: Visit, served: string): Violation => ({
    rule: 'PIN',
    message:
      `${inspection.name('lender', lender)} is pinned to ${pinned}, but ` +
      `${inspection.dayName(visit.run, visit.day)} serves it ${served}`,
    lender,
    run: visit.run.id,
    day: visit.day,
  });

  if (visits.length === 0) {
    const message = `${inspection.name('lender', lender)} is pinned, but is not served`;
    if (!inspection.partial) yield { rule: 'PIN', message, lender };
  } else if (pin.kind === 'depot') {
    const stray = visits.find(({ vehicle }) => vehicle.depot !== pin.depot);
    if (!stray) return;
    const served = `from ${inspection.name('depot', stray.vehicle.depot)}`;
    yield broken(inspection.name('depot', pin.depot), stray, served);
  } else if (pin.kind === 'time') {
    const stray = visits.find(({ start }) => start !== pin.start);
    if (!stray) return;
    const violation = broken(
      inspection.time(pin.start),
      stray,
      `at ${inspection.time(stray.start)}`,
    );
    yield { ...violation, actual: stray.start, limit: pin.start };
  } else if (!visits.some(({ run, weekday }) => run.week === pin.week && weekday === pin.weekday)) {
    const [visit] = visits;
    const served = `on ${weekdayName(visit.weekday)} of week ${visit.run.week}`;
    yield broken(`${weekdayName(pin.weekday)} of week ${pin.week}`, visit, served);
  }
}

function* checkRunPin(inspection: Inspection, pin: RunPin): Violations {
  const broken = (how: string): Violation => ({
    rule: 'PIN',
    message: `${inspection.name('run', pin.run)} is pinned${how}`,
    run: pin.run,
  });
  const days = inspection.driven.get(pin.run)?.days;
  if (pin.kind === 'run' && pin.days.length === 0) {
    if (days) yield broken(' as not driven, but is driven');
  } else if (!days) {
    if (!inspection.partial) yield broken(', but is not driven');
  } else if (pin.kind === 'hotel') {
    const hotel = days.at(pin.night - 1)?.hotel;
    if (hotel === pin.hotel) return;
    const how =
      ` to ${inspection.name('hotel', pin.hotel)} for night ${pin.night}, but stays at ` +
      (hotel === undefined ? 'no hotel' : inspection.name('hotel', hotel));
    yield { ...broken(how), day: pin.night, hotel: pin.hotel };
  } else {
    for (const [offset, pinned] of pin.days.entries()) {
      const difference = firstDifference(inspection, pinned, days.at(offset));
      if (difference === undefined) continue;
      yield { ...broken(`, but day ${offset + 1} ${difference}`), day: offset + 1 };
    }
  }
}

function firstDifference(
  inspection: Inspection,
  pinned: PlanDay,
  driven: PlanDay | undefined,
): string | undefined {
  if (!driven) return 'is missing';
  const [wanted, found] = [pinned, driven].map(({ start, end, stops, hotel }) => [
    `a start at ${inspection.time(start)}`,
    ...stops.flatMap((stop) => [
      `${inspection.name('lender', stop.lender)} at ${inspection.time(stop.start)}`,
      ...(stop.breakAfter ? ['the break'] : []),
    ]),
    `an end at ${inspection.time(end)}`,
    hotel === undefined ? 'the return to the depot' : inspection.name('hotel', hotel),
  ]);
  const at = wanted.findIndex((event, index) => event !== found[index]);
  return at < 0 ? undefined : `has ${found[at]} in place of ${wanted[at]}`;
}
