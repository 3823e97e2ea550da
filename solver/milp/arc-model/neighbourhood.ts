import type { Instance } from '../../model/instance.js';
import type { Random } from '../../model/random.js';
import type { Schedule } from '../../model/schedule.js';

/** Part of a schedule to plan anew. */
export interface Neighbourhood {
  /** The runs whose days may be retimed, and whose hotels may change. */
  runs: Set<number>;
  /** The lenders, served or not, that may move, each with the patterns that it may take. */
  freed: Map<number, number[][]>;
}

/** Links beyond so many days are held at their times instead. */
const MOST_DAYS = 8;
const MOST_TARGET_DAYS = 3;

/** Frees about `size` lenders that lie near a random one, on a few of the days that pass there. */
export function chooseNeighbourhood(
  instance: Instance,
  schedule: Schedule,
  size: number,
  random: Random,
): Neighbourhood {
  const daysOf = servedDays(instance, schedule);
  const seed = chooseSeed(instance, daysOf, random);
  const nearest = byDistanceFrom(instance, seed, random);
  const targets = chooseTargetDays(instance, schedule, daysOf, nearest, random);
  const runs = linkedRuns(instance, schedule, daysOf, targets);
  const isOpen = (day: number): boolean => runs.has(instance.days[day].run);
  const isTarget = (day: number): boolean => targets.has(day);

  const freed = new Map<number, number[][]>();
  let roomForUnserved = Math.ceil(size / 3);
  for (const lender of nearest) {
    if (freed.size >= size) break;
    const days = daysOf[lender];
    if (days.length > 0 ? !days.some(isTarget) || !days.every(isOpen) : !roomForUnserved) continue;
    const patterns = instance.lenders[lender].patterns.filter(
      (pattern) => pattern.some(isTarget) && pattern.every(isOpen),
    );
    if (patterns.length === 0) continue;
    freed.set(lender, patterns);
    if (days.length === 0) roomForUnserved--;
  }
  return { runs, freed };
}

/** By lender, the days on which it is visited. */
export function servedDays(instance: Instance, schedule: Schedule): number[][] {
  const daysOf = instance.lenders.map((): number[] => []);
  schedule.forEach((day, index) => day?.lenders.forEach((lender) => daysOf[lender].push(index)));
  return daysOf;
}

function chooseSeed({ lenders }: Instance, daysOf: number[][], random: Random): number {
  const servable = [...lenders.keys()].filter((lender) => lenders[lender].patterns.length > 0);
  const unserved = servable.filter((lender) => daysOf[lender].length === 0);
  const missing = unserved.filter((lender) => lenders[lender].required);
  if (missing.length > 0 && random.chance(0.8)) return random.pick(missing);
  return random.pick(unserved.length > 0 && random.chance(0.3) ? unserved : servable);
}

/** The seed comes first. Distances are blurred, so that one seed gives many neighbourhoods. */
function byDistanceFrom(instance: Instance, seed: number, random: Random): number[] {
  const { lenders, travel, placeCount } = instance;
  const origin = lenders[seed].place;
  const distances = lenders.map(({ place }, lender) => {
    const way = Math.min(travel[origin * placeCount + place], travel[place * placeCount + origin]);
    return lender === seed ? 0 : (1 + way) * (1 + random.next());
  });
  return [...lenders.keys()].sort((a, b) => distances[a] - distances[b]);
}

/** The days that lenders may move between. */
function chooseTargetDays(
  instance: Instance,
  schedule: Schedule,
  daysOf: number[][],
  [seed, ...others]: number[],
  random: Random,
): Set<number> {
  const { patterns } = instance.lenders[seed];
  const targets = new Set(daysOf[seed]);
  const addPattern = (pattern: number[]): void => pattern.forEach((day) => targets.add(day));
  const passesNear = (pattern: number[]): number =>
    others.findIndex((lender) => daysOf[lender].some((day) => pattern.includes(day))) >>> 0;
  if (targets.size === 0) {
    const [first, second] = [random.pick(patterns), random.pick(patterns)];
    addPattern(passesNear(first) <= passesNear(second) ? first : second);
  }

  const idle = instance.runs.filter(({ days }) => !schedule[days[0]]);
  const owed = idle.filter(({ required }) => required);
  if (owed.length > 0) addPattern(random.pick(owed).days);
  else if (idle.length > 0 && random.chance(0.1)) addPattern(random.pick(idle).days);

  const wanted = targets.size + random.below(MOST_TARGET_DAYS);
  for (const lender of others) if (targets.size < wanted) addPattern(daysOf[lender]);
  // A run that is not driven can only begin with a stop on each of its days.
  for (const day of targets)
    if (!schedule[day]) addPattern(instance.runs[instance.days[day].run].days);
  return targets;
}

/** The target days' runs, and then those that repeating lenders tie to them. */
function linkedRuns(
  instance: Instance,
  schedule: Schedule,
  daysOf: number[][],
  targets: Set<number>,
): Set<number> {
  const days = new Set<number>();
  const addRunOf = (day: number): void =>
    instance.runs[instance.days[day].run].days.forEach((runDay) => days.add(runDay));
  targets.forEach(addRunOf);
  for (const day of days) {
    const linked = schedule[day]?.lenders.flatMap((lender) => daysOf[lender]) ?? [];
    for (const other of linked) if (days.size < MOST_DAYS) addRunOf(other);
  }
  return new Set([...days].map((day) => instance.days[day].run));
}
