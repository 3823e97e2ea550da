import type { Costs, Problem, Vehicle } from './problem.js';

export type Rates = Required<Costs>;

/** Without costs, a plan's cost is its elapsed time, and is not stated. */
export function hasCosts({ vehicles, hotels = [], maxCost }: Problem): boolean {
  return (
    maxCost !== undefined ||
    vehicles.some(({ costs }) => costs !== undefined) ||
    hotels.some(({ cost }) => cost !== undefined)
  );
}

export function ratesOf(vehicle: Vehicle | undefined): Rates {
  const { period = 1, kilometre = 0, day = 0 } = vehicle?.costs ?? {};
  return { period, kilometre, day };
}

/** Each leg is rounded by itself, so that a day's cost is a sum over its legs. */
export function legCost({ kilometre }: Rates, metres: number): number {
  return Math.round((metres * kilometre) / 1000);
}

/** Such as `44 794.56 NOK`. With no currency it is the number as the file has it. */
export function moneyText(currency: string | undefined, hundredths: number): string {
  if (currency === undefined) return String(hundredths);
  const amount = (hundredths / 100).toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ' ');
  return `${amount} ${currency}`;
}
