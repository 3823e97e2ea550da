import { readWeekdays } from '../../files/document/list-fields.js';
import type { FleetOptions } from '../../files/sheets/first-fleet.js';
import { readClockTime } from '../../files/table/times.js';
import { UsageError, wholeNumberFlag } from '../common/command.js';
import { cellFlag, depotFlag } from '../common/flags.js';

const text = { type: 'string' } as const;
export const FLEET_FLAGS = {
  ...{ depot: text, vehicles: text, weeks: text, weekdays: text },
  ...{ 'day-start': text, 'day-end': text, 'max-day': text, break: text },
};

export const FLEET_HELP = `  --depot LAT,LON[,NAME]
                       Default: at the most central stop
  --vehicles N         Default: enough for the work
  --weeks N            Of the cycle. Default: the fewest that hold every frequency
  --weekdays DAYS      With runs, such as mon-thu. Default: Monday to Friday, and any named
  --day-start TIME     Default: 08:00
  --day-end TIME       Default: 21:00
  --max-day MINUTES    Default: 540
  --break MINUTES      Default: none`;

type Flags = Partial<Record<keyof typeof FLEET_FLAGS, string>>;

/** Undefined if no flag speaks of it. */
export function fleetOf(flags: Flags): FleetOptions | undefined {
  const given = Object.entries({
    depot: flags.depot === undefined ? undefined : depotOf(flags.depot),
    vehicles: wholeNumberFlag('--vehicles', flags.vehicles, 1),
    weeks: wholeNumberFlag('--weeks', flags.weeks, 1),
    weekdays: cellFlag('--weekdays', flags.weekdays, readWeekdays),
    dayStart: cellFlag('--day-start', flags['day-start'], readClockTime),
    dayEnd: cellFlag('--day-end', flags['day-end'], readClockTime),
    maxDayMinutes: wholeNumberFlag('--max-day', flags['max-day'], 1),
    breakMinutes: wholeNumberFlag('--break', flags.break, 0),
  } satisfies FleetOptions).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function depotOf(text: string): FleetOptions['depot'] {
  const { vehicles, ...depot } = depotFlag(text);
  if (vehicles.length === 0) return depot;
  throw new UsageError('--depot takes LAT,LON[,NAME] here, since the sheet has no vehicles.');
}
