import { FileError, type FileFault } from '../../files/table/fault.js';
import { readSheets } from '../../files/table/read.js';
import { readMatrixFile } from '../../files/travel/matrix.js';
import { readRoadFile } from '../../files/travel/roads.js';
import { proposeImport } from '../importing/sheets/propose.js';
import { templateOf, workbookOf } from '../importing/sheets/workbook.js';
import { reworkTravel } from '../travel/rework.js';

/** Each takes and gives plain data, and may throw a `FileError`. */
const FILE_TASKS = {
  proposeImport,
  readMatrixFile,
  readRoadFile,
  readSheets,
  reworkTravel,
  templateOf,
  workbookOf,
};

export type FileTasks = typeof FILE_TASKS;

export type FileReply = { result: unknown } | { faults: FileFault[] };

interface Request {
  task: keyof FileTasks;
  args: unknown[];
}

export default async function perform({ task, args }: Request): Promise<FileReply> {
  try {
    return { result: await (FILE_TASKS[task] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof FileError) return { faults: error.faults };
    throw error;
  }
}
