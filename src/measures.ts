/** What stands beside a time. Each is absent where the problem has no distances, or no costs. */
export interface Measures {
  distanceMetres?: number;
  /** In hundredths of the currency. */
  cost?: number;
}

export const MEASURES = ['distanceMetres', 'cost'] as const;

/** Each measure that `amountOf` gives. */
export function measuresFrom(amountOf: (name: keyof Measures) => number | undefined): Measures {
  const amounts = MEASURES.map((name) => [name, amountOf(name)] as const);
  return Object.fromEntries(amounts.filter(([, amount]) => amount !== undefined));
}

/** A measure that any part lacks is left out, since a sum of the rest would mislead. */
export const sumOfMeasures = (parts: Measures[]): Measures =>
  measuresFrom((name) =>
    parts.every((part) => part[name] !== undefined)
      ? parts.reduce((sum, part) => sum + (part[name] ?? 0), 0)
      : undefined,
  );

/** Whole parts that add up to the whole, as near to the weights as can be. Equal if all weigh nothing. */
export function apportion(whole: number, weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let [weighed, given] = [0, 0];
  return weights.map((weight, index) => {
    weighed += weight;
    const due = Math.round(whole * (total > 0 ? weighed / total : (index + 1) / weights.length));
    const part = due - given;
    given = due;
    return part;
  });
}
