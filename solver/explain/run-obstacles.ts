import { firstFew, type Words } from '../edit/words.js';
import { certainBreak, hasTravelDays, type Instance } from '../model/instance.js';
import { type Limit, type Obstacle, pinsOn, provedObstacle } from './obstacle.js';
import { dayAlone, Reach } from './reach.js';
import { explainReasons } from './reasons.js';
import { shortagesOf } from './shortage.js';
import { Ways } from './ways.js';

/** Compulsory runs that cannot be driven: for want of time for the break, of a hotel or of a stop. */
export function runObstacles(words: Words, instance: Instance): Obstacle[] {
  const days = instance.runs.flatMap((run) => (run.required ? run.days : []));
  const rest = certainBreak(instance);
  const shut = days.filter((day) => missesBreakWindow(instance, day));
  // Which days of a run with travel days have a stop is open, so none of them is sure to.
  const fillable = days.filter(
    (day) =>
      instance.vehicles[instance.days[day].vehicle].maxDay >= rest &&
      !instance.runs[instance.days[day].run].travelDays &&
      !shut.includes(day) &&
      Ways.of(instance).ends[day].origins.length > 0,
  );
  return [
    ...limitObstacles(words, instance, days),
    ...windowObstacles(words, instance, shut),
    ...stayObstacles(words, instance, days),
    ...stopObstacles(words, instance, fillable),
  ];
}

function missesBreakWindow({ break: rule, days }: Instance, day: number): boolean {
  if (!rule?.window || rule.ifLongerThan >= 0) return false;
  const { opens, closes } = days[day];
  return Math.max(opens, rule.window[0]) > Math.min(closes - rule.duration, rule.window[1]);
}

function windowObstacles(words: Words, instance: Instance, days: number[]): Obstacle[] {
  const { duration = 0, window } = instance.break ?? {};
  if (!window || days.length === 0) return [];
  const runs = runsOf(instance, days);
  const hours = days.map((day) =>
    words.span([instance.days[day].opens, instance.days[day].closes]),
  );
  const reason = explainReasons.BREAK_MISSES_HOURS({
    runs: firstFew(runs.map((id) => words.name('run', id))),
    hours: firstFew([...new Set(hours)]),
    length: words.minutes(duration),
    window: words.span(window),
  });
  return [provedObstacle('NO_ROOM_FOR_BREAK', reason, { runs, limits: [{ kind: 'break' }] })];
}

function* limitObstacles(
  words: Words,
  instance: Instance,
  required: number[],
): Generator<Obstacle> {
  const rest = certainBreak(instance);
  for (const [
    index,
    { id: vehicle, maxDay, maxAverageDay, averageCredit },
  ] of instance.vehicles.entries()) {
    const name = words.name('vehicle', vehicle);
    const own = required.filter((day) => instance.days[day].vehicle === index);
    if (own.length > 0 && rest > maxDay) {
      const reason = explainReasons.BREAK_LONGER_THAN_DAY({
        length: words.minutes(rest),
        vehicle: name,
        most: words.minutes(maxDay),
      });
      const limits: Limit[] = [{ kind: 'break' }, { kind: 'maxDay', vehicle }];
      yield provedObstacle('NO_ROOM_FOR_BREAK', reason, {
        runs: runsOf(instance, own),
        limits,
      });
    }
    const dayCount = instance.days.filter((day) => day.vehicle === index).length;
    if (
      averageCredit < 0 &&
      averageCredit + dayCount * Math.max(0, maxAverageDay - (hasTravelDays(instance) ? 0 : rest)) <
        0
    ) {
      const runs = words.problem.runs.filter((run) => run.vehicle === vehicle).map(({ id }) => id);
      const pins = pinsOn(words.problem, [], runs).filter(({ kind }) => kind === 'run');
      const reason = explainReasons.PINS_PAST_AVERAGE({
        pins: firstFew(pins.map((pin) => words.pin(pin))),
        vehicle: name,
        excess: words.minutes(-averageCredit),
        average: words.minutes(maxAverageDay),
      });
      const limits: Limit[] = [{ kind: 'maxAverageDay', vehicle }];
      yield provedObstacle('TOO_MUCH_WORK', reason, { pins, limits });
    }
  }
}

