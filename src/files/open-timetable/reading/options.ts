import type { Place } from '../../../../solver/index.js';
import type { Day } from '../../../dates.js';
import { commonReasons, type Reason } from '../../../reasons.js';
import { textFault, textReasons } from '../../../text-rule.js';
import type { Measured } from '../../../travel/measured.js';
import type { CoordinateSystem, GivenPosition } from '../../table/positions.js';
import { tableReasons } from '../../table/reasons.js';
import type { TableOptions } from '../../table/table.js';
import { readingReasons } from './reasons.js';

export interface DepotOption {
  name: string;
  latitude: number;
  longitude: number;
  /** As the `mobile` column names them. A vehicle that no depot names goes to the nearest. */
  vehicles?: string[];
}

/** What a timetable does not say. Times are minutes from midnight. See docs/timetables.md. */
export interface TimetableOptions {
  name?: string;
  depots?: DepotOption[];
  extraVehicles?: number;
  dayStart?: number;
  dayEnd?: number;
  maxDayMinutes?: number;
  maxAverageDayMinutes?: number;
  windowMinutes?: number;
  keepWeekdays?: boolean;
  periodMinutes?: number;
  /** 0: days have no break. */
  breakMinutes?: number;
  breakToleranceMinutes?: number;
  everyWeeks?: number;
  asOf?: Day;
  table?: TableOptions;
  coordinates?: CoordinateSystem;
  positions?: GivenPosition[];
}

/** What the caller knows, and no user gives. */
export interface Setting {
  today: Day;
  timeZone?: string;
  /** Those of an earlier import, whose keys the same stops keep. */
  knownPlaces?: Place[];
  maxPlaces: number;
  /** Between the places of the same conversion without it. Absent: travel is estimated. */
  measured?: Measured;
}

/** Weekly stops tie this many days together, which is as much as the solver times quickly. */
export const MAX_CYCLE_WEEKS = 24;
const MAX_DEPOTS = 100;
const DAY = 24 * 60;

const RANGES = {
  extraVehicles: [0, 20],
  maxDayMinutes: [30, DAY],
  maxAverageDayMinutes: [30, DAY],
  windowMinutes: [0, DAY],
  breakMinutes: [0, 240],
  breakToleranceMinutes: [0, DAY],
  everyWeeks: [1, MAX_CYCLE_WEEKS],
} as const;

export interface OptionFault {
  option: keyof TimetableOptions;
  /** Follows the option's name, which the API and the command line spell differently. */
  rule: Reason;
}

export class OptionError extends Error {
  constructor(readonly faults: OptionFault[]) {
    super(faults.map(({ option, rule }) => `${option} ${rule.message}.`).join('\n'));
  }
}

/** @throws OptionError */
export function checkOptions(options: TimetableOptions): void {
  const faults = [...optionFaults(options)];
  if (faults.length > 0) throw new OptionError(faults);
}

function* optionFaults(options: TimetableOptions): Generator<OptionFault> {
  for (const option of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
    const [value, [least, most]] = [options[option], RANGES[option]];
    if (value === undefined || (value >= least && value <= most)) continue;
    yield { option, rule: readingReasons.OPTION_RANGE({ least, most, value }) };
  }
  const { periodMinutes = 1, dayStart = 0, dayEnd = DAY, depots = [] } = options;
  if (periodMinutes < 1 || 30 % periodMinutes !== 0) {
    const rule = readingReasons.OPTION_PERIOD({ value: periodMinutes });
    yield { option: 'periodMinutes', rule };
  }
  if (dayEnd < dayStart + 60) {
    const option = options.dayEnd === undefined ? 'dayStart' : 'dayEnd';
    yield { option, rule: readingReasons.OPTION_SHORT_DAY() };
  }
  if (options.name !== undefined) yield* nameFaults('name', options.name);
  if (depots.length > MAX_DEPOTS)
    yield { option: 'depots', rule: commonReasons.TOO_GREAT({ most: MAX_DEPOTS }) };
  for (const { name, latitude, longitude } of depots.slice(0, MAX_DEPOTS)) {
    yield* nameFaults('depots', name);
    yield* pointFaults('depots', name, latitude, longitude);
  }
  for (const { stop, latitude, longitude } of options.positions ?? []) {
    yield* pointFaults('positions', stop, latitude, longitude);
  }
}

function* pointFaults(
  option: OptionFault['option'],
  name: string,
  lat: number,
  lon: number,
): Generator<OptionFault> {
  if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return;
  yield { option, rule: readingReasons.OPTION_POINT({ name }) };
}

function* nameFaults(option: OptionFault['option'], name: string): Generator<OptionFault> {
  const rule = name.trim() === '' ? textReasons.BLANK() : textFault(name);
  if (rule)
    yield { option, rule: option === 'name' ? rule : tableReasons.NAME_BREAKS_RULE({ rule }) };
}
