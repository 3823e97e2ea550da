import { isPriced } from '../../model/costs.js';
import { hasTravelDays, type Instance } from '../../model/instance.js';

/** Past this, HiGHS's tolerances could hide a difference of one hundredth. */
const MOST_EXACT_COST = 1e9;
/** With less time than this × lenders², column generation would not beat the simple bound. */
const LEAST_SECONDS_PER_PAIR = 5e-5;
/** Above this, a proof takes hundreds of megabytes and longer than a solve has. */
const MAX_WINDOWS = 1000;

/** What the arc model cannot express in an instance, or undefined if it can express it all. */
export function beyondArcModel(instance: Instance): string | undefined {
  if (hasTravelDays(instance)) return 'days with no stop';
  const { vehicles, hotels, dayLength } = instance;
  const costs = vehicles.map(
    ({ rates }) => rates.day + rates.period * dayLength + 100 * rates.kilometre,
  );
  const isTooDear = Math.max(0, ...costs, ...hotels.map(({ cost }) => cost)) > MOST_EXACT_COST;
  return isTooDear ? 'costs this large' : undefined;
}

/** The same for column generation, which may leave out a rule but not a way to drive. */
export function beyondColumnGeneration(instance: Instance): string | undefined {
  return hasTravelDays(instance) ? 'days with no stop' : undefined;
}

/** Whether column generation is likely to prove anything in the time. */
export function isWorthGenerating({ lenders }: Instance, seconds: number): boolean {
  const windowCount = lenders.reduce((count, { windows }) => count + windows.length, 0);
  return windowCount <= MAX_WINDOWS && seconds > LEAST_SECONDS_PER_PAIR * lenders.length ** 2;
}

/** Whether the search of all days within a gap applies. It knows only R1 to R12, and only time. */
export function suitsFullSearch(instance: Instance): boolean {
  const { break: rule, vehicles, days, lenders, groups, maxCost, dayLength } = instance;
  return (
    !isPriced(instance) &&
    !hasTravelDays(instance) &&
    maxCost === Infinity &&
    groups.length === 0 &&
    (!rule || (!rule.window && rule.ifLongerThan < 0)) &&
    vehicles.every(({ weekRoom, maxDistance }) => !weekRoom && maxDistance === Infinity) &&
    days.every(
      ({ opens, closes, maxDay, vehicle }) =>
        opens === 0 && closes === dayLength && maxDay === vehicles[vehicle].maxDay,
    ) &&
    lenders.every(({ weekdayWindows, apart }) => !weekdayWindows && apart.length === 0)
  );
}
