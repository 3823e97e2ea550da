import { fold } from '../table/cells.js';
import { fileError, tooLarge } from '../table/fault.js';
import { tableReasons } from '../table/reasons.js';
import { MAX_CELLS, rowsOf, type Sheet } from '../table/sheet.js';
import type { ToDegrees } from './map-systems.js';

/** One thing on a map. */
export interface Feature {
  properties: Record<string, unknown>;
  /** As in GeoJSON, but not yet checked. */
  geometry: unknown;
}

interface Geometry {
  type?: unknown;
  coordinates?: unknown;
  geometries?: unknown;
}

type Pair = [x: number, y: number];

const POSITION_HEADERS = ['Latitude', 'Longitude'];

/** A row for each point or area, with its properties as columns. Lines, such as routes, are left out. */
export function sheetOfFeatures(features: Feature[], toDegrees: ToDegrees): Sheet {
  const sites = features.filter(({ geometry }) => !isLine(geometry));
  const isPosition = (name: string): boolean => POSITION_HEADERS.map(fold).includes(fold(name));
  const points = sites.map(({ geometry }) => pointOf(geometry));
  const isPlaced = points.some(Boolean);
  const names = [...new Set(sites.flatMap(({ properties }) => Object.keys(properties)))].filter(
    (name) => !(isPlaced && isPosition(name)),
  );
  if (names.length * sites.length > MAX_CELLS) {
    throw tooLarge(tableReasons.TOO_MANY_CELLS({ most: MAX_CELLS }));
  }
  const lines = sites.map(({ properties }, index) => {
    const point = points[index];
    const own = names.map((name) =>
      Object.hasOwn(properties, name) ? textOf(properties[name]) : '',
    );
    return [
      ...own,
      ...(point
        ? toDegrees(...point)
            .reverse()
            .map(String)
        : []),
    ];
  });
  const count = features.length - sites.length;
  if (sites.length === 0) throw fileError(tableReasons.MAP_HAS_NO_POINTS());
  return {
    rows: rowsOf([[...names, ...(isPlaced ? POSITION_HEADERS : [])], ...lines]),
    doubts: count > 0 ? [tableReasons.MAP_LINES_LEFT_OUT({ count })] : [],
  };
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => typeof item !== 'object').join(', ');
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';
}

const isLine = (geometry: unknown): boolean =>
  /^(Multi)?LineString$/.test(String((geometry as Geometry | null)?.type));

const isPair = (value: unknown): value is Pair =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);

/** The first point of several, and the middle of an area. */
function pointOf(geometry: unknown): Pair | undefined {
  const { type, coordinates, geometries } = (geometry ?? {}) as Geometry;
  if (Array.isArray(geometries)) {
    return pointOf(geometries.find((part: Geometry | null) => part?.type === 'Point'));
  }
  const depth = ['Point', 'MultiPoint', 'Polygon', 'MultiPolygon'].indexOf(String(type));
  if (depth < 0 || !Array.isArray(coordinates)) return undefined;
  const pairs = [coordinates].flat(depth).filter(isPair);
  if (depth < 2 || pairs.length === 0) return pairs.at(0)?.slice(0, 2) as Pair | undefined;
  const middle = (axis: 0 | 1): number => {
    const values = pairs.map((pair) => pair[axis]).sort((one, other) => one - other);
    return (values[0] + values[values.length - 1]) / 2;
  };
  return [middle(0), middle(1)];
}
