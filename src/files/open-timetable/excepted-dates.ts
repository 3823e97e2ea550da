import { weekdayOf } from '../../dates.js';
import { byText, groupBy } from '../../lists.js';
import type { ExceptedDate } from './baseline.js';
import type { Series } from './series.js';

/** In the order of their dates. A range gives only the days of the week that its row has. */
export function exceptedDatesOf(series: Series[]): ExceptedDate[] {
  const visits = series.flatMap(({ key, visits: own }) => own.map((visit) => ({ key, ...visit })));
  const pairs = groupBy(visits, ({ row }) => String(row.number)).flatMap((own) =>
    own[0].row.exceptions.flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, offset) => from + offset).flatMap((date) => {
        const due = own.filter(({ weekday }) => weekday === weekdayOf(date));
        return (due.length === 0 && from === to ? own : due).map(({ key }) => ({ date, key }));
      }),
    ),
  );
  return groupBy(pairs, ({ date }) => String(date))
    .map((own) => ({
      date: own[0].date,
      lenderKeys: [...new Set(own.map(({ key }) => key))].sort(byText),
    }))
    .sort((one, other) => one.date - other.date);
}
