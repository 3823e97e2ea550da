import type { Reason } from '../../reasons.js';
import { CellError, type CellReader } from './cells.js';
import type { FileFault, Location } from './fault.js';
import { tableReasons } from './reasons.js';
import type { Sheet, SheetRow } from './sheet.js';

const FAILED_FORMULA =
  /^#(REF!|N\/A|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|I\/T|VERDI!|NAVN\?|##+)$/;

/** As in Excel. */
const MOST_CHARACTERS = 32_767;

/** What a row needs of its table. */
interface TableOfRow<Field extends string> {
  readonly sheet: Sheet;
  readonly faults: FileFault[];
  has: (field: Field) => boolean;
  indexOf(field: Field): number | undefined;
  headingOf(field: Field): Reason;
  headerOf(field: Field): string | undefined;
  require(field: Field, ...others: Field[]): void;
  throwIfFaulty(): void;
  locate(field?: Field): Location;
}

/** A row below the header. What is wrong with it is noted in its table. */
export class Row<Field extends string> {
  readonly number: number;
  private readonly cells: string[];

  constructor(
    readonly table: TableOfRow<Field>,
    { number, cells }: SheetRow,
  ) {
    this.number = number;
    this.cells = cells;
  }

  /** The cell exactly as it was saved. */
  raw(field: Field): string {
    return this.cells[this.table.indexOf(field) ?? -1] ?? '';
  }

  /** The cell, trimmed. Empty if the file has no such column. */
  text(field: Field): string {
    return this.raw(field)
      .replace(/[\u200b\ufeff]/g, '')
      .trim();
  }

  /** Undefined if the cell is empty, or faulty. */
  get<Value>(field: Field, read: CellReader<Value>): Value | undefined {
    const text = this.text(field);
    if (text === '') return undefined;
    if (text.length > MOST_CHARACTERS) return this.fault(field, tableReasons.CELL_TOO_LONG());
    if (FAILED_FORMULA.test(text)) {
      return this.fault(field, tableReasons.FAILED_FORMULA({ text }));
    }
    if (text.includes('\ufffd')) {
      return this.fault(field, tableReasons.CELL_LOST_A_LETTER({ text }));
    }
    try {
      return read(text, {
        delimiter: this.table.sheet.delimiter,
        header: this.table.headerOf(field),
      });
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      return this.fault(field, error.reason);
    }
  }

  /** As `get`, but an empty cell is a fault too. */
  need<Value>(field: Field, read: CellReader<Value>): Value | undefined {
    if (this.text(field) !== '') return this.get(field, read);
    return this.fault(field, tableReasons.EMPTY_CELL({ heading: this.table.headingOf(field) }));
  }

  fault(field: Field | undefined, reason: Reason): undefined {
    this.table.faults.push({ ...this.table.locate(field), row: this.number, ...reason });
  }
}
