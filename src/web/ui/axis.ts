interface Axis {
  ticks: number[];
  at: (value: number) => number;
}

/** From zero, or below it, in steps of 1, 2 or 5 times a power of ten. */
export function axisOf(values: number[], from: number, to: number): Axis {
  const [least, most] = [Math.min(0, ...values), Math.max(1, ...values)];
  const power = Math.max(1, 10 ** Math.floor(Math.log10((most - least) / 5)));
  const step = power * ([1, 2, 5].find((times) => (most - least) / (times * power) <= 5) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    at: (value) => from + ((to - from) * (value / step - first)) / (last - first),
  };
}
