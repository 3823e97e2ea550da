import { columnOf, readDay, type DateRange, type Day } from '../../dates.js';
import { invalid, Refusal } from '../refusal.js';
import type { Archive } from './archive.js';
import { includes, runsDuring } from './calendar.js';
import type { DatedRun } from './dated.js';

export interface HolidayRun {
  holiday: string;
  run: DatedRun;
}

const MS_A_DAY = 86_400_000;

/**
 * The days of runs that now fall on a public holiday, cancelled ones too.
 * @param region Such as `NO` or `GB-SCT`. Absent: the country of the service's language.
 */
export async function runsOnHolidays(
  archive: Archive,
  range: DateRange,
  region?: string | null,
): Promise<HolidayRun[]> {
  const locale = new Intl.Locale(archive.service.locale).maximize();
  const holidays = await holidaysIn(region ?? locale.region ?? '', locale.language, range);
  return runsDuring(archive, range).flatMap((run) => {
    const holiday = includes(range, run.date) ? holidays.get(run.date) : undefined;
    return holiday === undefined ? [] : [{ holiday, run }];
  });
}

async function holidaysIn(
  region: string,
  language: string,
  { from, to }: DateRange,
): Promise<Map<Day, string>> {
  // It holds the rules of every country, so it loads only when someone asks.
  const { default: Holidays } = await import('date-holidays');
  const calendar = new Holidays();
  const [country, ...parts] = region.toUpperCase().split('-');
  const state = parts.join('-');
  const isKnown =
    Object.hasOwn(calendar.getCountries(), country) &&
    (state === '' || Object.hasOwn({ ...calendar.getStates(country) }, state));
  if (!isKnown) {
    const rule = 'must be a country with known holidays, such as "NO", or a part, such as "GB-SCT"';
    throw new Refusal([invalid('region', rule, region)]);
  }
  calendar.init(state ? { country, state } : { country }, { types: ['public'] });

  const names = new Map<Day, string>();
  const [firstYear, lastYear] = [from, to].map((day) => columnOf(day).getUTCFullYear());
  // A holiday of several days may begin in the year before.
  for (let year = firstYear - 1; year <= lastYear; year++) {
    // The library files Bokmål under "no".
    for (const holiday of calendar.getHolidays(year, language === 'nb' ? 'no' : language)) {
      const first = readDay(holiday.date.slice(0, 10));
      if (first === undefined) continue;
      const days = Math.round((holiday.end.getTime() - holiday.start.getTime()) / MS_A_DAY);
      for (let day = first; day < first + Math.max(1, days); day++) names.set(day, holiday.name);
    }
  }
  return names;
}
