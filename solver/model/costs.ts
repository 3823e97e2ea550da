import { legCost } from '../files/costs.js';
import { type Instance, NONE } from './instance.js';

/** A day's stops between two places. */
export interface Way {
  from: number;
  to: number;
  lenders: ArrayLike<number>;
  /** How many of `lenders` count. Absent: all. */
  stopCount?: number;
}

/** Whether a plan's cost is anything but its elapsed time. */
export function isPriced({ vehicles, hotels }: Instance): boolean {
  return (
    vehicles.some(({ rates }) => rates.period !== 1 || rates.kilometre > 0 || rates.day > 0) ||
    hotels.some(({ cost }) => cost > 0)
  );
}

/** The cost of a day of this length, with the night that follows it. */
export function dayCost(
  instance: Instance,
  day: number,
  way: Way,
  length: number,
  hotel: number,
): number {
  const { rates } = instance.vehicles[instance.days[day].vehicle];
  const night = hotel === NONE ? 0 : instance.hotels[hotel].cost;
  const legs = rates.kilometre > 0 ? sumOverLegs(instance, way, rates) : 0;
  return rates.day + rates.period * length + legs + night;
}

/** 0 if the instance has no distances. */
export function metresOf(instance: Instance, way: Way): number {
  return sumOverLegs(instance, way, null);
}

/** Of the legs' costs at these rates or, with none, of their metres. */
function sumOverLegs(
  { distances, placeCount, lenders }: Instance,
  way: Way,
  rates: Instance['vehicles'][0]['rates'] | null,
): number {
  if (!distances) return 0;
  const stopCount = way.stopCount ?? way.lenders.length;
  let sum = 0;
  for (let position = 0, here = way.from; position <= stopCount; position++) {
    const next = position < stopCount ? lenders[way.lenders[position]].place : way.to;
    const metres = distances[here * placeCount + next];
    sum += rates ? legCost(rates, metres) : metres;
    here = next;
  }
  return sum;
}

/**
 * What a period is worth in a price on change: the vehicles' mean rate. Where time is free, a
 * period is taken to be worth a kilometre, so that the price still counts.
 */
export function periodWorth({ vehicles }: Instance): number {
  const mean = (rate: 'period' | 'kilometre'): number =>
    vehicles.reduce((sum, { rates }) => sum + rates[rate], 0) / vehicles.length;
  return mean('period') || mean('kilometre') || 1;
}
