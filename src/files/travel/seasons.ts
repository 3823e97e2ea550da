import { wordsOf } from './times.js';

const SEASONS = [
  ['summer', 'sommer', 'sumar'],
  ['winter', 'vinter'],
  ['spring', 'var'],
  ['autumn', 'fall', 'host', 'haust'],
];

/** A season's name, folded, in English and Norwegian if it is one of the year's four. */
export function spellingsOf(season: string): string[] {
  const words = wordsOf(season);
  return SEASONS.find((names) => names.includes(words)) ?? [words];
}

/** Also at the start of a Norwegian compound, such as `vintertid`. */
export function namesSeason(text: string, season: string): boolean {
  const words = ` ${wordsOf(text)} `;
  return spellingsOf(season).some((name) =>
    words.includes(/^(sommer|vinter)$/.test(name) ? ` ${name}` : ` ${name} `),
  );
}

/** Whether a text names one of the year's four seasons, or one of these. */
export const namesAnySeason = (text: string, seasons: string[] = []): boolean =>
  [...SEASONS.map(([name]) => name), ...seasons].some((season) => namesSeason(text, season));
