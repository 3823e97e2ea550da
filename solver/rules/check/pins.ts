import type { PlanDay, Stop } from '../../files/plan.js';
import type { Pin } from '../../files/problem.js';
import type { Inspection, Visit } from './inspection.js';
import type { Violation, Violations } from './violation.js';
import { type Reason } from '../../files/template.js';
import { type Value } from '../../files/template.js';
import { faultReasons } from '../../files/reasons.js';
import { ruleReasons } from './reasons.js';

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
  const name = inspection.name('lender', lender);
  const broken = (pinned: Value, visit: Visit, served: Reason): Violation => ({
    rule: 'PIN',
    ...ruleReasons.LENDER_OFF_ITS_PIN({
      lender: name,
      pinned,
      day: inspection.dayName(visit.run, visit.day),
      served,
    }),
    lender,
    run: visit.run.id,
    day: visit.day,
  });

  if (visits.length === 0) {
    if (!inspection.partial)
      yield { rule: 'PIN', ...ruleReasons.PINNED_LENDER_UNSERVED({ lender: name }), lender };
  } else if (pin.kind === 'depot') {
    const stray = visits.find(({ vehicle }) => vehicle.depot !== pin.depot);
    if (!stray) return;
    const served = ruleReasons.FROM_DEPOT({ depot: inspection.name('depot', stray.vehicle.depot) });
    yield broken(inspection.name('depot', pin.depot), stray, served);
  } else if (pin.kind === 'time') {
    const stray = visits.find(({ start }) => start !== pin.start);
    if (!stray) return;
    const served = ruleReasons.AT_TIME({ time: inspection.time(stray.start) });
    yield {
      ...broken(inspection.time(pin.start), stray, served),
      actual: stray.start,
      limit: pin.start,
    };
  } else if (!visits.some(({ run, weekday }) => run.week === pin.week && weekday === pin.weekday)) {
    const [visit] = visits;
    const served = ruleReasons.ON_DAY_OF_WEEK({ weekday: visit.weekday, week: visit.run.week });
    yield broken(faultReasons.DAY_OF_WEEK({ weekday: pin.weekday, week: pin.week }), visit, served);
  }
}

function* checkRunPin(inspection: Inspection, pin: RunPin): Violations {
  const run = inspection.name('run', pin.run);
  const about = { rule: 'PIN', run: pin.run } as const;
  const days = inspection.driven.get(pin.run)?.days;
  if (pin.kind === 'run' && pin.days.length === 0) {
    if (days) yield { ...about, ...ruleReasons.RUN_PINNED_OUT_IS_DRIVEN({ run }) };
  } else if (!days) {
    if (!inspection.partial) yield { ...about, ...ruleReasons.PINNED_RUN_NOT_DRIVEN({ run }) };
  } else if (pin.kind === 'hotel') {
    const hotel = days.at(pin.night - 1)?.hotel;
    if (hotel === pin.hotel) return;
    const reason = ruleReasons.NIGHT_OFF_ITS_PIN({
      run,
      pinned: inspection.name('hotel', pin.hotel),
      night: pin.night,
      hotel: hotel === undefined ? ruleReasons.NO_HOTEL() : inspection.name('hotel', hotel),
    });
    yield { ...about, ...reason, day: pin.night, hotel: pin.hotel };
  } else {
    for (const [offset, pinned] of pin.days.entries()) {
      const [day, driven] = [offset + 1, days.at(offset)];
      const difference = driven && firstDifference(inspection, pinned, driven);
      if (!driven) yield { ...about, ...ruleReasons.PINNED_DAY_MISSING({ run, day }), day };
      if (difference)
        yield { ...about, ...ruleReasons.PINNED_DAY_DIFFERS({ run, day, ...difference }), day };
    }
  }
}

function firstDifference(
  inspection: Inspection,
  pinned: PlanDay,
  driven: PlanDay,
): Record<'found' | 'wanted', Reason> | undefined {
  const breakStartOf = ({ lender, start, breakAfter, breakStart }: Stop): number | undefined =>
    breakAfter
      ? (breakStart ?? start + (inspection.lenders.get(lender)?.duration ?? 0))
      : undefined;
  const factsOf = ({ start, end, stops, hotel }: PlanDay): string =>
    JSON.stringify([
      start,
      end,
      hotel,
      stops.map((stop) => [stop.lender, stop.start, breakStartOf(stop)]),
    ]);
  if (factsOf(pinned) === factsOf(driven)) return undefined;
  const breakOf = (stop: Stop): Reason =>
    inspection.problem.break?.window
      ? ruleReasons.THE_BREAK_AT({ time: inspection.time(breakStartOf(stop) ?? 0) })
      : ruleReasons.THE_BREAK();
  const [wanted, found] = [pinned, driven].map(({ start, end, stops, hotel }) => [
    ruleReasons.A_START_AT({ time: inspection.time(start) }),
    ...stops.flatMap((stop) => [
      ruleReasons.LENDER_AT({
        lender: inspection.name('lender', stop.lender),
        time: inspection.time(stop.start),
      }),
      ...(stop.breakAfter ? [breakOf(stop)] : []),
    ]),
    ruleReasons.AN_END_AT({ time: inspection.time(end) }),
    hotel === undefined ? ruleReasons.THE_RETURN() : inspection.name('hotel', hotel),
  ]);
  const at = wanted.findIndex(
    (event, index) => JSON.stringify(event) !== JSON.stringify(found[index]),
  );
  return at < 0 ? undefined : { found: found[at], wanted: wanted[at] };
}
