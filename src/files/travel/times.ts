import type { Reason } from '../../reasons.js';
import { MAX_DRIVE_SECONDS, NO_WAY } from '../../travel/travel.js';
import { CellError, type CellReader, fold, groupedOrDecimal, readDecimal } from '../table/cells.js';
import { fileError, FileError, type Location } from '../table/fault.js';
import { readMinutes } from '../table/times.js';
import { travelFileReasons } from './reasons.js';

export const TIME_UNITS = ['SECONDS', 'MINUTES', 'HOURS'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

const SECONDS_IN = { SECONDS: 1, MINUTES: 60, HOURS: 3600 };

/** A single letter counts only at the end of a longer header, as in `time (s)`. */
const UNIT_WORDS: Record<TimeUnit, RegExp> = {
  SECONDS: /\b(secs?|sek|seconds?)\b|sekund(er)?\b|. s$/,
  MINUTES: /\b(mins?|minutes?)\b|minutt(er)?\b/,
  HOURS: /\b(hrs?|hours?|timer|[ht]{1,2} mm)\b|. [ht]$/,
};
const DISTANCE_WORDS =
  /\b(km|kilomet(re|er)s?|miles?|met(re|er)s?|distances?|distanse|avstand(er)?)\b/;
const NO_WAY_WORDS = /^([-–—∞]|closed|stengt|no way|null|none|inf|infinity)$/i;

/** The metres in the unit of length that a header names, if it names one. */
export function metresPerUnit(header: string): number | undefined {
  const words = wordsOf(header);
  // Such as `km/h`.
  if (/\bkm [ht]\b|\bper\b/.test(words)) return undefined;
  if (/\b(km|kilomet(re|er)s?)\b/.test(words)) return 1000;
  if (/\bmiles?\b/.test(words)) return 1609.344;
  return /\bmet(re|er)s?\b|\b(distance|distanse|avstand|length|lengde) m$/.test(words)
    ? 1
    : undefined;
}

/** The words of a header, folded, with one space between each. */
export const wordsOf = (header: string): string =>
  header
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})/gu, ' ')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(fold)
    .filter(Boolean)
    .join(' ');

export const unitsIn = (header: string): TimeUnit[] =>
  TIME_UNITS.filter((unit) => UNIT_WORDS[unit].test(wordsOf(header)));

/**
 * The unit that the first header to name one names, or else the given one. It is never guessed.
 * @param headers The nearest to the numbers first.
 */
export function chooseUnit(
  headers: string[],
  given: TimeUnit | undefined,
  where: Location,
): TimeUnit {
  const refuse = (reason: Reason): FileError => fileError(reason, where);
  const header = headers.find((text) => unitsIn(text).length > 0) ?? '';
  const named = unitsIn(header);
  if (given && named.length > 0 && !named.includes(given)) {
    throw refuse(travelFileReasons.UNITS_DISAGREE({ header }));
  }
  if (named.length === 1) return named[0];
  const distance = named.length === 0 && headers.find((text) => DISTANCE_WORDS.test(wordsOf(text)));
  if (distance) {
    throw refuse(travelFileReasons.DISTANCES_NOT_TIMES({ distance }));
  }
  if (given) return given;
  throw refuse(travelFileReasons.WHICH_UNIT());
}

export const orNoWay =
  (read: CellReader<number>): CellReader<number> =>
  (text, sheet) =>
    NO_WAY_WORDS.test(text) ? NO_WAY : read(text, sheet);

/** Reads whole seconds, or `NO_WAY`, from `4.6`, `4,6`, `20 min`, `0:04:36` or `closed`. */
export const secondsReader = (unit: TimeUnit): CellReader<number> =>
  orNoWay((text, sheet) => {
    const seconds = Math.round(secondsIn(text, unit, sheet?.delimiter));
    if (seconds < 0) throw new CellError(travelFileReasons.TIME_BELOW_ZERO({ text }));
    if (seconds <= MAX_DRIVE_SECONDS) return seconds;
    throw new CellError(travelFileReasons.TIME_OVER_A_WEEK({ text }));
  });

function secondsIn(text: string, unit: TimeUnit, delimiter?: string): number {
  // Seconds often run into thousands, and seldom have three decimals where a comma may be one.
  const mayGroup =
    /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) &&
    (text.includes(',')
      ? unit === 'SECONDS' || delimiter === ','
      : unit === 'SECONDS' && delimiter === ';');
  if (mayGroup) throw groupedOrDecimal(text);
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * SECONDS_IN[unit];
  if (/^\d+:\d\d$/.test(text) && unit !== 'HOURS') {
    throw new CellError(travelFileReasons.HOURS_OR_MINUTES({ text }));
  }
  const inSeconds = /^([\d.,]+)\s*(?:s|secs?|sek|seconds?|sekunder)\.?$/i.exec(text);
  if (inSeconds) return secondsIn(inSeconds[1], 'SECONDS', delimiter);
  if (/^\d.*(:|[a-z]\.?$)/i.test(text)) return 60 * readMinutes(text);
  if (/\d/.test(text)) return readDecimal(text) * SECONDS_IN[unit];
  throw new CellError(travelFileReasons.NOT_A_DRIVE({ text }));
}
