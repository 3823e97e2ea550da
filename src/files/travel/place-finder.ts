import type { Place } from '../../../solver/index.js';
import { CellError, readText } from '../table/cells.js';
import { travelFileReasons } from './reasons.js';

/** A place's index, or undefined if the text names none. Throws a `CellError` if it names several. */
export type PlaceFinder = (text: string) => number | undefined;

export const looseName = (text: string): string => readText(text).trim().toLowerCase();

/** Finds a place by its key, then by its key in any case, then by its name. */
export function placeFinder(places: Place[]): PlaceFinder {
  const exact = new Map(places.map(({ id }, index) => [id, index]));
  const [byKey, byName] = (['id', 'name'] as const).map((field) => {
    const indices = new Map<string, number[]>();
    places.forEach((place, index) => {
      const loose = looseName(place[field] ?? '');
      if (loose) indices.set(loose, [...(indices.get(loose) ?? []), index]);
    });
    return indices;
  });
  return (text) => {
    if (exact.has(text)) return exact.get(text);
    const loose = looseName(text);
    const found = byKey.get(loose) ?? byName.get(loose) ?? [];
    if (found.length <= 1) return found.at(0);
    const keys = found.slice(0, 5).map((index) => JSON.stringify(places[index].id));
    throw new CellError(travelFileReasons.FITS_SEVERAL_PLACES({ text, count: found.length, keys }));
  };
}
