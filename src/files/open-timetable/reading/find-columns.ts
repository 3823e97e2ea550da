import { weekdayOf } from '../../../dates.js';
import { medianBy } from '../../../travel/geography.js';
import { attempt, type CellReader, fold, readDecimal, readWeekday } from '../../table/cells.js';
import { type DateOrder, dateReader } from '../../table/dates.js';
import { looksLikePosition } from '../../table/positions.js';
import type { Sheet } from '../../table/sheet.js';
import { findTable, Table, type TableOptions } from '../../table/table.js';
import { readClockTime } from '../../table/times.js';
import { type Field, FIELDS, readType, SPECS } from './fields.js';
import { readFrequency } from './read-days.js';
import { readWeeks, readWhen } from './when.js';

// Headers are often missing or strange, so a column's contents have the last word.

/** A few mistakes in a column do not hide what it holds. */
const LEAST_SHARE = 0.8;

type Test = (text: string) => boolean;

const reads =
  (read: CellReader<unknown>): Test =>
  (text) =>
    text.length < 300 && attempt(read, text) !== undefined;

const isNumber = reads(readDecimal);
const isTime: Test = (text) =>
  /^\D{0,4}\d\d?([:.]\d\d|\s*[ap]\.?m)|noon|^(1899|3[01]\D12\D1899)/i.test(text) &&
  reads(readClockTime)(text);
const DATE_ORDERS = ['DAY_FIRST', 'MONTH_FIRST'] as const;
const isDate: Test = (text) =>
  !isNumber(text) && DATE_ORDERS.some((order) => reads(dateReader([], order))(text));
/** As a spreadsheet saves a date of these decades that has lost its format. */
const isDateNumber: Test = (text) => /^[45]\d{4}$/.test(text);
const isWeekday: Test = (text) => !isNumber(text) && reads(readWeekday)(text);
const isWords: Test = (text) => /\p{L}{2}/u.test(text) && !/@|^(https?:|www\.)/.test(text);
const isFraction: Test = (text) => /^[+-]?\d+[.,]\d+(e[+-]?\d+)?$/i.test(text);

/** In the order in which they take their columns. */
const TOLD_BY_CONTENTS: [Field, Test][] = [
  ['day', isWeekday],
  ['type', reads(readType)],
  [
    'week',
    (text) =>
      /\d\s*(st|nd|rd|th)|week|uke|first|second|third|fourth|last/i.test(text) &&
      reads(readWeeks)(text),
  ],
  ['frequency', (text) => !isNumber(text) && reads(readFrequency)(text)],
  ['postcode', (text) => /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/.test(text)],
  [
    'mobile',
    (text) => /^(van|bus|vehicle|mobile|bokbuss)\W*\w{0,2}$|mobile library|bokbuss/i.test(text),
  ],
  ['route', (text) => /^(route|rute|day|\p{L}+da[yg])\W*\d*$/iu.test(text)],
];

const STREET_WORDS =
  /\b(road|rd|street|st|lane|close|avenue|drive|way|crescent|school|hall|church|inn|park)\b|(vei|veg|gat)(en|a|e)?\b|skole/i;

const HOUSEKEEPING = /creat|edit|updat|modif|endr|opprett|oppdat/i;

/** The timetable in a file, with its columns told by their headers and their contents. */
export function findTimetable(sheets: Sheet[], options?: TableOptions): Table<Field> {
  const table = findTable(sheets, SPECS, options);
  return table.inferring(new Columns(table).infer());
}

class Columns {
  private readonly inferred: Partial<Record<Field, number | null>> = {};
  private readonly contents: string[][];
  private readonly headers: string[];

  constructor(private readonly table: Table<Field>) {
    this.contents = table.contents;
    this.headers = table.columns.map(({ header }) => header ?? '');
  }

  infer(): Partial<Record<Field, number | null>> {
    this.dropMisleading();
    this.findPosition();
    this.findTimes();
    const isBare = this.table.headerRow === 0;
    for (const [field, test] of TOLD_BY_CONTENTS) {
      if (field !== 'route' || isBare) this.take(field, this.free(test).at(0));
    }
    this.findStart();
    this.findNames();
    return this.inferred;
  }

  private indexOf(field: Field): number | undefined {
    return field in this.inferred ? (this.inferred[field] ?? undefined) : this.table.indexOf(field);
  }

  private isOpen(field: Field): boolean {
    return this.indexOf(field) === undefined && !this.isMapped(field);
  }

  private isMapped(field: Field): boolean {
    return Object.hasOwn(this.table.options.mapping ?? {}, field);
  }

  private share(index: number | undefined, test: Test): number {
    const values = this.contents[index ?? -1] ?? [];
    return values.length > 0 ? values.filter(test).length / values.length : 0;
  }

