// A key depends on names alone, so it outlasts any change of order, time, day, route or date.

const MAX_KEY_LENGTH = 100;

const LETTERS: Record<string, string> = { æ: 'ae', ø: 'o', ß: 'ss', đ: 'd', ŋ: 'n', ŧ: 't' };

/** Two ways of writing one word share a form. */
const WORDS = new Map(
  Object.entries({
    ave: 'avenue',
    cl: 'close',
    cres: 'crescent',
    ln: 'lane',
    nr: 'near',
    opp: 'opposite',
    rd: 'road',
    saint: 'st',
    street: 'st',
    og: 'and',
    skule: 'skole',
    the: '',
  }),
);

/** `The Green, Willingham Rd.` is `green-willingham-road`. */
export const keyOf = (name: string): string => formOf(name).slice(0, MAX_KEY_LENGTH).toWellFormed();

function formOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’`´]/gu, '')
    .replace(/[æøßđŋŧ]/g, (letter) => LETTERS[letter])
    .replaceAll('&', ' and ')
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => WORDS.get(word) ?? word.replace(/vegen$/, 'veien'));
  return words.filter(Boolean).join('-').normalize();
}

/** Hands out `key`, then `key--2` and so on. `keyOf` never doubles a hyphen. */
export function keyMaker(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken);
  const turns = new Map<string, number>();
  return (wanted) => {
    let key = wanted;
    while (used.has(key)) {
      const turn = (turns.get(wanted) ?? 1) + 1;
      turns.set(wanted, turn);
      key = `${wanted}--${turn}`;
    }
    used.add(key);
    return key;
  };
}

/** `whole, part`, unless the whole already has the part among its words. */
export function withPart(whole: string, part = ''): string {
  if (!whole || !part) return whole || part;
  return `-${formOf(whole)}-`.includes(`-${formOf(part)}-`) ? whole : `${whole}, ${part}`;
}
