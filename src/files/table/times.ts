import { MINUTES_A_DAY } from '../../clock.js';
import { badCell, readDecimal, readNumber, type CellReader } from './cells.js';

const CLOCK_TIME =
  /^(?:kl\.?\s*)?(\d\d?)(?:[:.,]?(\d\d)(?:[:.](\d\d)(?:\.0+)?)?)?\s*(?:([ap])\.?m\.?)?$/i;
/** Some programs write a time alone as a moment on the first day of Excel's calendar. */
const NO_DATE = /^(?:1899-12-3[01]|3[01][./]12[./]1899)[T ]/;

/** The minute of the day, from `9:40`, `09.40`, `0940`, `9`, `2:30 pm` or Excel's `0.40278`. */
export const readClockTime: CellReader<number> = (text) => {
  if (/^0?[.,]\d+$/.test(text)) return minuteOfFraction(text);
  const clipped = /^(\d\d?)[.,]([1-5])$/.exec(text);
  if (clipped) {
    const [, hour, tenths] = clipped;
    const asDecimal = String(6 * Number(tenths)).padStart(2, '0');
    const readings = `${hour}:${tenths}0 or ${hour}:${asDecimal}`;
    throw badCell(text, `could mean ${readings}. Write the time with a colon.`);
  }
  const [, hours, minutes = '0', seconds = '0', half] =
    CLOCK_TIME.exec(text.replace(NO_DATE, '')) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const minute = hour * 60 + Number(minutes);
  const isOnClock =
    Number(minutes) < 60 && minute <= MINUTES_A_DAY && !(half && Number(hours) > 12);
  if (!isOnClock) throw badCell(text, 'is not a time of day. Write one such as 09:40.');
  if (Number(seconds) > 0) throw badCell(text, 'has seconds. Give the time to the minute.');
  return minute;
};

function minuteOfFraction(text: string): number {
  const minute = readDecimal(text) * MINUTES_A_DAY;
  if (Math.abs(minute - Math.round(minute)) < 0.1) return Math.round(minute);
  throw badCell(text, 'is not a time of day. Write one such as 09:40.');
}

const HOURS_AND_MINUTES =
  /^(?:([\d.,]+)\s*(?:h|hrs?|hours?|t|timer?)\.?)?\s*(?:([\d.,]+)\s*(?:m|mins?|minutes?|minutt(?:er)?)\.?)?$/i;

/** A length of time in minutes, from `20`, `7,5`, `20 min`, `1 t 30 min` or `1:30`. */
export const readMinutes: CellReader<number> = (text, sheet) => {
  const onClock = /^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  if (onClock) return Number(onClock[1]) * 60 + Number(onClock[2]) + Number(onClock[3] ?? 0) / 60;
  const inWords = HOURS_AND_MINUTES.exec(text);
  if (inWords) return 60 * readDecimal(inWords[1] ?? '0') + readDecimal(inWords[2] ?? '0');
  if (/^\+?[\d.,]/.test(text) && !/[^\d\s.,e+-]/i.test(text)) return readNumber(text, sheet);
  throw badCell(text, 'is not a length of time. Write minutes, such as 20, or 1:30 for 90.');
};
