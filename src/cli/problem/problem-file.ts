import { basename } from 'node:path';
import { parseProblem, type Problem } from '../../../solver/index.js';
import { isMapJson } from '../../files/formats/map-json.js';
import { withMeasured } from '../../travel/measured.js';
import { UsageError } from '../common/command.js';
import { parseJsonFile, readBytes } from '../io/input-file.js';
import type { TimetableFile } from '../timetable/file.js';
import { MAP_FLAGS, PROBLEM_FILE_FLAGS, type TimetableFlags } from '../timetable/flags.js';

export interface ProblemFile {
  problem: Problem;
  /** If that is what the file was. */
  timetable?: TimetableFile;
  /** What was assumed, if it was a list of stops. */
  notes?: string[];
}

const FOR_ANY_SHEET = 'name depot coordinates positions sheet header-row map date-order'.split(' ');

/** The problem in a file, on the roads of a map if the flags name one. */
export async function readProblemFile(path: string, flags: TimetableFlags): Promise<ProblemFile> {
  const stray = Object.keys(MAP_FLAGS).find((flag) => flag in flags);
  if (flags.osm === undefined && stray) throw new UsageError(`--${stray} needs --osm.`);
  if (flags.osm === undefined) return readAnyKind(path, flags);
  const map = await (await import('./map.js')).openGivenMap(flags.osm, flags);
  const file = await readAnyKind(path, flags).catch(map.suggestPositions);
  const measured = await map.measure(file.problem.places);
  // A timetable's limits follow from its travel times, so it is converted again.
  const timetable = file.timetable?.on(measured);
  return {
    ...file,
    timetable,
    problem: timetable?.problem ?? withMeasured(file.problem, measured),
  };
}

/** Reads a problem file, a workbook, a timetable or a list of stops. Each reader loads only for its own kind. */
async function readAnyKind(path: string, flags: TimetableFlags): Promise<ProblemFile> {
  const bytes = await readBytes(path);
  if (isJson(path, bytes)) {
    refuseTimetableFlags(flags, 'a problem file');
    return { problem: await parseJsonFile(path, bytes, parseProblem) };
  }
  const [{ readSheets }, { isWorkbook }, { failureIn, tableOptionsOf }] = await Promise.all([
    import('../../files/formats/read.js'),
    import('../../files/sheets/read-workbook.js'),
    import('../io/upload.js'),
  ]);
  const upload = { name: basename(path), bytes };
  const sheets = await readSheets(upload).catch(failureIn(path));
  const { findTimetable } = await import('../../files/open-timetable/reading/find-columns.js');
  const listsTimes = (): boolean =>
    (['arrival', 'departure', 'when'] as const).some(
      findTimetable(sheets, tableOptionsOf(flags)).has,
    );
  if (isWorkbook(sheets)) {
    refuseTimetableFlags(flags, 'a workbook');
    const { problemOfSheets } = await import('../../planning/importing/sheets/workbook.js');
    const { problem } = await problemOfSheets({ upload, kind: 'WORKBOOK' }).catch(failureIn(path));
    return { problem };
  }
  if (!(await Promise.resolve().then(listsTimes).catch(failureIn(path)))) {
    refuseTimetableFlags(flags, 'a list of stops with no times', FOR_ANY_SHEET);
    return (await import('./lender-file.js')).readLenderFile(path, upload, flags);
  }
  const earlier = flags['keys-from'] ? await readProblemFile(flags['keys-from'], {}) : undefined;
  const { readTimetable } = await import('../timetable/file.js');
  const timetable = await readTimetable(path, sheets, flags, earlier?.problem);
  return { problem: timetable.problem, timetable };
}

function refuseTimetableFlags(flags: TimetableFlags, kind: string, allowed: string[] = []): void {
  const stray = Object.keys(PROBLEM_FILE_FLAGS).find(
    (flag) => flag in flags && !(flag in MAP_FLAGS) && !allowed.includes(flag),
  );
  if (stray) throw new UsageError(`--${stray} is for a timetable, and ${kind} has its own rules.`);
}

/** By its name or its first character, since a pipe has no name to go by. */
function isJson(path: string, bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 1000).replace(/[^!-~]/g, '');
  return (
    (/\.json$/i.test(path) || start.startsWith('{')) &&
    !isMapJson(bytes.toString('latin1').replaceAll('\0', ''))
  );
}
