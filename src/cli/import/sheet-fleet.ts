import type { FleetOptions } from '../../files/sheets/first-fleet.js';
import { readWeekdays } from '../../files/sheets/lists.js';
import { CellError, type CellReader } from '../../files/table/cells.js';
import { readClockTime } from '../../files/table/times.js';
import { UsageError, wholeNumberFlag } from '../command.js';

const text = { type: 'string' } as const;
export const FLEET_FLAGS = {
  ...{ depot: text, vehicles: text, weeks: text, weekdays: text },
  ...{ 'day-start': text, 'day-end': text, 'max-day': text, break: text },
};

export const FLEET_HELP = `  --depot LAT,LON      Absent: at the most central stop
  --vehicles N         Absent: enough for the work
  --weeks N            Of the cycle. Absent: the fewest that hold every frequency
  --weekdays DAYS      With runs, such as mon-thu. Absent: Monday to Friday, and any named
  --day-start HH:MM    Absent: 08:00
  --day-end HH:MM      Absent: 21:00
  --max-day MINUTES    Absent: 540
  --break MINUTES      Absent: none`;

type Flags = Partial<Record<keyof typeof FLEET_FLAGS, string>>;

/** Undefined if no flag speaks of it. */
export function fleetOf(flags: Flags): FleetOptions | undefined {
  const read = <Value>(flag: keyof Flags, reader: CellReader<Value>): Value | undefined => {
    try {
      return flags[flag] === undefined ? undefined : reader(flags[flag]);
    } catch (error) {
      throw error instanceof CellError ? new UsageError(`--${flag}: ${error.message}`) : error;
    }
  };
  const given = Object.entries({
    depot: read('depot', readDepot),
    vehicles: wholeNumberFlag('--vehicles', flags.vehicles, 1),
    weeks: wholeNumberFlag('--weeks', flags.weeks, 1),
    weekdays: read('weekdays', readWeekdays),
    dayStart: read('day-start', readClockTime),
    dayEnd: read('day-end', readClockTime),
    maxDayMinutes: wholeNumberFlag('--max-day', flags['max-day'], 1),
    breakMinutes: wholeNumberFlag('--break', flags.break, 0),
  } satisfies FleetOptions).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function readDepot(given: string): FleetOptions['depot'] {
  const [, latitude, longitude] = /^(-?\d+(?:\.\d+)?), ?(-?\d+(?:\.\d+)?)$/.exec(given) ?? [];
  if (!latitude) throw new CellError('give its latitude and longitude, such as 59.744,10.204.');
  return { latitude: Number(latitude), longitude: Number(longitude) };
}
