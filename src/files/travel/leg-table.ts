import type { Place } from '../../../solver/index.js';
import type { Reason, Value } from '../../reasons.js';
import type { TravelWarning } from '../../travel/warnings.js';
import { firstFew } from '../../words.js';
import type { CellReader } from '../table/cells.js';
import { FileError, fileError } from '../table/fault.js';
import type { ColumnSpecs } from '../table/header.js';
import { metresReader } from '../table/lengths.js';
import type { Row } from '../table/row.js';
import type { Sheet } from '../table/sheet.js';
import { findTable, Table, type FoundColumn, type TableOptions } from '../table/table.js';
import { travelFileReasons } from './reasons.js';
import { namesAnySeason, namesSeason } from './seasons.js';
import {
  chooseUnit,
  metresPerUnit,
  secondsReader,
  type TimeUnit,
  unitsIn,
  wordsOf,
} from './times.js';

/** What a file of travel times is read for. */
export interface TravelReading {
  places: Place[];
  season: string;
  /** All that the scenario has. */
  seasons?: string[];
  unit?: TimeUnit;
  table?: TableOptions;
}

const names = (list: string): { names: string[] } => ({ names: list.split(', ') });

export const LEG_COLUMNS = {
  from: {
    ...names('Origin, Fra, From, Frå, From id, From place, Fra sted, Origin id, Source, Start'),
    required: true,
  },
  to: {
    ...names('Destination, Til, To, To id, To place, Til sted, Destination id, Target, End, Mål'),
    required: true,
  },
  time: names('Time'),
  distance: names('Kilometres'),
  season: names('Season, Sesong, Årstid'),
};

type LegField = keyof typeof LEG_COLUMNS;

const TIME_WORDS = /\b(times?|durations?|varighet)\b|tid(er)?\b/;
const CLOSURE_WORDS = /closed|stengt/;

/** A table with a row for each leg or road, narrowed to one season. */
export interface LegTable<Field extends string> {
  table: Table<Field | LegField>;
  readSeconds: CellReader<number>;
  /** Absent unless a column has distances, and names their unit. */
  readMetres?: CellReader<number>;
  /** As `Table.read`, for the rows that hold in the season. */
  read: <Value>(readRow: (row: Row<Field | LegField>) => Value | undefined) => Value[];
  warnings: TravelWarning[];
}

export function findLegTable<Field extends string>(
  sheets: Sheet[],
  moreColumns: ColumnSpecs<Field>,
  { season, seasons, unit, table: options = {} }: TravelReading,
): LegTable<Field> {
  const specs: ColumnSpecs<Field | LegField> = { ...moreColumns, ...LEG_COLUMNS };
  const found = findTable(sheetsFor(sheets, season, options), specs, options);
  found.throwIfFaulty();
  const { sheet, headerRow } = found;
  const mapping = { ...options.mapping };
  mapping.time ??= timeColumn(found, season).header;
  const lengths = found.columns.find(
    ({ header = '' }) => header && header !== mapping.time && metresPerUnit(header),
  );
  if (lengths?.header) mapping.distance ??= lengths.header;
  const table = new Table(sheet, specs, { ...options, headerRow, mapping });
  table.throwIfFaulty();

  const where = { ...table.locate('time'), row: headerRow || undefined };
  const headers = [where.header ?? '', ...unitPhrasesOf(sheet, headerRow)];
  const readSeconds = secondsReader(chooseUnit(headers, unit, where));
  const lengthUnit = table.has('distance') && metresPerUnit(table.locate('distance').header ?? '');
  if (table.has('distance') && !lengthUnit)
    throw fileError(travelFileReasons.WHICH_LENGTH_UNIT(), {
      ...where,
      ...table.locate('distance'),
    });
  const holds = (row: Row<Field | LegField>): boolean => {
    const text = row.text('season');
    if (
      text === '' ||
      /^(all|alle|all year|hele året)$/i.test(text) ||
      namesSeason(text, season, seasons)
    )
      return true;
    if (!namesAnySeason(text, seasons))
      row.fault('season', travelFileReasons.NO_SUCH_SEASON({ text }));
    return false;
  };
  const read: LegTable<Field>['read'] = (readRow) => {
    const values = table.read((row) => (holds(row) ? readRow(row) : undefined));
    if (values.length > 0) return values;
    const reason = travelFileReasons.NO_LEGS({ season });
    throw new FileError([{ sheet: sheet.name, ...reason }]);
  };
  const unread = table.columns.flatMap(({ field, header }) =>
    field || !header || namesAnySeason(header, seasons) ? [] : header,
  );
  return {
    table,
    readSeconds,
    readMetres: lengthUnit ? metresReader(lengthUnit) : undefined,
    read,
    warnings: ignored(travelFileReasons.COLUMNS_NOT_READ, unread),
  };
}

