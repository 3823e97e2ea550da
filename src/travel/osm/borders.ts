import type { Point } from '../geography.js';
import type { Bounds } from './extract.js';

export interface Border {
  name: string;
  /** OpenStreetMap's `admin_level`, which is higher for smaller areas. */
  level: number;
  bounds: Bounds;
  /** Its stretches, in any order and direction, each as latitude and longitude by turns. */
  ways: number[][];
}

/** A municipality is level 7 in the Nordic countries and 8 in most others. A unitary authority is 6. */
export const isMunicipal = (level: number): boolean => level >= 6 && level <= 8;

/** The smallest area that the point lies in. */
export const municipalityAt = (borders: Border[], point: Point): string | undefined =>
  borders
    .filter((border) => isWithin(border, point))
    .sort((one, other) => other.level - one.level)
    .at(0)?.name;

/** A line due east crosses a border an odd number of times from within, whatever its exclaves and holes. */
function isWithin({ bounds, ways }: Border, { lat, lon }: Point): boolean {
  if (lat < bounds.south || lat > bounds.north || lon < bounds.west || lon > bounds.east)
    return false;
  let crossings = 0;
  for (const way of ways) {
    for (let at = 2; at < way.length; at += 2) {
      if (way[at - 2] > lat === way[at] > lat) continue;
      const share = (lat - way[at - 2]) / (way[at] - way[at - 2]);
      if (way[at - 1] + share * (way[at + 1] - way[at - 1]) > lon) crossings++;
    }
  }
  return crossings % 2 === 1;
}
