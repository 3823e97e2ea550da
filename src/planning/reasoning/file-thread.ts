import { FileError } from '../../files/table/fault.js';
import { readMatrixFile } from '../../files/travel/matrix.js';
import { readRoadFile } from '../../files/travel/roads.js';
import { readTimetableFile } from '../importing/read-timetable.js';
import { proposeImport } from '../importing/sheets/propose.js';
import { templateOf, workbookOf } from '../importing/sheets/workbook.js';
import { reworkTravel } from '../travel/rework.js';
import { performerOf } from './tasks.js';

/** Each takes and gives plain data, and may throw a `FileError`. */
const FILE_TASKS = {
  proposeImport,
  readMatrixFile,
  readRoadFile,
  readTimetableFile,
  reworkTravel,
  templateOf,
  workbookOf,
};

export type FileTasks = typeof FILE_TASKS;

export default performerOf(FILE_TASKS, FileError);
