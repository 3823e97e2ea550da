import type { Reason } from '../../reasons.js';
import { textFault } from '../../text-rule.js';
import type { Point } from '../../travel/geography.js';
import {
  aKind,
  type AnyEntry,
  entriesOf,
  type Keyed,
  type Kind,
  type ScenarioDocument,
  withEntries,
  withoutEntries,
} from '../document/document.js';
import type { Field } from '../document/field.js';
import { fold } from '../table/cells.js';
import type { ColumnSpecs } from '../table/header.js';
import { type CoordinateSystem, type GivenPosition, positionFinder } from '../table/positions.js';
import type { Row } from '../table/row.js';
import type { Sheet } from '../table/sheet.js';
import { Table, type TableOptions } from '../table/table.js';
import { sheetReasons } from './reasons.js';

export type AnyRow = Row<string>;

export interface DraftOptions {
  coordinates?: CoordinateSystem;
  positions?: GivenPosition[];
  /** For new lenders, where the file gives no duration. */
  durationMinutes?: number;
  /** Whether text keeps its spaces and line breaks, as in a workbook that we wrote. */
  isExact?: boolean;
}

/** A document as a file is changing it. Entries are replaced and never changed in place. */
export class Draft {
  readonly document: ScenarioDocument;
  /** Those read so far, with what each holds. */
  readonly tables: { table: Table<string>; holds: string }[] = [];
  private readonly assumed = new Map<string, Reason>();
  /** The row that each entry came from. */
  readonly origins = new Map<Keyed, AnyRow>();
  readonly ruleRows = new Map<string, AnyRow>();
  /** The entries that the file's sheet of their kind lacks. */
  readonly missing = new Map<Kind, Set<string>>();
  private readonly finders = new WeakMap<Keyed[], (text: string) => string[]>();

  readonly givenPositionOf: (stop: string) => Point | undefined;

  constructor(
    readonly before: ScenarioDocument,
    readonly options: DraftOptions,
  ) {
    this.document = { ...before };
    this.givenPositionOf = positionFinder(options.positions);
  }

  /** What was assumed, each thing once. */
  get notes(): Reason[] {
    return [...this.assumed.values()];
  }

  note(reason: Reason): void {
    this.assumed.set(reason.message, reason);
  }

  open(
    sheet: Sheet,
    holds: string,
    specs: ColumnSpecs<string>,
    options?: TableOptions,
  ): Table<string> {
    const table = new Table(sheet, specs, options);
    this.tables.push({ table, holds });
    return table;
  }

  /** The value of a cell, with what it names turned into keys. Undefined if it is at fault. */
  cell<Value>(row: AnyRow, column: string, field: Field<Value>): Value | undefined {
    if (row.text(column) === '' && 'blank' in field) return field.blank;
    const isKept = field.isText && this.options.isExact;
    const value = row.need(column, isKept ? () => row.raw(column) as Value : field.read);
    const rule = typeof value === 'string' && textFault(value);
    if (rule) return row.fault(column, sheetReasons.TEXT_BREAKS_RULE({ rule }));
    const { refers } = field;
    if (!refers || value === null || value === undefined) return value;
    const keyOf = (text: unknown): string | undefined =>
      this.keyOf(row, column, refers, String(text));
    return (Array.isArray(value) ? value.map(keyOf) : keyOf(value)) as Value;
  }

  /** The keys of the entries that a text may mean: by key, or else by key or name in any case. */
  find(kind: Kind, text: string): string[] {
    const entries = entriesOf(this.document, kind);
    const finder = this.finders.get(entries) ?? finderAmong(entries);
    this.finders.set(entries, finder);
    return finder(text);
  }

  keyOf(row: AnyRow, column: string, kind: Kind, text: string): string | undefined {
    const found = this.find(kind, text);
    if (found.length === 1) return found[0];
    const keys = (found.length > 0 ? found : this.document[kind].map(({ key }) => key)).slice(0, 5);
    const examples = keys.length > 0 ? sheetReasons.SUCH_AS({ keys }) : null;
    const reason = found.length > 0 ? sheetReasons.NAME_FITS_SEVERAL : sheetReasons.NAME_FITS_NONE;
    return row.fault(column, reason({ kind: aKind(kind), text, examples }));
  }

  /** Replaces the entries that have these keys, and adds the others at the end. */
  put(kind: Kind, entries: Keyed[]): void {
    Object.assign(this.document, withEntries(this.document, kind, entries));
  }

  removeMissing(): void {
    for (const [kind, keys] of this.missing) {
      Object.assign(this.document, withoutEntries(this.document, kind, keys));
    }
  }
}

function finderAmong(entries: AnyEntry[]): (text: string) => string[] {
  const keys = new Set(entries.map(({ key }) => key));
  const loosely = new Map<string, string[]>();
  for (const { key, name } of entries) {
    for (const spelling of new Set([fold(key), fold(name ?? key)])) {
      if (!loosely.get(spelling)?.push(key)) loosely.set(spelling, [key]);
    }
  }
  return (text) => (keys.has(text) ? [text] : (loosely.get(fold(text) || text) ?? []));
}

export const sheetCalled = (sheets: Sheet[], names: string[]): Sheet | undefined =>
  sheets.find(({ name }) => name !== undefined && names.map(fold).includes(fold(name)));
