import { ENGLISH, type Reason } from '../../reasons.js';
import { ASKED_ONCE } from './questions.js';
import { tableReasons } from './reasons.js';

/** Where in a file something is. */
export interface Location {
  /** Only a workbook has sheets. */
  sheet?: string;
  /** As a spreadsheet numbers it, from 1. */
  row?: number;
  /** As a spreadsheet letters it: `C`. */
  column?: string;
  /** What the file calls that column. */
  header?: string;
}

/** What is wrong with a file and how to put it right. The message does not say where. */
export interface FileFault extends Reason, Location {
  isTooLarge?: boolean;
}

const MOST_FAULTS = 100;

/** A file that cannot be used. */
export class FileError extends Error {
  readonly faults: FileFault[];

  constructor(found: FileFault[]) {
    const asked = new Set<string>();
    const faults = found.filter(
      ({ reason }) => !ASKED_ONCE.includes(reason) || (!asked.has(reason) && asked.add(reason)),
    );
    const more = faults.length - MOST_FAULTS;
    const shown =
      more > 1
        ? [...faults.slice(0, MOST_FAULTS), tableReasons.MORE_FILE_FAULTS({ more })]
        : faults;
    super(shown.map(describeFileFault).join('\n'));
    this.faults = shown;
  }
}

export const tooLarge = (reason: Reason, sheet?: string): FileError =>
  new FileError([{ ...reason, sheet, isTooLarge: true }]);

export const fileError = (reason: Reason, where: Location = {}): FileError =>
  new FileError([{ ...reason, ...where }]);

/** `Row 7, column C ("Latitude"): …` */
export function describeFileFault({ message, sheet, row, column, header }: FileFault): string {
  const where = [
    sheet !== undefined && `sheet ${quote(sheet)}`,
    row !== undefined && `row ${row}`,
    column !== undefined && `column ${column}${header ? ` (${quote(header)})` : ''}`,
  ]
    .filter(Boolean)
    .join(', ');
  return where ? `${where[0].toUpperCase()}${where.slice(1)}: ${message}` : message;
}

/** A file's own words within a message. */
export const { quote } = ENGLISH;
