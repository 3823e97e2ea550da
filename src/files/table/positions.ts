import type { Problem } from '../../../solver/index.js';
import type { Reason } from '../../reasons.js';
import type { Point } from '../../travel/geography.js';
import { findSwaps } from '../../travel/swaps.js';
import { firstFew } from '../../words.js';
import { attempt, CellError, type CellReader, fold, readDecimal } from './cells.js';
import { fromGrid, gridAdvice, type Grid } from './grids.js';
import { tableReasons } from './reasons.js';
import type { Row } from './row.js';
import { type Unplaced, unplacedValues } from './unplaced.js';

/** `DEGREES` also vouches that latitude and longitude are the right way round. */
export type CoordinateSystem = 'DEGREES' | Grid;

export const POSITION_COLUMNS = {
  lat: { names: ['Latitude', 'Breddegrad', 'lat', 'bredde', 'geoy', 'y', 'northing', 'nord'] },
  lon: {
    names: [
      'Longitude',
      'Lengdegrad',
      'lon',
      'long',
      'lng',
      'geox',
      'x',
      'easting',
      'øst',
      'aust',
      'lengde',
    ],
  },
};

/** Any row whose table has the fields `lat` and `lon`. */
export type RowWithPosition = Pick<Row<'lat' | 'lon'>, 'text' | 'get' | 'need' | 'fault'>;

