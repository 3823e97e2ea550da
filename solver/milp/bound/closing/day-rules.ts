import { NONE, type Instance } from '../../../model/instance.js';
import type { DayClasses } from '../relaxation/day-classes.js';
import { setOf, type LenderSet } from './lender-set.js';

/** What the lenders' patterns ask of a day, when days are filled in order. */
export interface DayRule {
  /** Lenders with a pattern that begins here. */
  beginning: LenderSet;
  /** Later days, each with those of `beginning` that then go there too. */
  sequels: { day: number; lenders: LenderSet }[];
  /** Lenders with a pattern that began earlier and goes on here. */
  continuing: LenderSet;
  /** Lenders with no pattern that begins later. */
  expired: LenderSet;
  /** An earlier day that can swap routes with this one, or NONE. */
  twin: number;
  /** Lenders with no pattern that begins later, but on this day's twins. */
  expiredButForTwins: LenderSet;
}

export function dayRulesOf(instance: Instance, { classes, classOfDay }: DayClasses): DayRule[] {
  const { lenders, days } = instance;
  const lendersWith = (test: (pattern: number[]) => boolean): LenderSet =>
    setOf([...lenders.keys()].filter((lender) => lenders[lender].patterns.some(test)));
  const twinsOf = (day: number): number[] => {
    const dayClass = classes[classOfDay[day]];
    const standsAlone =
      days[day].startsAtDepot &&
      days[day].endsAtDepot &&
      dayClass.lenders.every(
        (lender) => lenders[lender].patterns[0].length + lenders[lender].alternates.length === 1,
      );
    return standsAlone ? dayClass.days : [];
  };

  return days.map((_, day) => {
    const twins = twinsOf(day);
    return {
      beginning: lendersWith((pattern) => pattern[0] === day),
      sequels: days
        .map((_, later) => ({
          day: later,
          lenders: lendersWith((pattern) => pattern[0] === day && pattern.includes(later, 1)),
        }))
        .filter((sequel) => sequel.lenders !== 0),
      continuing: lendersWith((pattern) => pattern.includes(day, 1)),
      expired: ~lendersWith((pattern) => pattern[0] > day),
      twin: twins.findLast((twin) => twin < day) ?? NONE,
      expiredButForTwins: ~lendersWith(([first]) => first > day && !twins.includes(first)),
    };
  });
}
