// The questions that a map's process answers about places.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { sumBy } from '../../lists.js';
import { kilometresBetween, type Point } from '../geography.js';
import { type Border, municipalityAt } from './borders.js';
import {
  BORDERS_FILE,
  fileOf,
  isFiled,
  isHouseNumber,
  placeOn,
  wordsIn,
  type MapPlace,
} from './place-entries.js';

export interface FoundPlace extends MapPlace {
  municipality?: string;
}

export interface Search {
  /** Of two places that fit as well, the nearer comes first. */
  near?: Point;
  /** For each text. */
  most: number;
  /** Whether the last word may be unfinished, and a name need not be given whole. */
  isTyping: boolean;
}

/** How exactly each kind says where a bus can stop. */
const EXACTNESS = { ADDRESS: 0.3, SITE: 0.2, SETTLEMENT: 0.25, STREET: 0.1, POSTCODE: 0 };
/** A border is slow to test, so only so many of the best get their municipality. */
const SHORTLIST = 60;
const MOST_WORDS = 12;

const files = new LRUCache<string, Buffer>({
  maxSize: 100_000_000,
  sizeCalculation: ({ length }) => length + 1000,
  memoMethod: (path) => (existsSync(path) ? readFileSync(path) : Buffer.alloc(0)),
});

const borders = new LRUCache<string, Border[]>({
  max: 4,
  memoMethod: (folder) => JSON.parse(readFileSync(join(folder, BORDERS_FILE), 'utf8')) as Border[],
});

export const municipalitiesAt = (folder: string, points: Point[]): (string | undefined)[] =>
  points.map((point) => municipalityAt(borders.memo(folder), point));

/** For each text the places that fit it, the best first. */
export const findPlaces = (folder: string, texts: string[], search: Search): FoundPlace[][] =>
  texts.map((text) => find(folder, wordsIn(text).slice(0, MOST_WORDS), search));

function find(folder: string, words: string[], search: Search): FoundPlace[] {
  const unfinished = search.isTyping ? words.at(-1) : undefined;
  const lines = new Set(
    words.filter(isFiled).flatMap((word) => linesWith(folder, word, word === unfinished)),
  );
  const candidates = [...lines].map(placeOn);
  const located = (place: Candidate): Candidate => ({
    ...place,
    municipality: municipalityAt(borders.memo(folder), place),
  });
  const towns = candidates
    .filter(({ kind }) => kind === 'SETTLEMENT' || kind === 'POSTCODE')
    .filter((town) => town.words.every((word) => words.includes(word)))
    .slice(0, SHORTLIST)
    .map(located);
  const ranked = (places: Candidate[]): Candidate[] =>
    places
      .map((place) => ({
        place,
        score: scoreOf(place, words, unfinished, search) - strayOf(place, towns),
      }))
      .filter(({ score }) => score > -Infinity)
      .sort((one, other) => other.score - one.score)
      .map(({ place }) => place);

  const shortlist = ranked(candidates).slice(0, SHORTLIST);
  const found: FoundPlace[] = [];
  for (const { words: _, ...place } of ranked(shortlist.map(located))) {
    // A bus stop is on the map once for each side of the road.
    const isTwin = (other: FoundPlace): boolean =>
      other.name === place.name && other.kind === place.kind && kilometresBetween(other, place) < 1;
    if (!found.some(isTwin)) found.push(place);
  }
  return found.slice(0, search.most);
}

function linesWith(folder: string, word: string, isPrefix: boolean): string[] {
  const text = files.memo(join(folder, fileOf(word)));
  const wanted = Buffer.from(isPrefix ? ` ${word}` : ` ${word} `);
  const lines: string[] = [];
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at)) {
    const start = text.lastIndexOf('\n', at) + 1;
    at = text.indexOf('\n', at);
    lines.push(text.toString('utf8', start, at));
  }
  return lines;
}

type Candidate = FoundPlace & { words: string[] };

/** Most villages have a school, so one that is far from those that the text names is a worse guess. */
function strayOf(place: Candidate, towns: Candidate[]): number {
  if (towns.length === 0) return 0;
  const km = Math.min(...towns.map((town) => kilometresBetween(town, place)));
  const isElsewhere =
    place.municipality && towns.every(({ municipality }) => municipality !== place.municipality);
  return Math.log10(1 + km / 10) + (isElsewhere ? 1 : 0);
}

/** -Infinity if it does not fit. */
function scoreOf(
  place: Candidate,
  asked: string[],
  unfinished: string | undefined,
  { near, isTyping }: Search,
): number {
  const isSame = (word: string, known: string): boolean =>
    word === known || (word === unfinished && known.startsWith(word));
  const isAsked = (known: string): boolean => asked.some((word) => isSame(word, known));
  const ofName = place.words.filter(isAsked).length / place.words.length;
  if (ofName < 1 && !isTyping) return -Infinity;
  if (place.kind === 'ADDRESS' && !asked.some((word) => /^\d/.test(word))) return -Infinity;

  const known = [...place.words, ...wordsIn(`${place.locality} ${place.municipality ?? ''}`)];
  const weightOf = (word: string): number => (isHouseNumber(word) ? 3 : word.length);
  const met = asked.filter((word) => known.some((other) => isSame(word, other)));
  const ofText = sumBy(met, weightOf) / sumBy(asked, weightOf);
  if (ofName < 1 && ofText < 0.5) return -Infinity;
  const isWhole = place.words.every((word) => asked.includes(word));
  const remoteness = near ? Math.log10(1 + kilometresBetween(near, place) / 20) : 0;
  return 3 * ofText + ofName + (isWhole ? 0.2 : 0) + 2 * EXACTNESS[place.kind] - remoteness;
}
