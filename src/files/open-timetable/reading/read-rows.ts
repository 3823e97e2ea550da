import type { Day } from '../../../dates.js';
import { textFault, textReasons } from '../../../text-rule.js';
import type { Point } from '../../../travel/geography.js';
import { rowsNamed } from '../../../words.js';
import { keyOf, withPart } from '../../keys.js';
import { brokenCell, type CellReader, readText, readYesNo } from '../../table/cells.js';
import { dateReader } from '../../table/dates.js';
import {
  checkSwaps,
  noPositions,
  positionCells,
  positionFinder,
  readPosition,
} from '../../table/positions.js';
import type { Row } from '../../table/row.js';
import { columnLetter } from '../../table/sheet.js';
import type { Table } from '../../table/table.js';
import { type Unplaced, unplacedValues } from '../../table/unplaced.js';
import { datesListedIn, readExceptions } from './exceptions.js';
import { type Findings, named } from './findings.js';
import type { Setting, TimetableOptions } from './options.js';
import { isOwnExport, villageIn, withoutFrequency } from './own-export.js';
import { type Days, readDays } from './read-days.js';
import { textsOfTimes, TimeReader } from './read-times.js';
import { readingReasons } from './reasons.js';
import { isStop, type TimetableRow } from './stop-row.js';
import { type Field, readType } from './fields.js';

/** Two of these make a name, which must still be short enough to store. */
const LONGEST_TEXT = 240;

const BREAK = '(lunch|rest|meal|tea|driver)s?(-break)?|break|(lunsj|mat|spise|hvile)?pause|lunsj';
const ERRAND = '(re)?fuel(l?ing)?(-stop)?|tanking|drivstoff';
const [IS_BREAK, MENTIONS_BREAK, IS_ERRAND] = [
  `^(${BREAK})$`,
  `\\b(${BREAK})\\b`,
  `^(${ERRAND})$`,
].map((pattern) => new RegExp(pattern));

const readName: CellReader<string> = (text) => {
  const name = readText(text);
  const rule =
    name.length > LONGEST_TEXT
      ? textReasons.TEXT_TOO_LONG({ most: LONGEST_TEXT })
      : textFault(name);
  if (rule) throw brokenCell(text, rule);
  return name;
};

interface Reading {
  options: TimetableOptions;
  times: TimeReader;
  days: Map<Row<Field>, Days>;
  readException: CellReader<Day>;
  givenPositionOf: (stop: string) => Point | undefined;
  /** The stops that have no position, in a file with no column for one. */
  unplaced: Unplaced[];
  hasSeveralOrganisations: boolean;
  /** Whether `community` is a municipality, or else the village that a name ends with already. */
  isOurs: boolean;
}

/** @throws FileError with every cell that cannot be read. */
export function readRows(
  table: Table<Field>,
  options: TimetableOptions,
  { timeZone, today }: Pick<Setting, 'timeZone' | 'today'>,
  findings: Findings,
): TimetableRow[] {
  requireColumns(table);
  const isOurs = isOwnExport(table);
  noteHowItIsRead(table, isOurs, findings);
  const rows = rowsWithTimes(table, findings);
  const organisations = new Set(rows.map((row) => keyOf(row.text('organisation'))));
  organisations.delete('');
  const reading: Reading = {
    options,
    times: new TimeReader(rows, isOurs),
    days: readDays(table, rows, { ...options, today: options.asOf ?? today }, findings),
    readException: dateReader(
      rows.flatMap((row) => [row.text('start'), ...datesListedIn(row.text('exceptions')).flat()]),
      options.table?.dateOrder,
    ),
    givenPositionOf: positionFinder(options.positions),
    unplaced: [],
    hasSeveralOrganisations: organisations.size > 1,
    isOurs,
  };

  const read = rows.flatMap((row) => {
    const value = readRow(row, reading);
    return value ? { row, value } : [];
  });
  table.faults.sort((one, other) => (one.row ?? 0) - (other.row ?? 0));
  if (reading.unplaced.length > 0)
    table.faults.unshift({ ...table.locate(), ...noPositions(reading.unplaced) });
  table.throwIfFaulty();
  const located = read.flatMap(({ row, value }) =>
    isStop(value) && !reading.givenPositionOf(value.name)
      ? { row: positionCells(row), position: value.point }
      : [],
  );
  checkSwaps(located, { system: options.coordinates, timeZone });
  table.throwIfFaulty();

  const { afternoonRows } = reading.times;
  if (afternoonRows.length > 0) {
    findings.assume(
      undefined,
      readingReasons.TIMES_ARE_AFTERNOON({ rows: rowsNamed(afternoonRows) }),
    );
  }
  return read.map(({ value }) => value);
}

