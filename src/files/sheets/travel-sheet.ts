// One season's travel times or distances as a sheet: a row for each origin, and its legs across.
import type { Reason } from '../../reasons.js';
import { metresOf } from '../../travel/distances.js';
import { NO_WAY, type Travel } from '../../travel/travel.js';
import { term } from '../../words.js';
import { inLanguage, minutesOf, readDrive } from '../document/field.js';
import type { Language } from '../language.js';
import { CellError, type CellReader, fold, readYesNo } from '../table/cells.js';
import { FileError, type FileFault } from '../table/fault.js';
import { metresReader } from '../table/lengths.js';
import { columnLetter, type Sheet } from '../table/sheet.js';
import type { OutCell } from '../formats/write.js';
import { sheetReasons } from './reasons.js';

/** Past this a cell for each leg is more than anyone reads, and slow to open. */
export const MOST_PLACES_IN_A_GRID = 500;
/** A cell holds 32,767 characters. */
const LEGS_A_PACKED_CELL = 2000;
const MOST_FAULTS = 200;

/** What a sheet's cells hold. An empty one has no way, or no distance. */
interface Quantity {
  gridCorner: string[];
  packedCorner: string[];
  cellsOf: (travel: Travel) => number[][];
  show: (cell: number) => number;
  read: CellReader<number>;
}

const TIMES: Quantity = {
  gridCorner: ['Minutes from \\ to', 'Minutter fra \\ til'],
  packedCorner: ['Seconds from', 'Sekunder fra'],
  cellsOf: ({ seconds }) => seconds,
  show: minutesOf,
  read: readDrive,
};

export const DISTANCES: Quantity = {
  gridCorner: ['Kilometres from \\ to', 'Kilometer fra \\ til'],
  packedCorner: ['Metres from', 'Meter fra'],
  cellsOf: metresOf,
  show: (metres) => metres / 1000,
  read: metresReader(1000),
};

const PACKED_HEADER = [
  'To each place, in the order of the rows',
  'Til hvert sted, i radenes orden',
];
const ESTIMATED = ['Estimated', 'Anslått'];
/** The origin, and whether its times are estimates. */
const LEADING_COLUMNS = 2;

export function travelRows(
  travel: Travel,
  language: Language,
  { gridCorner, packedCorner, cellsOf, show }: Quantity = TIMES,
): OutCell[][] {
  const { places, estimated } = travel;
  const legs = cellsOf(travel);
  const isPacked = places.length > MOST_PLACES_IN_A_GRID;
  const header = isPacked
    ? [packedCorner, ESTIMATED, PACKED_HEADER].map((names) => inLanguage(names, language))
    : [
        ...[gridCorner, ESTIMATED].map((names) => inLanguage(names, language)),
        ...places.map(({ id }) => id),
      ];
  const rows = places.map(({ id }, origin) => [
    id,
    estimated.has(origin) ? inLanguage(['yes', 'ja'], language) : null,
    ...(isPacked
      ? packed(legs[origin])
      : legs[origin].map((cell) => (cell === NO_WAY ? null : show(cell)))),
  ]);
  return [header, ...rows];
}

function packed(times: number[]): string[] {
  return Array.from({ length: Math.ceil(times.length / LEGS_A_PACKED_CELL) }, (_, part) =>
    times.slice(part * LEGS_A_PACKED_CELL, (part + 1) * LEGS_A_PACKED_CELL).join(' '),
  );
}

/**
 * Lays a sheet's legs over `travel`. Returns the places that it has both a row and a column for.
 * @param isGone Whether a key is that of a place that is being removed.
 */
export function readTravelSheet(
  { name, rows: [header, ...rows] }: Sheet,
  travel: Travel,
  isGone: (key: string) => boolean,
  quantity = TIMES,
): Set<number> {
  const { gridCorner, packedCorner } = quantity;
  const legs = quantity.cellsOf(travel);
  const faults: FileFault[] = [];
  const fault = (row: number, column: number, reason: Reason): undefined => {
    faults.push({ sheet: name, row, column: columnLetter(column), ...reason });
    if (faults.length > MOST_FAULTS) throw new FileError(faults);
  };
  const isHeaded = (column: number, names: string[]): boolean =>
    names.map(fold).includes(fold(header?.cells[column] ?? ''));
  const isPacked = isHeaded(0, packedCorner);
  if (!(isPacked || isHeaded(0, gridCorner)) || !isHeaded(1, ESTIMATED)) {
    fault(
      header?.number ?? 1,
      0,
      sheetReasons.NOT_A_TRAVEL_SHEET({ headings: [gridCorner, ESTIMATED].map(term) }),
    );
    throw new FileError(faults);
  }

  const indices = new Map(travel.places.map(({ id }, index) => [id, index]));
  const indexer = (): ((key: string, row: number, column: number) => number | undefined) => {
    const seen = new Set<string>();
    return (key, row, column) => {
      if (seen.has(key)) return fault(row, column, sheetReasons.PLACE_TWICE({ key }));
      seen.add(key);
      if (indices.has(key) || isGone(key)) return indices.get(key);
      return fault(row, column, sheetReasons.NO_PLACE_WITH_KEY({ key }));
    };
  };
  const [originOf, destinationOf] = [indexer(), indexer()];
  const origins = rows.map(({ cells, number }) => originOf(cells[0], number, 0));
  const destinations = isPacked
    ? origins
    : header.cells
        .slice(LEADING_COLUMNS)
        .map((key, at) => destinationOf(key, header.number, LEADING_COLUMNS + at));

  rows.forEach(({ cells, number }, line) => {
    const from = origins[line];
    if (from === undefined) return;
    const attempt = <Value>(column: number, read: (text: string) => Value): Value | undefined => {
      const text = cells[column]?.trim();
      try {
        return text ? read(text) : undefined;
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        return fault(number, column, error.reason);
      }
    };
    if (quantity === TIMES) travel.estimated[attempt(1, readYesNo) ? 'add' : 'delete'](from);
    const times = isPacked
      ? unpacked(cells.slice(LEADING_COLUMNS))
      : destinations.map((_, at) => attempt(LEADING_COLUMNS + at, quantity.read) ?? NO_WAY);
    if (times?.length !== destinations.length) {
      const reason = sheetReasons.PACKED_ROW_DAMAGED({ count: destinations.length });
      return fault(number, LEADING_COLUMNS, reason);
    }
    destinations.forEach((to, at) => {
      if (to !== undefined) legs[from][to] = to === from ? 0 : times[at];
    });
  });
  if (faults.length > 0) throw new FileError(faults);
  const across = new Set(destinations);
  return new Set(
    origins.filter((index): index is number => index !== undefined && across.has(index)),
  );
}

function unpacked(cells: string[]): number[] | undefined {
  const times = cells.join(' ').trim().split(/\s+/).map(Number);
  return times.every((time) => time >= NO_WAY && time === (time | 0)) ? times : undefined;
}
