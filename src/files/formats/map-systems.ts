import proj4 from 'proj4';
import { fileError } from '../table/fault.js';
import { GRIDS } from '../table/grids.js';
import { tableReasons } from '../table/reasons.js';

export type ToDegrees = (x: number, y: number) => [lon: number, lat: number];

const utm = (zone: number, more = '+datum=WGS84'): string => `+proj=utm +zone=${zone} ${more}`;

const IRISH_GRID =
  '+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=1.000035 +x_0=200000 +y_0=250000 +ellps=mod_airy ' +
  '+towgs84=482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15';

/** By their EPSG or Esri codes. ETRS89 is within a metre of WGS 84, and counts as the same. */
const SYSTEMS: [codes: number[], definition: string][] = [
  [[4326, 4258, 4269, 4283, 4937, 4979, 84], 'WGS84'],
  [[3857, 3785, 900913, 102100, 102113], 'EPSG:3857'],
  [[27700, 7405], GRIDS.BRITISH_GRID.definition],
  [[29902, 29903], IRISH_GRID],
  [[2157], '+proj=tmerc +lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 +ellps=GRS80'],
  [[3044, 5972], utm(32)],
  [[3045, 5973, 3006], utm(33)],
  [[3046, 5974], utm(34)],
  [[3047, 5975, 3067], utm(35)],
];

function definitionOf(code: number): string | undefined {
  const zone = code % 100;
  if (zone >= 1 && zone <= 60) {
    if ([25800, 32600].includes(code - zone)) return utm(zone);
    if (code - zone === 32700) return utm(zone, '+south +datum=WGS84');
    if (code - zone === 23000) return utm(zone, '+ellps=intl +towgs84=-87,-98,-121');
  }
  return SYSTEMS.find(([codes]) => codes.includes(code))?.[1];
}

/** @param system A name that ends in its code, or well-known text. Absent: numbers stay as they are. */
export function converterFrom(system: string | undefined): ToDegrees {
  const isSpeltOut = system?.includes('[');
  const definition = isSpeltOut ? system : definitionOf(Number(/\d+$/.exec(system ?? '84')?.[0]));
  if (definition === 'WGS84') return (x, y) => [x, y];
  try {
    const { forward } = proj4(definition ?? '', 'WGS84');
    return (x, y) => {
      const [lon, lat] = forward([x, y]).map((angle) => Number(angle.toFixed(6)));
      return [lon, lat];
    };
  } catch {
    throw fileError(tableReasons.UNKNOWN_COORDINATE_SYSTEM({ system }));
  }
}
