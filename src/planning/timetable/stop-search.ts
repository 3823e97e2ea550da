import { kilometresBetween } from '../../travel/geography.js';
import { rangeCheck } from '../checks.js';
import { refuseIfAny } from '../refusal.js';
import type { Archive } from './archive.js';
import { publicStops, type PublicStop } from './public.js';

export interface Point {
  latitude: number;
  longitude: number;
}

export interface StopSearch {
  search?: string | null;
  near?: (Point & { withinMetres?: number | null }) | null;
}

export interface FoundStop extends PublicStop {
  distanceMetres?: number;
}

/** The best match first, and then by name; or nearest first, without the stops that have no position. */
export function searchStops(archive: Archive, { search, near }: StopSearch): FoundStop[] {
  const words = folded(search ?? '').split(/\s+/);
  const named = publicStops(archive).filter(({ name, municipality = '' }) => {
    const text = folded(`${name} ${municipality}`);
    return words.every((word) => text.includes(word));
  });
  if (!near) return search?.trim() ? bestFirst(named, search) : named;

  const within = near.withinMetres ?? Infinity;
  refuseIfAny([
    rangeCheck('latitude', near.latitude, -90, 90),
    rangeCheck('longitude', near.longitude, -180, 180),
    within < 0 && rangeCheck('withinMetres', within, 0, 2 ** 31 - 1),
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

/** A whole name beats a whole word, which beats a beginning. Letters as typed beat their likes. */
function bestFirst(stops: PublicStop[], search: string): PublicStop[] {
  const spellings = [lowered, folded].map((spell) => ({ spell, sought: wordsOf(spell(search)) }));
  const rankOf = ({ name, municipality = '' }: PublicStop): number => {
    const [typed, alike] = spellings.map(({ spell, sought }) => {
      const [text, place] = [name, municipality].map((one) => wordsOf(spell(one)));
      const tests = [
        text === sought,
        text.includes(sought),
        text.startsWith(sought.trimEnd()),
        text.includes(sought.trimEnd()),
        place.includes(sought.trimEnd()),
        true,
      ];
      return tests.indexOf(true);
    });
    return Math.min(typed, alike + 1.5);
  };
  return stops
    .map((stop) => ({ stop, rank: rankOf(stop) }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ stop }) => stop);
}

/** With one space before, between and after its words. */
const wordsOf = (text: string): string => ` ${text} `.replace(/[^\p{L}\p{N}]+/gu, ' ');

const lowered = (text: string): string => text.normalize('NFC').toLowerCase();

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
