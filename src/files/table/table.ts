import type { Day } from '../../dates.js';
import { fold, type CellReader } from './cells.js';
import { dateReader, type DateOrder } from './dates.js';
import { FileError, quote, type FileFault } from './fault.js';
import { findHeader, type ColumnSpecs, type Header, type HeaderOptions } from './header.js';
import { Row } from './row.js';
import { columnLetter, type Sheet } from './sheet.js';

export interface TableOptions extends HeaderOptions {
  /** Which sheet of a workbook. Absent: the one whose header fits best. */
  sheet?: string;
  dateOrder?: DateOrder;
}

/** A column of the file, and what it was taken for. */
export interface FoundColumn {
  letter: string;
  header: string | null;
  /** Null if it is ignored. */
  field: string | null;
  /** Its first few values. */
  samples: string[];
}

const SAMPLES = 3;
const MOST_COLUMNS_SHOWN = 200;

/** The rows below a header, read by field. Faults are gathered, so that all are told at once. */
export class Table<Field extends string> {
  readonly rows: Row<Field>[];
  readonly faults: FileFault[];
  private readonly header: Header<Field>;

  constructor(
    readonly sheet: Sheet,
    readonly specs: ColumnSpecs<Field>,
    private readonly options: TableOptions = {},
  ) {
    this.header = findHeader(sheet, specs, options);
    this.faults = this.header.faults.map((fault) => ({ ...fault, sheet: sheet.name }));
    this.rows = this.body.map((row) => new Row(this, row));
    for (const field of Object.keys(specs) as Field[]) {
      if (specs[field].required) this.require(field);
    }
    this.checkWidths();
  }

  /** 0 if the file has none. */
  get headerRow(): number {
    return this.header.row?.number ?? 0;
  }

  get fields(): Field[] {
    return [...this.header.indexOf.keys()];
  }

  get columns(): FoundColumn[] {
    const first = this.body.slice(0, 20);
    const headers = this.header.row?.cells ?? [];
    const width = Math.max(headers.length, ...first.map(({ cells }) => cells.length));
    return Array.from({ length: Math.min(width, MOST_COLUMNS_SHOWN) }, (_, index) => ({
      letter: columnLetter(index),
      header: headers[index]?.trim() || null,
      field: this.fields.find((field) => this.indexOf(field) === index) ?? null,
      samples: first.flatMap(({ cells }) => cells[index]?.trim() || []).slice(0, SAMPLES),
    }));
  }

  has = (field: Field): boolean => this.header.indexOf.has(field);
  indexOf = (field: Field): number | undefined => this.header.indexOf.get(field);
  nameOf = (field: Field): string => this.specs[field].names[0].toLowerCase();

  /** Where a field's column is, for a fault. */
  locate(field?: Field): Omit<FileFault, 'message'> {
    const index = field && this.indexOf(field);
    if (index === undefined) return { sheet: this.sheet.name };
    const header = this.header.row?.cells[index]?.trim();
    return { sheet: this.sheet.name, column: columnLetter(index), header };
  }

  /** Notes a fault unless the file has a column for this field, or for one of the others. */
  require(field: Field, ...others: Field[]): void {
    if ([field, ...others].some(this.has)) return;
    const [name] = this.specs[field].names;
    const message =
      this.header.row || this.fields.length > 0
        ? `No column holds the ${name.toLowerCase()}. Head one ${quote(name)}, or map ${field} to one.`
        : 'The file has no header: its first row holds data. Add a row that names the columns, ' +
          'or map each field to the letter of its column.';
    if (this.faults.some((fault) => fault.message === message)) return;
    const row = this.header.row?.number ?? this.sheet.rows.at(0)?.number;
    this.faults.push({ sheet: this.sheet.name, row, message });
  }

  /** A reader for a column of dates, which tells day from month by the whole column. */
  dates(field: Field): CellReader<Day> {
    return dateReader(
      this.rows.map((row) => row.text(field)),
      this.options.dateOrder,
    );
  }

  /** Reads every row, leaving out those that give undefined. Throws if anything is at fault. */
  read<Value>(readRow: (row: Row<Field>) => Value | undefined): Value[] {
    this.throwIfFaulty();
    const values = this.rows.map(readRow).filter((value) => value !== undefined);
    this.throwIfFaulty();
    return values;
  }

  throwIfFaulty(): void {
    if (this.faults.length > 0) throw new FileError(this.faults);
  }

  /** A header that is repeated further down, as on each printed page, is no row. */
  private get body(): Sheet['rows'] {
    const heading = this.header.row?.cells;
    const isHeading = (cells: string[]): boolean =>
      cells.length === heading?.length && cells.every((cell, index) => cell === heading[index]);
    return this.sheet.rows.filter(
      ({ number, cells }) => number > this.headerRow && !isHeading(cells),
    );
  }

  /** An unquoted delimiter moves every later cell one column on, where it may still look right. */
  private checkWidths(): void {
    const { delimiter } = this.sheet;
    const width = this.header.row?.cells.length;
    if (!delimiter || !width || this.faults.length > 0) return;
    for (const { number, cells } of this.body.filter((row) => row.cells.length > width)) {
      const message =
        `The row has ${cells.length} cells and the header ${width}. ` +
        `Put quotation marks round a cell that holds ${quote(delimiter)}, or give the column a header.`;
      this.faults.push({ message, row: number, column: columnLetter(width) });
    }
  }
}

/** The table in the sheet that the options name, or else in the first that fits best. */
export function findTable<Field extends string>(
  sheets: Sheet[],
  specs: ColumnSpecs<Field>,
  options: TableOptions = {},
): Table<Field> {
  if (options.sheet !== undefined) {
    const sought = fold(options.sheet);
    const named = sheets.find(({ name }) => name === undefined || fold(name) === sought);
    if (named) return new Table(named, specs, options);
    const names = sheets.map(({ name = '' }) => quote(name)).join(', ');
    throw new FileError([
      { message: `No sheet is called ${quote(options.sheet)}. It has ${names}.` },
    ]);
  }
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const fits = filled.map((sheet) => findHeader(sheet, specs, options).indexOf.size);
  return new Table(filled[fits.indexOf(Math.max(...fits))], specs, options);
}
