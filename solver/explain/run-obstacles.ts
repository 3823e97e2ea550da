import { listed, sentence, type Words } from '../edit/words.js';
import type { Instance } from '../model/instance.js';
import { count } from '../rules/check/inspection.js';
import { type Limit, type Obstacle, pinsOn, provedObstacle } from './obstacle.js';
import { dayAlone, Reach } from './reach.js';
import { shortagesOf } from './shortage.js';
import { Ways } from './ways.js';

/** Compulsory runs that cannot be driven: for want of time for the break, of a hotel or of a stop. */
export function runObstacles(words: Words, instance: Instance): Obstacle[] {
  const days = instance.runs.flatMap((run) => (run.required ? run.days : []));
  const rest = instance.break?.duration ?? 0;
  const fillable = days.filter(
    (day) =>
      instance.vehicles[instance.days[day].vehicle].maxDay >= rest &&
      Ways.of(instance).ends[day].origins.length > 0,
  );
  return [
    ...limitObstacles(words, instance, days),
    ...stayObstacles(words, instance, days),
    ...stopObstacles(words, instance, fillable),
  ];
}

function* limitObstacles(
  words: Words,
  instance: Instance,
  required: number[],
): Generator<Obstacle> {
  const rest = instance.break?.duration ?? 0;
  for (const [
    index,
    { id: vehicle, maxDay, maxAverageDay, averageCredit },
  ] of instance.vehicles.entries()) {
    const name = words.name('vehicle', vehicle);
    const own = required.filter((day) => instance.days[day].vehicle === index);
    if (own.length > 0 && rest > maxDay) {
      const message = `the break takes ${words.minutes(rest)}, but the longest day of ${name} is ${words.minutes(maxDay)}`;
      const limits: Limit[] = [{ kind: 'break' }, { kind: 'maxDay', vehicle }];
      yield provedObstacle('NO_ROOM_FOR_BREAK', sentence(message), {
        runs: runsOf(instance, own),
        limits,
      });
    }
    const dayCount = instance.days.filter((day) => day.vehicle === index).length;
    if (averageCredit < 0 && averageCredit + dayCount * Math.max(0, maxAverageDay - rest) < 0) {
      const runs = words.problem.runs.filter((run) => run.vehicle === vehicle).map(({ id }) => id);
      const pins = pinsOn(words.problem, [], runs).filter(({ kind }) => kind === 'run');
      const message =
        `under ${listed(pins.map((pin) => words.pin(pin)))}, ${name} is ${words.minutes(-averageCredit)} ` +
        `over its average of ${words.minutes(maxAverageDay)} a day, which its other days cannot make up`;
      const limits: Limit[] = [{ kind: 'maxAverageDay', vehicle }];
      yield provedObstacle('TOO_MUCH_WORK', sentence(message), { pins, limits });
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
        ? `only ${count(left, 'stay')} can be had at ${listed(allowed.map((id) => words.name('hotel', id)))}`
        : 'no hotel is allowed';
    const message = `${listed(runs.map((id) => words.name('run', id)))} must stay ${count(takers.length, 'night')}, but ${supply} (R10)`;
    const limits = allowed.map((hotel): Limit => ({ kind: 'maxStays', hotel }));
    return provedObstacle('TOO_FEW_STAYS', sentence(message), {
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
        ? `only ${listed(lenders.map((id) => words.name('lender', id)))} can be served then, which is too few`
        : `no lender can be served then${isBreakToBlame ? ' with room for the break' : ''}`;
    const under = pins.length > 0 ? `, under ${listed(pins.map((pin) => words.pin(pin)))}` : '';
    const days = listed(takers.map((day) => words.day(instance, day)));
    const message = sentence(
      `${days} must ${takers.length > 1 ? 'each ' : ''}have a stop, but ${supply}${under} (R1)`,
    );
    return provedObstacle('RUN_UNFILLABLE', message, { runs, lenders, pins });
  });
}

function runsOf(instance: Instance, days: number[]): string[] {
  return [...new Set(days.map((day) => instance.runs[instance.days[day].run].id))];
}
