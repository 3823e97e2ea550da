import {
  checkOptions,
  OptionError,
  type TimetableOptions,
} from '../../files/open-timetable/reading/options.js';
import { dateReader } from '../../files/table/dates.js';
import { readClockTime } from '../../files/table/times.js';
import { UsageError, wholeNumberFlag } from '../common/command.js';
import { cellFlag, depotFlag } from '../common/flags.js';
import { flagOf } from '../common/refusals.js';
import type { TimetableFlags } from './flags.js';
import { coordinatesFlag, positionsFlag, tableOptionsOf } from '../io/upload.js';

export async function timetableOptionsOf(flags: TimetableFlags): Promise<TimetableOptions> {
  type TextFlag = Exclude<keyof TimetableFlags, 'depot' | 'map' | 'keep-weekdays'>;
  const whole = (flag: TextFlag): number | undefined =>
    wholeNumberFlag(`--${flag}`, flags[flag], 0);

  const options = {
    name: flags.name,
    depots: flags.depot?.map((text, index, { length }) =>
      depotFlag(text, length > 1 ? `Depot ${index + 1}` : undefined),
    ),
    extraVehicles: whole('extra-vehicles'),
    dayStart: cellFlag('--day-start', flags['day-start'], readClockTime),
    dayEnd: cellFlag('--day-end', flags['day-end'], readClockTime),
    maxDayMinutes: whole('max-day'),
    maxAverageDayMinutes: whole('max-average-day'),
    windowMinutes: whole('window'),
    keepWeekdays: flags['keep-weekdays'],
    periodMinutes: whole('period'),
    breakMinutes: whole('break'),
    breakToleranceMinutes: whole('break-tolerance'),
    everyWeeks: whole('every-weeks'),
    asOf: cellFlag('--as-of', flags['as-of'], dateReader()),
    coordinates: coordinatesFlag(flags.coordinates),
    positions: await positionsFlag(flags.positions),
    table: tableOptionsOf(flags),
  };
  try {
    checkOptions(options);
  } catch (error) {
    throw inFlags(error);
  }
  return options;
}

/** An `OptionError` in the words of the command line. Any other error stays as it is. */
export function inFlags(error: unknown): unknown {
  if (!(error instanceof OptionError)) return error;
  return new UsageError(
    error.faults.map(({ option, rule }) => `${flagOf(option)} ${rule.message}.`).join('\n'),
  );
}
