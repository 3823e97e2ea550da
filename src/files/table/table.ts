import type { Day } from '../../dates.js';
import type { Reason } from '../../reasons.js';
import { term } from '../../words.js';
import { fold, type CellReader } from './cells.js';
import { dateReader, type DateOrder } from './dates.js';
import { FileError, type FileFault, type Location } from './fault.js';
import { findHeader, type ColumnSpecs, type Header, type HeaderOptions } from './header.js';
import { tableReasons } from './reasons.js';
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
const ROWS_SAMPLED = 300;
const MOST_COLUMNS_SHOWN = 200;

/** The rows below a header, read by field. Faults are gathered, so that all are told at once. */
export class Table<Field extends string> {
  readonly rows: Row<Field>[];
  readonly faults: FileFault[];
  private readonly header: Header<Field>;

  constructor(
    readonly sheet: Sheet,
    readonly specs: ColumnSpecs<Field>,
    readonly options: TableOptions = {},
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
  /** What we call a field's column, in each language. */
  headingOf = (field: Field): Reason => term(this.specs[field].names);

  /** What the file calls it. */
  headerOf = (field: Field): string | undefined =>
    this.header.row?.cells[this.indexOf(field) ?? -1]?.trim();

  /** Where a field's column is, for a fault. */
  locate(field?: Field): Location {
    const index = field && this.indexOf(field);
    if (index === undefined) return { sheet: this.sheet.name };
    return {
      sheet: this.sheet.name,
      column: columnLetter(index),
      header: this.headerOf(field as Field),
    };
  }

  /** Notes a fault unless the file has a column for this field, or for one of the others. */
  require(field: Field, ...others: Field[]): void {
    if ([field, ...others].some(this.has)) return;
    const reason =
      this.header.row || this.fields.length > 0
        ? tableReasons.NO_COLUMN({ heading: this.headingOf(field), field })
        : tableReasons.NO_HEADER();
    if (this.faults.some(({ message }) => message === reason.message)) return;
    const row = this.header.row?.number ?? this.sheet.rows.at(0)?.number;
    this.faults.push({ sheet: this.sheet.name, row, ...reason });
  }

  /** The first values of each column that are not empty, by which its contents can be told. */
  get contents(): string[][] {
    const first = this.body.slice(0, ROWS_SAMPLED);
    return this.columns.map((_, index) => first.flatMap(({ cells }) => cells[index]?.trim() || []));
  }

  /** The same table, with these fields in the columns that their contents tell. */
  inferring(inferred: Partial<Record<Field, number | null>>): Table<Field> {
    const all = { ...this.options.inferred, ...inferred };
    return new Table(this.sheet, this.specs, { ...this.options, inferred: all });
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
      const reason = tableReasons.ROW_TOO_WIDE({ cells: cells.length, width, delimiter });
      this.faults.push({ ...reason, row: number, column: columnLetter(width) });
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
    const names = sheets.map(({ name = '' }) => name);
    throw new FileError([tableReasons.UNKNOWN_SHEET({ sheet: options.sheet, names })]);
  }
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const fits = filled.map((sheet) => findHeader(sheet, specs, options).indexOf.size);
  return new Table(filled[fits.indexOf(Math.max(...fits))], specs, options);
}