function stayObstacles(words: Words, instance: Instance, required: number[]): Obstacle[] {
  const { days, hotels } = instance;
  const nights = required.filter((day) => !days[day].endsAtDepot);
  const stays = hotels.map(({ maxStays }) => maxStays);
  const suits = (night: number, hotel: number): boolean => days[night].hotels.includes(hotel);
  return shortagesOf(nights, stays, suits).map(({ takers, givers }) => {
    const runs = runsOf(instance, takers);
    const allowed = [...new Set(takers.flatMap((night) => days[night].hotels))].map(
      (at) => hotels[at].id,
    );
    const left = givers.reduce((total, hotel) => total + stays[hotel], 0);
    const supply =
      allowed.length > 0
        ? explainReasons.ONLY_SO_MANY_STAYS({
            count: left,
            hotels: firstFew(allowed.map((id) => words.name('hotel', id))),
          })
        : explainReasons.NO_HOTEL_ALLOWED();
    const reason = explainReasons.NIGHTS_LACK_STAYS({
      runs: firstFew(runs.map((id) => words.name('run', id))),
      nights: takers.length,
      supply,
    });
    const limits = allowed.map((hotel): Limit => ({ kind: 'maxStays', hotel }));
    return provedObstacle('TOO_FEW_STAYS', reason, {
      runs,
      limits,
      pins: pinsOn(words.problem, [], runs),
    });
  });
}

function stopObstacles(words: Words, instance: Instance, required: number[]): Obstacle[] {
  const reaches: Reach[] = [];
  const verdicts = new Map<number, boolean>();
  let isBreakToBlame = false;
  const isOpenTo = (day: number, lender: number): boolean =>
    instance.lenders[lender].patterns.some((days) => days.includes(day));
  const fitsAlone = (day: number, lender: number): boolean =>
    isOpenTo(day, lender) && dayAlone(instance, lender, day) !== undefined;
  const judge = (day: number, lender: number): boolean => {
    if (!isOpenTo(day, lender)) return false;
    if (fitsAlone(day, lender)) return true;
    const miss = (reaches[lender] ??= new Reach(words, instance, lender)).missOn(day);
    isBreakToBlame ||= miss?.rule === 'R6';
    return !miss;
  };
  const suits = (day: number, lender: number): boolean => {
    const key = lender * instance.days.length + day;
    const verdict = verdicts.get(key) ?? judge(day, lender);
    verdicts.set(key, verdict);
    return verdict;
  };

  const visits = instance.lenders.map(({ patterns }) => patterns.at(0)?.length ?? 0);
  // Direct roads settle most problems, and save working out the ways from every depot and hotel.
  if (shortagesOf(required, visits, fitsAlone).length === 0) return [];
  return shortagesOf(required, visits, suits).map(({ takers, givers }) => {
    const runs = runsOf(instance, takers);
    const lenders = givers.map((lender) => instance.lenders[lender].id);
    const pins = pinsOn(words.problem, lenders, runs);
    const supply =
      lenders.length > 0
        ? explainReasons.TOO_FEW_LENDERS_THEN({
            lenders: firstFew(lenders.map((id) => words.name('lender', id))),
          })
        : explainReasons.NO_LENDER_THEN({ isBreakToBlame });
    const days = firstFew(takers.map((day) => words.day(instance, day)));
    const isLong = takers.some((day) => instance.runs[instance.days[day].run].days.length > 1);
    const hint = isLong ? explainReasons.ALLOW_TRAVEL_DAYS({ field: 'travelDays' }) : null;
    const reason = explainReasons.DAYS_LACK_LENDERS({
      days,
      supply,
      under: words.under(pins),
      hint,
    });
    return provedObstacle('RUN_UNFILLABLE', reason, { runs, lenders, pins });
  });
}

function runsOf(instance: Instance, days: number[]): string[] {
  return [...new Set(days.map((day) => instance.runs[instance.days[day].run].id))];
}
