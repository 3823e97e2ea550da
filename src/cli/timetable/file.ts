import { basename } from 'node:path';
import { checkPlan, type Plan, type Problem, type SolvedPlan } from '../../../solver/index.js';
import { todayIn } from '../../dates.js';
import { listedPlan, timeBaseline } from '../../files/open-timetable/baseline.js';
import { convertTimetable, type ConvertedTimetable } from '../../files/open-timetable/convert.js';
import { findTimetable } from '../../files/open-timetable/reading/find-columns.js';
import { savingOf } from '../../files/open-timetable/saving.js';
import type { Sheet } from '../../files/table/sheet.js';
import type { Measured } from '../../travel/measured.js';
import { localTimeZone } from '../../travel/time-zone.js';
import { failureIn } from '../io/upload.js';
import type { TimetableFlags } from './flags.js';
import { inFlags, timetableOptionsOf } from './options.js';
import { noteLines, remedyLines, savingLines } from './report.js';

/** A matrix of more would outgrow Node's memory, and the longest text that it can print. */
const MAX_PLACES = 8000;
const CASES_SHOWN = 3;

export interface TimetableFile extends ConvertedTimetable {
  /** For standard error, with the first few cases of each warning. */
  notes: string[];
  baseline: () => SolvedPlan;
  /** The days and times that lenders know. */
  listed: () => Plan;
  savingLines: (plan: Plan) => string[];
  /** The same timetable, with these times between its problem's places. */
  on: (measured: Measured) => TimetableFile;
}

/** @param earlier A problem whose keys the same stops keep. */
export async function readTimetable(
  path: string,
  sheets: Sheet[],
  flags: TimetableFlags,
  earlier?: Problem,
): Promise<TimetableFile> {
  const options = await timetableOptionsOf(flags);
  // A file names no time zone, so this machine's stands in.
  const timeZone = localTimeZone();
  const stops = new Set(earlier?.lenders.map(({ place }) => place));
  const setting = {
    today: todayIn(timeZone ?? 'UTC'),
    timeZone,
    knownPlaces: earlier?.places.filter(({ id }) => stops.has(id)),
    maxPlaces: MAX_PLACES,
  };
  const convert = (measured?: Measured): TimetableFile => {
    try {
      const table = findTimetable(sheets, options.table);
      return {
        ...reportOf(convertTimetable(table, basename(path), options, { ...setting, measured })),
        on: convert,
      };
    } catch (error) {
      return failureIn(path)(inFlags(error));
    }
  };
  return convert();
}

function reportOf(converted: ConvertedTimetable): Omit<TimetableFile, 'on'> {
  const { problem, today } = converted;
  return {
    ...converted,
    notes: noteLines(converted, CASES_SHOWN),
    baseline: () => timeBaseline(problem, today).plan,
    listed: () => listedPlan(problem, today.days),
    savingLines: (plan) => {
      const saving = savingOf(problem, plan, today);
      return [
        ...savingLines(saving),
        ...(checkPlan(problem, plan).length > 0 ? remedyLines(converted) : []),
      ];
    },
  };
}
