import { basename } from 'node:path';
import { parseProblem, type Problem } from '../../solver/index.js';
import { UsageError } from './command.js';
import { parseJsonFile, readBytes } from './input-file.js';
import type { TimetableFile } from './timetable-file.js';
import { PROBLEM_FILE_FLAGS, type TimetableFlags } from './timetable-flags.js';

export interface ProblemFile {
  problem: Problem;
  /** If that is what the file was. */
  timetable?: TimetableFile;
}

/** Reads a problem file, or a timetable as one. The readers of tables load only for a table. */
export async function readProblemFile(path: string, flags: TimetableFlags): Promise<ProblemFile> {
  const bytes = await readBytes(path);
  if (isJson(path, bytes)) {
    const stray = Object.keys(PROBLEM_FILE_FLAGS).find((flag) => flag in flags);
    if (stray)
      throw new UsageError(`--${stray} is for a timetable, and a problem file has its own rules.`);
    return { problem: await parseJsonFile(path, bytes, parseProblem) };
  }
  const earlier = flags['keys-from'] ? await readProblemFile(flags['keys-from'], {}) : undefined;
  const { readTimetable } = await import('./timetable-file.js');
  const timetable = await readTimetable(
    path,
    { name: basename(path), bytes },
    flags,
    earlier?.problem,
  );
  return { problem: timetable.problem, timetable };
}

/** By its name or its first character, since a pipe has no name to go by. */
function isJson(path: string, bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 1000).replace(/[^!-~]/g, '');
  return /\.json$/i.test(path) || start.startsWith('{');
}
