import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { describeFileFault, FileError } from '../../files/table/fault.js';
import { readGivenPositions } from '../../files/formats/given-positions.js';
import { GRID_NAMES } from '../../files/table/grids.js';
import type { CoordinateSystem, GivenPosition } from '../../files/table/positions.js';
import { MAX_FILE_BYTES, type Upload } from '../../files/table/sheet.js';
import type { TableOptions } from '../../files/table/table.js';
import { CommandError, UsageError, wholeNumberFlag } from '../common/command.js';
import { fileFailure } from './file-failure.js';
import { answeringFlag, unusable } from '../common/refusals.js';
import { printable } from '../common/terminal.js';

export async function readUpload(path: string): Promise<Upload> {
  const fail = (error: unknown): never => {
    throw fileFailure('read', path, error);
  };
  if ((await stat(path).catch(fail)).size > MAX_FILE_BYTES) {
    throw new CommandError(printable(`${path} is past the limit of ${MAX_FILE_BYTES / 1e6} MB.`));
  }
  return { name: basename(path), bytes: await readFile(path).catch(fail) };
}

/** For the `catch` of a reader: a `FileError` ends the command with its faults. */
export const failureIn =
  (path: string) =>
  (error: unknown): never => {
    if (!(error instanceof FileError)) throw error;
    const faults = error.faults.map((fault) => describeFileFault(fault) + answeringFlag(fault));
    throw Object.assign(unusable(path, faults), { cause: error });
  };

export const TABLE_FLAGS = {
  sheet: { type: 'string' },
  'header-row': { type: 'string' },
  map: { type: 'string', multiple: true },
  'date-order': { type: 'string' },
} as const;

export const TABLE_HELP = `  --sheet NAME         Which sheet of a workbook. Default: the one that fits best
  --header-row N       Where the header is, or 0 for none. Default: it is looked for
  --map FIELD=COLUMN   A field's header or column letter; nothing to ignore it. May be repeated
  --date-order ORDER   day-first or month-first, for dates such as 3/4/2027`;

interface TableFlags {
  sheet?: string;
  'header-row'?: string;
  map?: string[];
  'date-order'?: string;
}

export function tableOptionsOf(flags: TableFlags): TableOptions {
  const pairs = (flags.map ?? []).map((pair) => {
    const [, field, column] = /^(\w+)=(.*)$/.exec(pair) ?? [];
    if (!field) throw new UsageError(`--map takes FIELD=COLUMN, such as name=B, not "${pair}".`);
    return [field, column || null] as const;
  });
  return {
    sheet: flags.sheet,
    headerRow: wholeNumberFlag('--header-row', flags['header-row'], 0),
    mapping: Object.fromEntries(pairs),
    dateOrder: choiceFlag('--date-order', flags['date-order'], ['DAY_FIRST', 'MONTH_FIRST']),
  };
}

export const coordinatesFlag = (text: string | undefined): CoordinateSystem | undefined =>
  choiceFlag('--coordinates', text, ['DEGREES', ...GRID_NAMES]);

export async function positionsFlag(
  path: string | undefined,
): Promise<GivenPosition[] | undefined> {
  if (path === undefined) return undefined;
  return readGivenPositions(await readUpload(path)).catch(failureIn(path));
}

/** One of the API's enum values, which a flag may also spell as `day-first`. */
export function choiceFlag<const Choice extends string>(
  flag: string,
  text: string | undefined,
  choices: Choice[],
): Choice | undefined {
  if (text === undefined) return undefined;
  const choice = choices.find((each) => each === text.toUpperCase().replaceAll('-', '_'));
  if (choice) return choice;
  const spelt = choices.map((each) => each.toLowerCase().replaceAll('_', '-'));
  throw new UsageError(`${flag} must be one of ${spelt.join(', ')}, not "${text}".`);
}
