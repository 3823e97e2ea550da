import type { PublishedLender } from '../../files/pattern.js';
import { kilometresBetween } from '../../travel/geography.js';
import { invalid, refuseIfAny } from '../refusal.js';
import type { Archive } from './archive.js';
import { publicStops } from './public.js';

export interface Point {
  latitude: number;
  longitude: number;
}

export interface StopSearch {
  search?: string | null;
  near?: (Point & { withinMetres?: number | null }) | null;
}

export interface FoundStop extends PublishedLender {
  distanceMetres?: number;
}

/** By name; or nearest first, without the stops that have no position. */
export function searchStops(archive: Archive, { search, near }: StopSearch): FoundStop[] {
  const words = folded(search ?? '').split(/\s+/);
  const named = publicStops(archive).filter(({ name, municipality = '' }) => {
    const text = folded(`${name} ${municipality}`);
    return words.every((word) => text.includes(word));
  });
  if (!near) return named;

  const within = near.withinMetres ?? Infinity;
  refuseIfAny([
    Math.abs(near.latitude) > 90 && invalid('latitude', 'must be from -90 to 90', near.latitude),
    Math.abs(near.longitude) > 180 &&
      invalid('longitude', 'must be from -180 to 180', near.longitude),
    within < 0 && invalid('withinMetres', 'must be 0 or more', within),
  ]);
  return named
    .flatMap((lender) => {
      const { latitude, longitude } = lender;
      if (latitude === undefined || longitude === undefined) return [];
      return [{ ...lender, distanceMetres: metresBetween(near, { latitude, longitude }) }];
    })
    .filter(({ distanceMetres }) => distanceMetres <= within)
    .sort((one, other) => one.distanceMetres - other.distanceMetres);
}

/** So that a keyboard without Æ, Ø and Å finds Rødberg and Ål. */
const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ø', 'o')
    .replaceAll('æ', 'ae');

function metresBetween(one: Point, other: Point): number {
  const [from, to] = [one, other].map(({ latitude: lat, longitude: lon }) => ({ lat, lon }));
  return Math.round(1000 * kilometresBetween(from, to));
}
