/** One vehicle's runs in one week. */
export interface WeekLayout {
  runs: { weekday: number; days: number }[];
  /** One bit for each weekday that it is out, from Monday up. */
  out: number;
  /** How many runs it has of one day, of two, and so on. */
  counts: number[];
}

/** Every way to lay runs on the working weekdays with no more than `most` of each length. */
export function weekLayouts(weekdays: number[], most: number[], from = 1): WeekLayout[] {
  if (from > 7) return [{ runs: [], out: 0, counts: most.map(() => 0) }];
  const layouts: WeekLayout[] = [];
  for (let days = 1; weekdays.includes(from + days - 1); days++) {
    for (const rest of weekLayouts(weekdays, most, from + days)) {
      if (rest.counts[days - 1] >= most[days - 1]) continue;
      layouts.push({
        runs: [{ weekday: from, days }, ...rest.runs],
        out: rest.out | (((1 << days) - 1) << (from - 1)),
        counts: rest.counts.with(days - 1, rest.counts[days - 1] + 1),
      });
    }
  }
  // Longer runs first, so that they fall early in the week, and on the same days in every week.
  return [
    ...layouts.sort((a, b) => b.runs[0].days - a.runs[0].days || a.out - b.out),
    ...weekLayouts(weekdays, most, from + 1),
  ];
}

export function daysIn(counts: number[]): number {
  return counts.reduce((total, runs, index) => total + runs * (index + 1), 0);
}

export function bitCount(bits: number): number {
  return bits === 0 ? 0 : (bits & 1) + bitCount(bits >> 1);
}
