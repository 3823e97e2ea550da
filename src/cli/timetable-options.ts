import {
  checkOptions,
  OptionError,
  type DepotOption,
  type TimetableOptions,
} from '../files/open-timetable/options.js';
import { CellError, type CellReader } from '../files/table/cells.js';
import { dateReader } from '../files/table/dates.js';
import { readClockTime } from '../files/table/times.js';
import { UsageError, wholeNumberFlag } from './command.js';
import type { TimetableFlags } from './timetable-flags.js';
import { coordinatesFlag, tableOptionsOf } from './upload.js';

export function timetableOptionsOf(flags: TimetableFlags): TimetableOptions {
  type TextFlag = Exclude<keyof TimetableFlags, 'depot' | 'map' | 'keep-weekdays'>;
  const whole = (flag: TextFlag): number | undefined =>
    wholeNumberFlag(`--${flag}`, flags[flag], 0);
  const cell = (flag: TextFlag, read: CellReader<number>): number | undefined => {
    try {
      return flags[flag] === undefined ? undefined : read(flags[flag]);
    } catch (error) {
      throw error instanceof CellError ? new UsageError(`--${flag}: ${error.message}`) : error;
    }
  };
  const options = {
    name: flags.name,
    depots: flags.depot?.map(depotOf),
    dayStart: cell('day-start', readClockTime),
    dayEnd: cell('day-end', readClockTime),
    maxDayMinutes: whole('max-day'),
    maxAverageDayMinutes: whole('max-average-day'),
    windowMinutes: whole('window'),
    keepWeekdays: flags['keep-weekdays'],
    periodMinutes: whole('period'),
    breakMinutes: whole('break'),
    breakToleranceMinutes: whole('break-tolerance'),
    everyWeeks: whole('every-weeks'),
    asOf: cell('as-of', dateReader()),
    coordinates: coordinatesFlag(flags.coordinates),
    table: tableOptionsOf(flags),
  };
  try {
    checkOptions(options);
  } catch (error) {
    throw inFlags(error);
  }
  return options;
}

function depotOf(text: string, index: number, all: string[]): DepotOption {
  const [latitude, longitude, name, ...vehicles] = text.split(',').map((part) => part.trim());
  const isAngle = (part = ''): boolean => /^-?\d+(\.\d+)?$/.test(part);
  // A number for a name betrays decimal commas.
  if (!isAngle(latitude) || !isAngle(longitude) || isAngle(name)) {
    throw new UsageError(`--depot takes LAT,LON such as 59.744,10.204,Drammen, not "${text}".`);
  }
  return {
    name: name || (all.length > 1 ? `Depot ${index + 1}` : 'Depot'),
    latitude: Number(latitude),
    longitude: Number(longitude),
    vehicles,
  };
}

/** `maxDayMinutes` is `--max-day`. */
export const flagOf = (option: string): string =>
  `--${option
    .replace(/Minutes$|(?<=^depot)s$/, '')
    .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** An `OptionError` in the words of the command line. Any other error stays as it is. */
export function inFlags(error: unknown): unknown {
  if (!(error instanceof OptionError)) return error;
  return new UsageError(
    error.faults.map(({ option, rule }) => `${flagOf(option)} ${rule}`).join('\n'),
  );
}
