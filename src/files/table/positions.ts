import type { Problem } from '../../../solver/index.js';
import type { Point } from '../../travel/geography.js';
import { findSwaps } from '../../travel/swaps.js';
import { badCell, readDecimal, type CellReader } from './cells.js';
import { fromGrid, gridAdvice, type Grid } from './grids.js';
import type { Row } from './row.js';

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

/** `59.7439`, `59,7439° N` or `59°44'38"N`, with one of the letters that suit the axis. */
const angleReader =
  (ahead: string, behind: string): CellReader<number> =>
  (text) => {
    if (text.length > LONGEST_ANGLE)
      throw badCell(text, 'is too long for a latitude or longitude.');
    if (/^[HNOST][A-Z]\s*\d{2,5}\s*\d{2,5}$/i.test(text)) {
      throw badCell(text, 'is a grid reference. Give degrees, such as 51.3817 and -2.7963.');
    }
    const [, degrees, minutes = '0', seconds = '0', side = ''] = SEXAGESIMAL.exec(text) ?? [];
    if (!degrees) return readDecimal(text.replace(/\s*[°º]$/, ''));
    if (!(ahead + behind).includes(side.toUpperCase())) {
      throw badCell(text, 'belongs in the other column: latitude is N or S, longitude E or W.');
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
  const pair = `${row.text('lat')} and ${row.text('lon')}`;
  if (system && system !== 'DEGREES') {
    const message = `${pair} are no northing and easting on the grid ${system}. Are they swapped?`;
    return fromGrid(system, lon, lat) ?? row.fault('lat', message);
  }
  if (Math.max(Math.abs(lat), Math.abs(lon)) > 1000) {
    return row.fault('lat', `${pair} are not degrees. ${gridAdvice(lon, lat)}`);
  }
  if (Math.abs(lon) > 180) return row.fault('lon', `A longitude is from -180 to 180, not ${lon}.`);
  if (Math.abs(lat) > 90) {
    const hint = Math.abs(lon) <= 90 ? ' Latitude and longitude may be swapped.' : '';
    return row.fault('lat', `A latitude is from -90 to 90, not ${lat}.${hint}`);
  }
  if (lat === 0 && lon === 0) {
    return row.fault('lat', 'Latitude 0 and longitude 0 is out at sea. Give the real position.');
  }
  return { lat, lon };
}

const PAIRS = [/\s*[;/]\s*/, /,\s+/, /(?<=[NS])\s+/i, /\s+/, /(?<=\.\d+),/];

/** A row as if its one cell, such as `59.7439, 10.2045` from a web map, were `lat` and `lon`. */
export function splitPosition(row: Row<string>, field: string): RowWithPosition {
  const text = row.get(field, (whole) => whole.replace(/^\(|\)$/g, '')) ?? '';
  const pair = PAIRS.map((mark) => text.split(mark)).find(({ length }) => length === 2);
  if (text && !pair) row.fault(field, 'Give a latitude and a longitude, such as 59.7439, 10.2045.');
  const half = (axis: string): string => pair?.[axis === 'lat' ? 0 : 1] ?? '';
  const get: RowWithPosition['get'] = (axis, read) => row.get(field, () => read(half(axis)));
  return { text: half, get, need: get, fault: (_, message) => row.fault(field, message) };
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
  const why = evidence === 'TIME_ZONE' ? `the time zone ${timeZone}` : 'the other places';
  const fix = isWholeFile
    ? 'in every row. Swap the two headers, or map lat and lon to each other’s columns.'
    : 'here. Swap the two.';
  for (const { index } of isWholeFile ? [{ index: 0 }] : ours) {
    const { row, position } = located[index];
    row.fault(
      'lat',
      `Latitude ${position.lat} and longitude ${position.lon} is far from ${why}: they seem ` +
        `swapped ${fix} If they are right, set coordinates to DEGREES.`,
    );
  }
}
