import { byText, groupBy } from '../../lists.js';
import { keyMaker } from '../keys.js';
import type { Visit } from './visits.js';

/** Visits to a stop that are evenly spaced and otherwise alike, as those of one lender must be. */
export interface Series {
  key: string;
  everyWeeks: number;
  visits: Visit[];
  /** Whether its stop has other series. */
  sharesStop: boolean;
}

/** A stop's first series has the key of its place, so that a second one changes nothing for it. */
export function seriesOf(visits: Visit[], weeks: number): Series[] {
  const stops = groupBy(visits, ({ place }) => place.id).sort(([one], [other]) =>
    byText(one.place.id, other.place.id),
  );
  const newKey = keyMaker(stops.map(([{ place }]) => place.id));
  return stops.flatMap((own) => {
    const alike = groupBy(own, ({ vehicle, weekday, row, minutes }) =>
      [vehicle, weekday, row.arrival, minutes, row.type].join(' '),
    );
    const all = alike.flatMap((group) => evenlySpaced(group, weeks)).sort(byRank);
    return all.map((series, rank) => {
      const { id } = series[0].place;
      return {
        key: rank === 0 ? id : newKey(`${id}_${rank + 1}`),
        everyWeeks: weeks / series.length,
        visits: series,
        sharesStop: all.length > 1,
      };
    });
  });
}

/** Weeks 1, 2 and 3 of four are weeks 1 and 3, and week 2. */
function evenlySpaced(visits: Visit[], weeks: number): Visit[][] {
  const found: Visit[][] = [];
  let left = visits;
  for (let step = 1; left.length > 0; step++) {
    if (weeks % step !== 0) continue;
    const groups = groupBy(left, ({ week }) => String(week % step));
    found.push(...groups.filter(({ length }) => length === weeks / step));
    left = groups.filter(({ length }) => length < weeks / step).flat();
  }
  return found;
}

/** Weeks come late, because next year's file may count them from another one. */
const byRank = ([one]: Visit[], [other]: Visit[]): number =>
  byText(other.row.type, one.row.type) ||
  one.weekday - other.weekday ||
  one.row.arrival - other.row.arrival ||
  one.week - other.week;
