import { basename } from 'node:path';
import { parseProblem, type Problem } from '../../../solver/index.js';
import { UsageError } from '../common/command.js';
import { parseJsonFile, readBytes } from '../io/input-file.js';
import type { TimetableFile } from '../timetable/file.js';
import { PROBLEM_FILE_FLAGS, type TimetableFlags } from '../timetable/flags.js';

export interface ProblemFile {
  problem: Problem;
  /** If that is what the file was. */
  timetable?: TimetableFile;
}

/** Reads a problem file, a workbook or a timetable. Each reader loads only for its own kind. */
export async function readProblemFile(path: string, flags: TimetableFlags): Promise<ProblemFile> {
  const bytes = await readBytes(path);
  if (isJson(path, bytes)) {
    refuseTimetableFlags(flags, 'a problem file');
    return { problem: await parseJsonFile(path, bytes, parseProblem) };
  }
  const [{ readSheets }, { isWorkbook }, { failureIn }] = await Promise.all([
    import('../../files/table/read.js'),
    import('../../files/sheets/read-workbook.js'),
    import('../io/upload.js'),
  ]);
  const upload = { name: basename(path), bytes };
  const sheets = await readSheets(upload).catch(failureIn(path));
  if (isWorkbook(sheets)) {
    refuseTimetableFlags(flags, 'a workbook');
    const { problemOfWorkbook } = await import('../../planning/importing/sheets/workbook.js');
    return { problem: await problemOfWorkbook(upload).catch(failureIn(path)) };
  }
  const earlier = flags['keys-from'] ? await readProblemFile(flags['keys-from'], {}) : undefined;
  const { readTimetable } = await import('../timetable/file.js');
  const timetable = readTimetable(path, sheets, flags, earlier?.problem);
  return { problem: timetable.problem, timetable };
}

function refuseTimetableFlags(flags: TimetableFlags, kind: string): void {
  const stray = Object.keys(PROBLEM_FILE_FLAGS).find((flag) => flag in flags);
  if (stray) throw new UsageError(`--${stray} is for a timetable, and ${kind} has its own rules.`);
}

/** By its name or its first character, since a pipe has no name to go by. */
function isJson(path: string, bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 1000).replace(/[^!-~]/g, '');
  return /\.json$/i.test(path) || start.startsWith('{');
}
