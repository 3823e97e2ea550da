import { periodsOf } from '../../clock.js';
import { timeBaseline } from '../../files/open-timetable/baseline.js';
import { convertTimetable, type ConvertedTimetable } from '../../files/open-timetable/convert.js';
import { findTimetable } from '../../files/open-timetable/reading/find-columns.js';
import {
  OptionError,
  type Setting,
  type TimetableOptions,
} from '../../files/open-timetable/reading/options.js';
import { FileError } from '../../files/table/fault.js';
import { readSheets } from '../../files/formats/read.js';
import type { Upload } from '../../files/table/sheet.js';
import type { FoundColumn } from '../../files/table/table.js';
import { userErrorsOf } from '../file-faults.js';
import type { UserError } from '../refusal.js';

export interface ReadTimetable extends ConvertedTimetable {
  retimedMinutes: number;
  baselineIsValid: boolean;
}

export interface TimetableReading {
  /** Also after most errors, so that a mapping can be offered. */
  columns: FoundColumn[];
  userErrors: UserError[];
  /** Absent after an error. */
  timetable?: ReadTimetable;
}

/** Runs on a thread, so its errors are returned as data. */
export async function readTimetableFile(
  upload: Upload,
  options: TimetableOptions,
  setting: Setting,
): Promise<TimetableReading> {
  let columns: FoundColumn[] = [];
  try {
    const table = findTimetable(await readSheets(upload), options.table);
    columns = table.columns;
    const converted = convertTimetable(table, upload.name, options, setting);
    const { elapsed, status } = timeBaseline(converted.problem, converted.today).plan;
    const retimedMinutes = elapsed * periodsOf(converted.problem.clock).periodMinutes;
    const timetable = { ...converted, retimedMinutes, baselineIsValid: status !== 'invalid' };
    return { columns, userErrors: [], timetable };
  } catch (error) {
    if (error instanceof FileError) return { columns, userErrors: userErrorsOf(error.faults) };
    if (!(error instanceof OptionError)) throw error;
    const userErrors = error.faults.map(({ option, rule }): UserError => ({
      code: 'INVALID',
      ...rule,
      message: `${option} ${rule.message}.`,
      field: [option],
    }));
    return { columns, userErrors };
  }
}
