// The index of a map's places is text, with a line for each. So that a search reads little, a line
// stands in one file for each word of its name, and a word's first two letters choose the file.
import type { Point } from '../geography.js';

export const PLACE_KINDS = ['SETTLEMENT', 'SITE', 'ADDRESS', 'STREET', 'POSTCODE'] as const;

export interface MapPlace extends Point {
  name: string;
  kind: (typeof PLACE_KINDS)[number];
  /** Its postcode and town, as far as the map has them. */
  locality: string;
}

export const BORDERS_FILE = 'borders.json';

const PLAIN: Record<string, string> = { ø: 'o', æ: 'ae', ß: 'ss', đ: 'd', ð: 'd', ł: 'l' };

/** Without case or accents. The halves of a British postcode, and of `5 B`, are one word. */
export const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[øæßđðł]/g, (letter) => PLAIN[letter])
    .replace(/\b([a-z]{1,2}\d[a-z\d]?) (\d[a-z]{2})\b/g, '$1$2')
    .replace(/\b(\d{1,3}) ([a-h])(?=\s*(,|$))/g, '$1$2')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

export const isHouseNumber = (word: string): boolean => /^\d{1,3}\p{L}?$/u.test(word);

/** Whether places are filed under such a word. */
export const isFiled = (word: string): boolean => word.length >= 2 && !isHouseNumber(word);

export const fileOf = (word: string): string =>
  `${(31 * word.charCodeAt(0) + word.charCodeAt(1)) % 997}.tsv`;

export function lineOf({ name, kind, locality, lat, lon }: MapPlace): string {
  const cells = [name, kind, locality, lat.toFixed(6), lon.toFixed(6)];
  return `${[` ${wordsIn(name).join(' ')} `, ...cells].map((cell) => cell.replace(/[\t\n]/g, ' ')).join('\t')}\n`;
}

export function placeOn(line: string): MapPlace & { words: string[] } {
  const [words, name, kind, locality, lat, lon] = line.split('\t');
  return {
    ...{ words: words.trim().split(' '), name, kind: kind as MapPlace['kind'], locality },
    ...{ lat: Number(lat), lon: Number(lon) },
  };
}