function requireColumns(table: Table<Field>): void {
  table.require('stop');
  if (table.has('lon')) table.require('lat');
  if (table.has('lat')) table.require('lon');
  table.require('arrival', 'when');
  if (table.has('arrival') || !table.has('when')) table.require('departure');
  table.require('day', 'start', 'when', 'folder', 'frequency');
  table.throwIfFaulty();
}

function noteHowItIsRead(table: Table<Field>, isOurs: boolean, findings: Findings): void {
  const columns = Object.entries(table.options.inferred ?? {})
    .flatMap(([field, index]) => (index === null ? [] : { field: field as Field, index }))
    .sort((one, other) => one.index - other.index)
    .map(({ field, index }) =>
      readingReasons.COLUMN_AS({ column: columnLetter(index), heading: table.headingOf(field) }),
    );
  if (columns.length > 0) {
    findings.assume('mapping', readingReasons.COLUMNS_BY_CONTENTS({ columns }));
  }
  if (isOurs) findings.assume(undefined, readingReasons.OWN_EXPORT());
  if (!(['type', 'private', 'public'] as const).some(table.has)) {
    findings.assume(undefined, readingReasons.ALL_PUBLIC());
  }
  for (const { row, ...doubt } of table.sheet.doubts ?? []) {
    findings.warn('NOT_READ', row === undefined ? [] : [{ number: row }], doubt);
  }
}

/** Councils list their depot, or a stop that is no longer served, with no times. */
function rowsWithTimes(table: Table<Field>, findings: Findings): Row<Field>[] {
  const hasTimes = (row: Row<Field>): boolean => textsOfTimes(row).some(Boolean);
  const rows = table.rows.filter(hasTimes);
  if (rows.length === 0 && !table.has('when')) return table.rows;
  for (const row of table.rows.filter((one) => !hasTimes(one))) {
    findings.warn('NO_TIMES', [row], named(withPart(row.text('stop'), row.text('community'))));
  }
  return rows;
}

function readRow(row: Row<Field>, reading: Reading): TimetableRow | undefined {
  const text = (field: Field): string => row.get(field, readName) ?? '';
  const [community, given] = [text('community'), givenType(row)];
  const stop = (community || given === 'other' ? text('stop') : row.need('stop', readName)) ?? '';
  const [name, address] = reading.isOurs
    ? [stop || community, '']
    : [withPart(stop, community), withPart(text('address'), text('postcode'))];
  const [times, days] = [reading.times.read(row), reading.days.get(row)];
  const type = typeOf(given, keyOf(stop));
  const isOther = type === 'break' || type === 'errand';
  const point = isOther ? undefined : pointOf(row, { stop: name, address }, reading);
  if (!times || !days) return undefined;

  const owner = reading.hasSeveralOrganisations ? text('organisation') : '';
  const exceptions = readExceptions(row.text('exceptions'), reading.readException);
  const common = {
    number: row.number,
    vehicle: `${owner} ${text('mobile') || 'Mobile'}`.trim(),
    route: reading.isOurs ? withoutFrequency(text('route')) : text('route'),
    name: name || 'Other',
    municipality:
      text('municipality') || (reading.isOurs && community !== villageIn(name) ? community : ''),
    address,
    ...times,
    ...days,
    exceptions: exceptions.filter((range) => range !== undefined),
    hasUnreadExceptions: exceptions.includes(undefined),
    isNamedLikeBreak: IS_BREAK.test(keyOf(stop)),
  };
  return isOther ? { ...common, type } : point && { ...common, type, point };
}

function pointOf(row: Row<Field>, stop: Unplaced, reading: Reading): Point | undefined {
  const given = reading.givenPositionOf(stop.stop);
  if (given) return given;
  const columns = (['lat', 'lon', 'position'] as const).filter((field) => row.table.has(field));
  if (columns.length === 0) reading.unplaced.push(stop);
  else if (columns.some((field) => row.text(field))) {
    return readPosition(positionCells(row), reading.options.coordinates);
  } else {
    row.fault(columns[0], readingReasons.STOP_HAS_NO_POSITION(unplacedValues([stop])));
  }
  return undefined;
}

function givenType(row: Row<Field>): ReturnType<typeof readType> | undefined {
  const [isPrivate, isPublic] = [row.get('private', readYesNo), row.get('public', readYesNo)];
  const type = row.get('type', readType);
  return type !== 'other' && (isPrivate || (row.table.has('public') && !isPublic))
    ? 'private'
    : type;
}

/** A name decides only where the type does not. */
function typeOf(
  given: ReturnType<typeof readType> | undefined,
  stop: string,
): TimetableRow['type'] {
  if (given === 'other') return MENTIONS_BREAK.test(stop) ? 'break' : 'errand';
  if (given) return given;
  if (IS_BREAK.test(stop)) return 'break';
  return IS_ERRAND.test(stop) ? 'errand' : 'public';
}