/** A workbook may have a sheet for each season. */
export function sheetsFor(sheets: Sheet[], season: string, options: TableOptions): Sheet[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (options.sheet !== undefined) return sheets;
  const own = filled.filter(({ name = '' }) => namesSeason(name, season));
  const seasonal = filled.flatMap(({ name = '' }) => (namesAnySeason(name) ? name : []));
  if (own.length > 0 || seasonal.length < 2) return own.length > 0 ? own : filled;
  throw fileError(travelFileReasons.NO_SHEET_FOR_SEASON({ season, seasonal }));
}

const UNIT_PHRASE =
  /[([]([^)\]]{1,20})[)\]]|(?:^|\s)(?:in|i|unit:?|enhet:?)\s+(\S+)|^\s*(\S{3,})\s*$/gi;

/**
 * What may name a unit above the header, the nearest first, and in the sheet's name. A title such
 * as "Opening hours" does not.
 */
export function unitPhrasesOf({ rows, name = '' }: Sheet, headerRow: number): string[] {
  const titles = rows.filter(({ number }) => number < headerRow).flatMap(({ cells }) => cells);
  return [...titles.reverse(), name].flatMap((title) =>
    [...title.matchAll(UNIT_PHRASE)].map(([, ...words]) => `in ${words.join('')}`),
  );
}

/** The column of times that names the season, or else the only one. */
function timeColumn<Field extends string>(
  table: Table<Field | LegField>,
  season: string,
): FoundColumn {
  const free = table.columns.filter(
    ({ field, header }) =>
      header && (!field || field === 'time') && !CLOSURE_WORDS.test(wordsOf(header)),
  );
  const where = (test: (header: string) => boolean, among = free): FoundColumn[] =>
    among.filter(({ header }) => test(header ?? ''));
  const timed = where(
    (header) =>
      unitsIn(header).length > 0 ||
      TIME_WORDS.test(wordsOf(header)) ||
      namesAnySeason(header, [season]),
  );
  const candidates = timed.length > 0 ? timed : free;
  const own = where((header) => namesSeason(header, season), candidates);
  const general = where((header) => !namesAnySeason(header), candidates);
  // One season's times may fill a season with a name of its own, but not another of the four.
  const isOpen = !namesAnySeason(season);
  const [choice, rival] =
    own.length > 0 ? own : isOpen && general.length === 0 ? candidates : general;
  if (choice && !rival) return choice;
  const headers = candidates.map(({ header }) => header);
  const reason =
    headers.length > 0
      ? travelFileReasons.WHICH_TIME_COLUMN({ season, headers, field: 'time' })
      : travelFileReasons.NO_TIME_COLUMN({ field: 'time' });
  throw fileError(reason, { sheet: table.sheet.name, row: table.headerRow || undefined });
}

export const ignored = (
  reason: (values: { names: Value }) => Reason,
  names: string[],
): TravelWarning[] =>
  names.length === 0
    ? []
    : [{ kind: 'NOT_READ', places: [], ...reason({ names: firstFew(names) }) }];
