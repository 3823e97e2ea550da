import { sum } from '../edit/days.js';
import { firstFew, type Words } from '../edit/words.js';
import { certainBreak, hasTravelDays, type Instance } from '../model/instance.js';
import { type Limit, type Obstacle, pinsOn, provedObstacle } from './obstacle.js';
import { explainReasons } from './reasons.js';

/** Lenders that may use the same days. */
interface LenderSet {
  /** One bit a day. */
  days: bigint;
  lenders: number[];
  service: number;
  driving: number;
}

/**
 * Sets of days whose hours cannot hold the compulsory lenders that have nowhere else to go. It tries
 * the days that some lender is limited to, each vehicle's, and all, and reports the smallest.
 */
export function workObstacles(words: Words, instance: Instance, lenders: number[]): Obstacle[] {
  const sets = setsOf(instance, lenders);
  const everyDay = [...instance.days.keys()];
  const ofVehicles = instance.vehicles.map((_, vehicle) =>
    bitsOf(everyDay.filter((day) => instance.days[day].vehicle === vehicle)),
  );
  const candidates = [
    ...new Set([...sets.map(({ days }) => days), ...ofVehicles, bitsOf(everyDay)]),
  ];

  const obstacles: Obstacle[] = [];
  let reported = 0n;
  // A set's bits are a smaller number than those of any set that contains it.
  for (const bits of candidates.sort((a, b) => (a < b ? -1 : 1))) {
    const confined = sets.filter(({ days }) => (days & bits) === days);
    if ((bits & reported) !== 0n || confined.length === 0) continue;
    const days = everyDay.filter((day) => (bits >> BigInt(day)) & 1n);
    const obstacle = weigh(words, instance, days, confined);
    if (!obstacle) continue;
    obstacles.push(obstacle);
    reported |= bits;
  }
  return obstacles;
}

function setsOf(instance: Instance, lenders: number[]): LenderSet[] {
  const sets = new Map<bigint, LenderSet>();
  const nearest = shortestLegsIn(instance);
  for (const lender of lenders) {
    const { patterns, duration, place } = instance.lenders[lender];
    const days = bitsOf(patterns.flat());
    const set = sets.get(days) ?? { days, lenders: [], service: 0, driving: 0 };
    sets.set(days, set);
    set.lenders.push(lender);
    set.service += patterns[0].length * duration;
    set.driving += patterns[0].length * nearest[place];
  }
  return [...sets.values()];
}

/** By a lender's place: the shortest drive that can lead there. */
function shortestLegsIn({ travel, placeCount, lenders, hotels, vehicles }: Instance): Int32Array {
  const users = new Int32Array(placeCount);
  for (const { place } of [...lenders, ...hotels, ...vehicles]) users[place]++;
  const nearest = users.map((userCount) => (userCount > 1 ? 0 : 2 ** 30));
  for (let from = 0; from < placeCount; from++) {
    for (let to = 0; users[from] > 0 && to < placeCount; to++) {
      if (to !== from) nearest[to] = Math.min(nearest[to], travel[from * placeCount + to]);
    }
  }
  return nearest;
}

function weigh(
  words: Words,
  instance: Instance,
  days: number[],
  sets: LenderSet[],
): Obstacle | undefined {
  const rest = hasTravelDays(instance) ? 0 : certainBreak(instance);
  const limits: Limit[] = [];
  const hours = instance.vehicles.map(
    ({ id, maxDay, maxAverageDay, averageCredit, weekRoom }, vehicle) => {
      const own = days.map((day) => instance.days[day]).filter((day) => day.vehicle === vehicle);
      if (own.length === 0) return 0;
      const all = instance.days.filter((day) => day.vehicle === vehicle).length;
      const roomOn = (some: typeof own): number =>
        sum(some.map((day) => Math.max(0, day.maxDay - rest)));
      const byDay = roomOn(own);
      const byWeek = weekRoom
        ? sum(
            weekRoom.map((room, at) =>
              Math.min(room, roomOn(own.filter(({ week }) => week === at + 1))),
            ),
          )
        : byDay;
      const byAverage = Math.max(0, averageCredit + all * Math.max(0, maxAverageDay - rest));
      if (byAverage < byWeek) limits.push({ kind: 'maxAverageDay', vehicle: id });
      else if (byWeek < byDay) limits.push({ kind: 'maxWeek', vehicle: id });
      else if (maxDay < instance.dayLength) limits.push({ kind: 'maxDay', vehicle: id });
      else if (words.vehicles.get(id)?.hours) limits.push({ kind: 'hours', vehicle: id });
      return Math.min(byWeek, byAverage);
    },
  );
  const [service, driving] = [
    sum(sets.map((set) => set.service)),
    sum(sets.map((set) => set.driving)),
  ];
  if (service + driving <= sum(hours)) return undefined;

  const lenders = sets.flatMap((set) => set.lenders.map((lender) => instance.lenders[lender].id));
  const runs = [...new Set(days.map((day) => instance.runs[instance.days[day].run].id))];
  const pins = pinsOn(words.problem, lenders);
  const who =
    lenders.length > 4
      ? [explainReasons.COMPULSORY_LENDERS({ count: lenders.length })]
      : lenders.map((id) => words.name('lender', id));
  const where =
    days.length > 3
      ? [explainReasons.SO_MANY_DAYS({ count: days.length })]
      : days.map((day) => words.day(instance, day));
  const vehicles = [
    ...new Set(days.map((day) => instance.vehicles[instance.days[day].vehicle].id)),
  ];
  const reason = explainReasons.MORE_WORK_THAN_HOURS({
    who,
    service: words.minutes(service),
    driving: words.minutes(driving),
    where,
    vehicles: firstFew(vehicles.map((id) => words.name('vehicle', id))),
    hours: words.minutes(sum(hours)),
    hasBreak: rest > 0,
    under: words.under(pins),
  });
  return provedObstacle('TOO_MUCH_WORK', reason, { lenders, runs, pins, limits });
}

function bitsOf(days: number[]): bigint {
  return days.reduce((bits, day) => bits | (1n << BigInt(day)), 0n);
}
