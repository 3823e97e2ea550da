import { CellError } from '../table/cells.js';
import { FileError, type FileFault } from '../table/fault.js';
import { metresReader } from '../table/lengths.js';
import { columnLetter, type Sheet, type SheetRow } from '../table/sheet.js';
import { unitPhrasesOf, type TravelReading } from './leg-table.js';
import type { Legs } from './legs.js';
import { placeFinder, type PlaceFinder } from './place-finder.js';
import { travelFileReasons } from './reasons.js';
import { chooseUnit, metresPerUnit, orNoWay, secondsReader, unitsIn, wordsOf } from './times.js';

const ROWS_SEARCHED = 50;
const MOST_FAULTS = 101;

/** A matrix with a row for each origin and a column for each destination. */
export interface Square {
  sheet: Sheet;
  header: SheetRow;
  body: SheetRow[];
  /** The column that names the origins. */
  labels: number;
}

const clean = (cell = ''): string => cell.replace(/[\u200b\ufeff]/g, '').trim();

/** Undefined unless a row names two places or more, and a column beside them names some. */
export function findSquare(sheet: Sheet, { places, table }: TravelReading): Square | undefined {
  const isPlace = namesPlace(placeFinder(places));
  const found = sheet.rows
    .slice(0, table?.headerRow === undefined ? ROWS_SEARCHED : undefined)
    .find(
      ({ number, cells }) =>
        number === (table?.headerRow ?? number) && cells.filter(isPlace).length >= 2,
    );
  if (!found) return undefined;
  const heading = found.cells.join();
  const body = sheet.rows.filter(
    ({ number, cells }) => number > found.number && cells.join() !== heading,
  );
  // Some programs write no cell in the corner, so the header is one short.
  const lacksCorner =
    isPlace(found.cells[0]) && body.some(({ cells }) => cells.length === found.cells.length + 1);
  const header = lacksCorner ? { ...found, cells: ['', ...found.cells] } : found;
  const counts = header.cells.map((cell, column) =>
    isPlace(cell) ? 0 : new Set(body.map(({ cells }) => cells[column]).filter(isPlace)).size,
  );
  const most = Math.max(0, ...counts);
  return most > 0 ? { sheet, header, body, labels: counts.indexOf(most) } : undefined;
}

const namesPlace =
  (find: PlaceFinder) =>
  (cell?: string): boolean => {
    try {
      return find(clean(cell)) !== undefined;
    } catch (error) {
      if (error instanceof CellError) return true;
      throw error;
    }
  };

/** The metres in the unit of a square of distances, which its corner or else its sheet's name gives. */
export function lengthUnitOf({ sheet, header, labels }: Square): number | undefined {
  const corner = clean(header.cells[labels]);
  if (unitsIn(corner).length > 0) return undefined;
  return metresPerUnit(corner) ?? metresPerUnit(sheet.name ?? '');
}

/** @param lengthUnit Absent: the square has times. */
export function readSquare(
  { sheet, header, body, labels }: Square,
  { unit }: TravelReading,
  legs: Legs,
  lengthUnit?: number,
): void {
  const corner = clean(header.cells[labels]);
  const atCorner = { sheet: sheet.name, row: header.number, column: columnLetter(labels) };
  if (/^(to|til) (from|fra)\b/.test(wordsOf(corner))) {
    const reason = travelFileReasons.ROWS_ARE_DESTINATIONS({ corner });
    throw new FileError([{ ...atCorner, ...reason }]);
  }
  const readLeg = lengthUnit
    ? orNoWay(metresReader(lengthUnit))
    : secondsReader(chooseUnit([corner, ...unitPhrasesOf(sheet, header.number)], unit, atCorner));

  const faults: FileFault[] = [];
  const attempt = <Value>(
    row: SheetRow,
    column: number,
    read: (text: string) => Value,
  ): Value | undefined => {
    const text = clean(row.cells[column]);
    try {
      return text === '' ? undefined : read(text);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      faults.push({
        sheet: sheet.name,
        row: row.number,
        column: columnLetter(column),
        ...error.reason,
      });
      if (faults.length >= MOST_FAULTS) throw new FileError(faults);
      return undefined;
    }
  };
  const destinations = header.cells.map((_, column) =>
    column !== labels ? attempt(header, column, legs.find) : undefined,
  );
  for (const row of body) {
    attempt(row, Math.max(header.cells.length, row.cells.length - 1), () => {
      throw new CellError(travelFileReasons.COLUMN_WITHOUT_PLACE());
    });
    const from = attempt(row, labels, legs.find);
    if (from === undefined) continue;
    if (!legs.rowOf.has(from)) legs.rowOf.set(from, row.number);
    destinations.forEach((to, column) => {
      if (to !== undefined)
        attempt(row, column, (text) => legs.set(from, to, readLeg(text, sheet)));
    });
  }
  if (faults.length > 0) throw new FileError(faults);
}
