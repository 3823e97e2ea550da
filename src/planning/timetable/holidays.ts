import type Holidays from 'date-holidays';
import { columnOf, readDay, type DateRange, type Day } from '../../dates.js';
import type { Service } from '../../db/generated/client.js';
import type { Check } from '../checks.js';
import { invalid, refuseIfAny } from '../refusal.js';
import type { Archive } from './archive.js';
import { includes, runsDuring } from './calendar.js';
import type { DatedRun } from './dated.js';
import { timetableReasons } from './reasons.js';

export interface Holiday {
  date: Day;
  name: string;
}

export interface HolidayRun {
  holiday: string;
  run: DatedRun;
}

export interface HolidayRegion {
  code: string;
  name: string;
}

const MS_A_DAY = 86_400_000;

/** The library gives the United Kingdom as a whole no August bank holiday, so England stands in. */
const USUAL_PARTS: Record<string, string> = { GB: 'ENG' };

/** It holds the rules of every country, so it loads only when someone asks. */
const newCalendar = async (): Promise<Holidays> => new (await import('date-holidays')).default();

/** The countries, or with `country` its parts. Their names are in their own language. */
export async function holidayRegions(country?: string | null): Promise<HolidayRegion[]> {
  const calendar = await newCalendar();
  const countries = calendar.getCountries();
  if (!country) return Object.entries(countries).map(([code, name]) => ({ code, name }));
  const parts = Object.hasOwn(countries, country) ? calendar.getStates(country) : {};
  return Object.entries({ ...parts }).map(([part, name]) => ({ code: `${country}-${part}`, name }));
}

export async function regionCheck(field: string, region: string): Promise<Check> {
  const code = region.toUpperCase();
  const known = await holidayRegions(code.includes('-') ? code.split('-')[0] : null);
  return (
    !known.some((one) => one.code === code) &&
    invalid(field, timetableReasons.UNKNOWN_HOLIDAY_REGION(), region)
  );
}

/** The one that it has chosen; else the country that its locale names; else that of its time zone. */
export async function holidayRegionOf(service: Service): Promise<string> {
  const locale = new Intl.Locale(service.locale);
  const likely = locale.maximize().region ?? '';
  const region =
    service.holidayRegion ?? locale.region ?? (await countryOfZone(service.timeZone, likely));
  return Object.hasOwn(USUAL_PARTS, region) ? `${region}-${USUAL_PARTS[region]}` : region;
}

/** @param likely It is preferred, and is also the answer for a zone that no country has. */
async function countryOfZone(timeZone: string, likely: string): Promise<string> {
  const calendar = await newCalendar();
  const countries = Object.keys(calendar.getCountries());
  const hasZone = (country: string): boolean => {
    calendar.init(country);
    return calendar.getTimezones().includes(timeZone);
  };
  return [...countries.filter((one) => one === likely), ...countries].find(hasZone) ?? likely;
}

/**
 * The days of runs that now fall on a holiday, cancelled ones too.
 * @param region Absent: the service's.
 */
export async function runsOnHolidays(
  archive: Archive,
  range: DateRange,
  region?: string | null,
): Promise<HolidayRun[]> {
  const holidays = await holidaysIn(archive.service, range, region);
  const names = new Map(holidays.map(({ date, name }) => [date, name]));
  return runsDuring(archive, range).flatMap((run) => {
    const holiday = names.get(run.date);
    return holiday === undefined ? [] : [{ holiday, run }];
  });
}

/** Public holidays, and days on which banks close, such as Christmas Eve in Norway. By date. */
export async function holidaysIn(
  service: Service,
  range: DateRange,
  region?: string | null,
): Promise<Holiday[]> {
  const holidayRegion = region?.toUpperCase() ?? service.holidayRegion;
  const code = await holidayRegionOf({ ...service, holidayRegion });
  refuseIfAny([await regionCheck('region', code)]);
  const [country, ...parts] = code.split('-');
  const calendar = await newCalendar();
  calendar.init(parts.length > 0 ? { country, state: parts.join('-') } : { country }, {
    types: ['public', 'bank'],
  });

  const { language } = new Intl.Locale(service.locale);
  const names = new Map<Day, Set<string>>();
  const [firstYear, lastYear] = [range.from, range.to].map((day) => columnOf(day).getUTCFullYear());
  // A holiday of several days may begin in the year before.
  for (let year = firstYear - 1; year <= lastYear; year++) {
    // The library files Bokmål under "no".
    for (const holiday of calendar.getHolidays(year, language === 'nb' ? 'no' : language)) {
      const first = readDay(holiday.date.slice(0, 10));
      if (first === undefined) continue;
      const days = Math.round((holiday.end.getTime() - holiday.start.getTime()) / MS_A_DAY);
      for (let day = first; day < first + Math.max(1, days); day++) {
        names.set(day, new Set(names.get(day)).add(holiday.name));
      }
    }
  }
  return [...names]
    .map(([date, own]) => ({ date, name: [...own].join(', ') }))
    .filter(({ date }) => includes(range, date))
    .sort((one, other) => one.date - other.date);
}