/** On a long run of spaces, the pattern below takes minutes to fail. */
const LONGEST_ANGLE = 60;
const SEXAGESIMAL =
  /^([\d.,]+)\s*[°º]?\s*(?:([\d.,]+)\s*['′’]\s*(?:([\d.,]+)\s*(?:["″”]|''))?)?\s*([NSEØWV])?$/i;

/** `59.7439`, `59,7439° N`, `N59.7439` or `59°44'38"N`, with one of the letters that suit the axis. */
const angleReader =
  (ahead: string, behind: string): CellReader<number> =>
  (text) => {
    if (text.length > LONGEST_ANGLE) throw new CellError(tableReasons.ANGLE_TOO_LONG({ text }));
    if (/^[HNOST][A-Z]\s*\d{2,5}\s*\d{2,5}$/i.test(text)) {
      throw new CellError(tableReasons.GRID_REFERENCE({ text }));
    }
    const sideLast = text.replace(/^([NSEØWV])\s*(\d.*)$/i, '$2$1');
    const [, degrees, minutes = '0', seconds = '0', side = ''] = SEXAGESIMAL.exec(sideLast) ?? [];
    if (!degrees) return readDecimal(text.replace(/\s*[°º]$/, ''));
    if (!(ahead + behind).includes(side.toUpperCase())) {
      throw new CellError(tableReasons.WRONG_AXIS({ text }));
    }
    const angle = readDecimal(degrees) + readDecimal(minutes) / 60 + readDecimal(seconds) / 3600;
    return side && behind.includes(side.toUpperCase()) ? -angle : angle;
  };

const [readLatitude, readLongitude] = [angleReader('N', 'S'), angleReader('EØ', 'WV')];

/** The position in a row's `lat` and `lon`. Undefined if both are empty, or at fault. */
export function readPosition(row: RowWithPosition, system?: CoordinateSystem): Point | undefined {
  if (!row.text('lat') && !row.text('lon')) return undefined;
  const [lat, lon] = [row.need('lat', readLatitude), row.need('lon', readLongitude)];
  if (lat === undefined || lon === undefined) return undefined;
  if (system && system !== 'DEGREES') {
    return (
      fromGrid(system, lon, lat) ??
      row.fault('lat', tableReasons.OFF_THE_GRID({ pair: [lat, lon] }))
    );
  }
  if (Math.max(Math.abs(lat), Math.abs(lon)) > 1000) {
    return row.fault('lat', gridAdvice(lon, lat));
  }
  if (Math.abs(lon) > 180) return row.fault('lon', tableReasons.NOT_A_LONGITUDE({ lon }));
  if (Math.abs(lat) > 90) {
    return row.fault('lat', tableReasons.NOT_A_LATITUDE({ lat, maySwap: Math.abs(lon) <= 90 }));
  }
  if (lat === 0 && lon === 0) {
    return row.fault('lat', tableReasons.POSITION_AT_SEA());
  }
  return { lat, lon };
}

const PAIRS = [/\s*[;/]\s*/, /,\s+/, /(?<=[NS])\s+/i, /\s+/, /(?<=\.\d+),/];

const WELL_KNOWN_POINT = /^(?:SRID=\d+;)?\s*POINT\s*[ZM]*\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)$/i;

/** The latitude and longitude in `59.7439, 10.2045` from a web map, or in `POINT (10.2045 59.7439)`. */
function halvesOf(text: string): string[] | undefined {
  if (text.length > 3 * LONGEST_ANGLE) return undefined;
  const [, x, y] = WELL_KNOWN_POINT.exec(text) ?? [];
  if (y) return [y, x];
  const bare = text.replace(/^\(|\)$/g, '');
  return PAIRS.map((mark) => bare.split(mark)).find(({ length }) => length === 2);
}

/** Whole numbers are left out, and so are two times of day. */
export function looksLikePosition(text: string): boolean {
  const [lat = '', lon = ''] = halvesOf(text) ?? [];
  const isAngle = (half: string, read: CellReader<number>): boolean =>
    /[.,°]/.test(half) && attempt(read, half) !== undefined;
  const isTwoTimes = [lat, lon].every((half) => /^([01]?\d|2[0-4])[.,][0-5]\d$/.test(half));
  return (
    WELL_KNOWN_POINT.test(text) ||
    (isAngle(lat, readLatitude) && isAngle(lon, readLongitude) && !isTwoTimes)
  );
}

/** A position that the planner gives for a stop that the file does not place. */
export interface GivenPosition {
  /** Its name, as the fault has it. */
  stop: string;
  latitude: number;
  longitude: number;
}

export function positionFinder(given: GivenPosition[] = []): (stop: string) => Point | undefined {
  const points = new Map(
    given.map(({ stop, latitude: lat, longitude: lon }) => [fold(stop), { lat, lon }]),
  );
  return (stop) => points.get(fold(stop));
}

/** The fault of a file that has no column for positions. */
export function noPositions(unplaced: Unplaced[]): Reason {
  const values = unplacedValues(unplaced);
  return tableReasons.NO_POSITIONS({ few: firstFew(values.stops), ...values });
}

/** A row as if its one cell of a position, if it has that, were `lat` and `lon`. */
export function positionCells(row: Row<'lat' | 'lon' | 'position'>): RowWithPosition {
  if (row.table.has('lat') || !row.table.has('position')) return row;
  const field = 'position';
  const text = row.get(field, String) ?? '';
  const pair = halvesOf(text);
  if (text && !pair) row.fault(field, tableReasons.NOT_A_POINT());
  const half = (axis: string): string => pair?.[axis === 'lat' ? 0 : 1] ?? '';
  const get: RowWithPosition['get'] = (axis, read) => row.get(field, () => read(half(axis)));
  return { text: half, get, need: get, fault: (_, reason) => row.fault(field, reason) };
}

export interface Surroundings {
  system?: CoordinateSystem;
  /** The service's. */
  timeZone?: string;
  /** Positions that are taken to be right, such as those that a scenario has. */
  known?: Point[];
}

/** Notes a fault in each row whose latitude and longitude seem swapped, or one if all do. */
export function checkSwaps(
  located: { row: RowWithPosition; position: Point }[],
  { system, timeZone, known = [] }: Surroundings = {},
): void {
  if (system || located.length === 0) return;
  const places = [...located.map(({ position }) => position), ...known];
  const problem = { places, travel: places.map(() => []) } as unknown as Problem;
  const { suspects, evidence } = findSwaps(problem, timeZone);
  const ours = suspects.filter(({ index }) => index < located.length);
  const outnumbersKnown = known.length > 0 && ours.length === 0 && suspects.length === known.length;
  const isWholeFile = outnumbersKnown || (ours.length === located.length && ours.length > 1);
  const zone = evidence === 'TIME_ZONE' ? timeZone : undefined;
  const from = zone ? tableReasons.THE_TIME_ZONE({ zone }) : tableReasons.THE_OTHER_PLACES();
  const swapped = isWholeFile ? tableReasons.ALL_SWAPPED : tableReasons.ROW_SWAPPED;
  for (const { index } of isWholeFile ? [{ index: 0 }] : ours) {
    const { row, position } = located[index];
    row.fault('lat', swapped({ lat: position.lat, lon: position.lon, from }));
  }
}
