import proj4 from 'proj4';
import type { Reason } from '../../reasons.js';
import type { Point } from '../../travel/geography.js';
import { tableReasons } from './reasons.js';

interface GridDefinition {
  definition: string;
  eastings: readonly number[];
  northings: readonly number[];
}

const utm = (zone: number): GridDefinition => ({
  definition: `+proj=utm +zone=${zone} +datum=WGS84`,
  // Norway's national maps stretch zone 33 over the whole country.
  eastings: [-200_000, 1_300_000],
  northings: [3_500_000, 9_400_000],
});

/** The map grids that Nordic and British authorities give positions in. */
export const GRIDS = {
  UTM32: utm(32),
  UTM33: utm(33),
  UTM34: utm(34),
  UTM35: utm(35),
  BRITISH_GRID: {
    definition:
      '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy ' +
      '+towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489',
    eastings: [1000, 700_000],
    northings: [1000, 1_300_000],
  },
} as const;

export type Grid = keyof typeof GRIDS;
export const GRID_NAMES = Object.keys(GRIDS) as Grid[];

function isOn(grid: Grid, easting: number, northing: number): boolean {
  const { eastings, northings } = GRIDS[grid];
  const isWithin = (value: number, [least, most]: readonly number[]): boolean =>
    least <= value && value <= most;
  return isWithin(easting, eastings) && isWithin(northing, northings);
}

type Converter = (metres: number[]) => number[];
const converters = new Map<Grid, Converter>();

/** To six decimals, which is a tenth of a metre. Undefined if the point is off the grid. */
export function fromGrid(grid: Grid, easting: number, northing: number): Point | undefined {
  if (!isOn(grid, easting, northing)) return undefined;
  const convert: Converter = converters.get(grid) ?? proj4(GRIDS[grid].definition, 'WGS84').forward;
  converters.set(grid, convert);
  const [lon, lat] = convert([easting, northing]).map((angle) => Number(angle.toFixed(6)));
  return { lat, lon };
}

/** What to do about numbers that are too large to be degrees. */
export function gridAdvice(easting: number, northing: number): Reason {
  const pair = [northing, easting];
  if (isOn('UTM33', easting, northing) || isOn('UTM33', northing, easting)) {
    return tableReasons.LOOKS_LIKE_UTM({ pair });
  }
  return isOn('BRITISH_GRID', easting, northing)
    ? tableReasons.LOOKS_LIKE_BRITISH_GRID({ pair })
    : tableReasons.NOT_DEGREES({ pair });
}
