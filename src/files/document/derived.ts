// What a planner states in their own terms, and a problem needs worked out.
import type { Entries, Rules } from './document.js';

type Worth = Pick<Entries['lenders'], 'prize' | 'visitors' | 'everyWeeks'>;

/** Its visitors in a whole cycle, if they are counted, and else its prize. */
export const worthOf = ({ prize, visitors, everyWeeks }: Worth, weeks: number): number =>
  visitors === null ? prize : visitors * (weeks / (everyWeeks ?? weeks));

/** The keys of the lenders that a group lists, and then of the others in its municipality. */
export function membersOf(
  { lenders: listed, municipality }: Pick<Entries['groups'], 'lenders' | 'municipality'>,
  {
    places,
    lenders,
  }: {
    places: { key: string; municipality: string | null }[];
    lenders: { key: string; place: string }[];
  },
): string[] {
  if (municipality === null) return listed;
  const there = new Set(
    places.filter((place) => place.municipality === municipality).map(({ key }) => key),
  );
  const local = lenders.filter(({ place }) => there.has(place)).map(({ key }) => key);
  return [...new Set([...listed, ...local])];
}

export const BREAK_DETAILS = ['breakWindow', 'breakIfLongerThanMinutes', 'breakPlaceKeys'] as const;

/**
 * The rules without what a change has left behind: the details of a break that is gone, or the
 * tolerance of one that has got a window. What the change itself gives stays, for the validator.
 */
export function tidyRules(before: Rules, after: Rules): Rules {
  const rules = { ...after };
  const isOld = (name: keyof Rules): boolean => String(before[name]) === String(after[name]);
  if (rules.breakMinutes === null) {
    for (const name of BREAK_DETAILS.filter(isOld)) rules[name] = null;
    rules.breakToleranceMinutes = null;
  } else if (!rules.breakWindow) rules.breakToleranceMinutes ??= 0;
  else if (isOld('breakToleranceMinutes') || rules.breakToleranceMinutes === 0)
    rules.breakToleranceMinutes = null;
  return rules;
}