  /** The columns that no field has, and whose contents pass. */
  private free(test: Test): number[] {
    const taken = FIELDS.map((field) => this.indexOf(field));
    return [...this.contents.keys()].filter(
      (index) => !taken.includes(index) && this.share(index, test) >= LEAST_SHARE,
    );
  }

  private take(field: Field, index: number | undefined): void {
    if (index !== undefined && this.isOpen(field)) this.inferred[field] = index;
  }

  /** "Start" may be a time of day, "Stop" a number along the route, and "Location" a position. */
  private dropMisleading(): void {
    const hasOtherNames = this.free(isWords).length > 0;
    const misleading: [Field, Test][] = [
      ['start', isTime],
      ['end', isTime],
      ['arrival', isDate],
      ['departure', isDate],
      ['day', (text) => readWhen(text).times !== undefined],
      ['stop', (text) => looksLikePosition(text) || (hasOtherNames && isNumber(text))],
    ];
    for (const [field, test] of misleading) {
      if (this.isMapped(field) || this.share(this.indexOf(field), test) < LEAST_SHARE) continue;
      this.inferred[field] = null;
    }
  }

  private findPosition(): void {
    if (!(['lat', 'lon', 'position'] as const).every((field) => this.isOpen(field))) return;
    this.take('position', this.free(looksLikePosition).at(0));
    if (!this.isOpen('position')) return;
    const numbers = this.free((text) => isFraction(text) || /^\d{5,7}$/.test(text));
    for (const index of numbers.filter((one) => numbers.includes(one + 1))) {
      const [first, second] = [index, index + 1].map((one) => this.usualNumber(one));
      // Two times of day or lengths of time are no position.
      if (Math.max(first, second) <= 24) continue;
      const isNorthern = (angle: number): boolean => angle >= 35 && angle <= 72;
      const isGrid = Math.min(first, second) > 1000;
      const isLatitudeFirst = isGrid
        ? first > 3e6
        : first <= 90 && (isNorthern(first) || !isNorthern(second));
      this.take('lat', isLatitudeFirst ? index : index + 1);
      this.take('lon', isLatitudeFirst ? index + 1 : index);
      return;
    }
  }

  private usualNumber(index: number): number {
    const numbers = this.contents[index].flatMap((text) => attempt(readDecimal, text) ?? []);
    return Math.abs(medianBy(numbers, Number));
  }

  private findTimes(): void {
    const open = (['arrival', 'departure'] as const).filter((field) => this.isOpen(field));
    const isLength = (index: number): boolean =>
      /durat|length|varighet|travel/i.test(this.headers[index]);
    const times = this.free(isTime).filter((index) => !isLength(index));
    if (times.length >= open.length) open.forEach((field, turn) => this.take(field, times[turn]));
    else this.take('when', this.free((text) => readWhen(text).times !== undefined).at(0));
  }

  /** A date that does not fall on its row's weekday may be anything. */
  private findStart(): void {
    const days = this.contents[this.indexOf('day') ?? -1] ?? [];
    const agrees = (index: number, order: DateOrder): boolean => {
      const dates = this.contents[index].map((text) => attempt(dateReader([], order), text) ?? NaN);
      const agreeing = days.filter(
        (text, row) => weekdayOf(dates[row]) === attempt(readWeekday, text),
      );
      return agreeing.length >= LEAST_SHARE * days.length;
    };
    const start = this.free((text) => isDate(text) || (days.length > 0 && isDateNumber(text)))
      .filter((index) => !HOUSEKEEPING.test(this.headers[index]))
      .find((index) => DATE_ORDERS.some((order) => agrees(index, order)));
    this.take('start', start);
  }

  /** Of two columns of names, the one that reads more like streets is the stop. */
  private findNames(): void {
    const isNamed = (index: number): boolean =>
      SPECS.stop.names.map(fold).includes(fold(this.headers[index]));
    this.take('stop', this.free(isWords).find(isNamed));
    if (!this.isOpen('stop')) return;
    const variety = (index: number): number =>
      new Set(this.contents[index]).size / this.contents[index].length;
    const isStreet: Test = (text) => STREET_WORDS.test(text);
    const [stop, community] = this.free(isWords)
      .filter((index) => this.contents[index].length * 2 > Math.min(this.table.rows.length, 300))
      .sort((one, other) => variety(other) - variety(one))
      .filter((index, rank) => rank === 0 || (rank === 1 && variety(index) > 0.2))
      .sort((one, other) => this.share(other, isStreet) - this.share(one, isStreet));
    this.take('stop', stop);
    this.take('community', community);
  }
}
