// What people type, whatever their browser's locale. Each reader gives undefined for anything else.

export const MINUTES_A_DAY = 24 * 60;

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** "59,744" or "59.744". */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replace(',', '.').replace('−', '-');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

/** "15", "15,0" or "1 000". Not "1,000", which is one to some and a thousand to others. */
export function readWhole(text: string): number | undefined {
  if (/[.,]\d{3}/.test(text)) return undefined;
  const number = readNumber(text.replace(/(?<=\d)\s(?=\d{3})/g, ''));
  return Number.isInteger(number) ? number : undefined;
}

/** "09:40", from that or from "9:40", "09.40", "0940" or "940". A lone hour will do too. */
export function readClock(text: string): string | undefined {
  const [, hours, minutes = '00'] = /^(\d\d?)(?:[:., ]?([0-5]\d))?$/.exec(text.trim()) ?? [];
  const minute = Number(hours) * 60 + Number(minutes);
  return minute <= MINUTES_A_DAY ? `${twoDigits(Number(hours))}:${minutes}` : undefined;
}

/** Hundredths, from "480", "9,50" or "45 000". Not "45,000", which has two readings. */
export function readMoney(text: string): number | undefined {
  if (/[.,]\d{3}/.test(text)) return undefined;
  const amount = readNumber(text.replace(/(?<=\d)\s(?=\d{3})|,-$/g, '')) ?? NaN;
  return amount >= 0 ? Math.round(amount * 100) : undefined;
}

/** Minutes, from hours such as "7:30" or "7,5". */
export function readHours(text: string, mostMinutes = MINUTES_A_DAY): number | undefined {
  const [, hours = text, rest = 0] = /^(\d+):([0-5]\d)$/.exec(text.trim()) ?? [];
  const minutes = Math.round((readNumber(hours) ?? NaN) * 60) + Number(rest);
  return minutes >= 0 && minutes <= mostMinutes ? minutes : undefined;
}

export const showHours = (minutes: number): string =>
  `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;

/** Without case or accents, so that "rodberg" finds Rødberg. */
const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ø', 'o')
    .replaceAll('æ', 'ae');

/** Whether each word of a search is in one of the texts. */
export function matches(search: string, texts: (string | null | undefined)[]): boolean {
  if (search === '') return true;
  const whole = fold(texts.join(' '));
  return fold(search)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}

/** Those whose names begin with the search come first, so that "Gol" is not buried by all in Gol. */
export function likeliestFirst<Row extends { name: string }>(rows: Row[], search: string): Row[] {
  const start = fold(search.trim());
  const begins = (row: Row): boolean => fold(row.name).startsWith(start);
  return [...rows.filter(begins), ...rows.filter((row) => !begins(row))];
}

/** "rodberg-skole" for Rødberg skole, with a number after it if that is taken. */
export function suggestKey(name: string, taken: { key: string }[]): string {
  const stem = (fold(name).match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
  if (stem === '') return '';
  const keys = new Set(taken.map(({ key }) => key));
  let key = stem;
  for (let copy = 2; keys.has(key); copy++) key = `${stem}-${copy}`;
  return key;
}
