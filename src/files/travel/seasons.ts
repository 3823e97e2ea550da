import { wordsOf } from './times.js';

/** The year's four, in English and Norwegian. */
const SEASONS = [
  ['summer', 'sommer', 'sumar'],
  ['winter', 'vinter'],
  ['spring', 'var'],
  ['autumn', 'fall', 'host', 'haust'],
];

/** Also at the start of a Norwegian compound, such as `vintertid`. */
const holds = (text: string, name: string): boolean =>
  ` ${wordsOf(text)} `.includes(/^(sommer|vinter)$/.test(name) ? ` ${name}` : ` ${name} `);

/** A season's own name, folded, and those of any of the four that it holds, as "Winter 2027" does. */
export const spellingsOf = (season: string): string[] => [
  wordsOf(season),
  ...SEASONS.filter((names) => names.some((name) => holds(season, name))).flat(),
];

/** @param seasons The scenario's, so that "late winter" is not taken to mean "early winter". */
export function namesSeason(text: string, season: string, seasons: string[] = []): boolean {
  const meansAnother = seasons
    .map(wordsOf)
    .some(
      (name) =>
        name === wordsOf(text) && name !== wordsOf(season) && !SEASONS.flat().includes(name),
    );
  return !meansAnother && spellingsOf(season).some((name) => holds(text, name));
}

/** Whether a text names one of the year's four seasons, or one of these. */
export const namesAnySeason = (text: string, seasons: string[] = []): boolean =>
  [...SEASONS.flat(), ...seasons.map(wordsOf)].some((name) => holds(text, name));
