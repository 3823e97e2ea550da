/** What is wrong with a file, where, and how to put it right. */
export interface FileFault {
  /** The cause and the fix, in whole sentences, without the location. */
  message: string;
  /** Only a workbook has sheets. */
  sheet?: string;
  /** As a spreadsheet numbers it, from 1. */
  row?: number;
  /** As a spreadsheet letters it: `C`. */
  column?: string;
  /** What the file calls that column. */
  header?: string;
  isTooLarge?: boolean;
}

const MOST_FAULTS = 100;

/** A file that cannot be used. */
export class FileError extends Error {
  readonly faults: FileFault[];

  constructor(faults: FileFault[]) {
    const more = faults.length - MOST_FAULTS;
    const shown =
      more > 1
        ? [...faults.slice(0, MOST_FAULTS), { message: `There are ${more} more faults.` }]
        : faults;
    super(shown.map(describeFileFault).join('\n'));
    this.faults = shown;
  }
}

export const tooLarge = (message: string, sheet?: string): FileError =>
  new FileError([{ message, sheet, isTooLarge: true }]);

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
export const quote = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text);
