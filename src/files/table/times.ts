import { MINUTES_A_DAY } from '../../clock.js';
import { CellError, type CellReader, readDecimal, readNumber } from './cells.js';
import { tableReasons } from './reasons.js';

const CLOCK_TIME =
  /^(?:kl\.?\s*)?(\d\d?)(?:[:.,]?(\d\d)(?:[:.](\d\d)(?:\.0+)?)?)?\s*(?:([ap])\.?m\.?)?$/i;
/** Some programs write a time alone as a moment on the first day of Excel's calendar. */
const NO_DATE = /^(?:1899-12-3[01]|3[01][./]12[./]1899)[T ]/;

/** Map servers mark every time as UTC, though it is that of the printed timetable. */
const ZONE = /(?<=:\d\d(\.0+)?)Z$/;

/** The minute of the day, from `9:40`, `09.40`, `0940`, `9`, `2:30 pm`, `noon` or Excel's `0.40278`. */
export const readClockTime: CellReader<number> = (text) => {
  if (/^(12\s*)?(noon|midday)$/i.test(text)) return 12 * 60;
  if (/^0?[.,]\d+$/.test(text)) return minuteOfFraction(text);
  const clipped = /^(\d\d?)[.,]([1-5])$/.exec(text);
  if (clipped) {
    const [, hour, tenths] = clipped;
    const asDecimal = String(6 * Number(tenths)).padStart(2, '0');
    const [one, other] = [`${hour}:${tenths}0`, `${hour}:${asDecimal}`];
    throw new CellError(tableReasons.CLIPPED_TIME({ text, one, other }));
  }
  const [, hours, minutes = '0', seconds = '0', half] =
    CLOCK_TIME.exec(text.replace(NO_DATE, '').replace(ZONE, '')) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const minute = hour * 60 + Number(minutes);
  const isOnClock =
    Number(minutes) < 60 && minute <= MINUTES_A_DAY && !(half && Number(hours) > 12);
  if (!isOnClock) throw new CellError(tableReasons.NOT_A_TIME_OF_DAY({ text }));
  if (Number(seconds) > 0) throw new CellError(tableReasons.TIME_HAS_SECONDS({ text }));
  return minute;
};

function minuteOfFraction(text: string): number {
  const minute = readDecimal(text) * MINUTES_A_DAY;
  if (Math.abs(minute - Math.round(minute)) < 0.1) return Math.round(minute);
  throw new CellError(tableReasons.NOT_A_TIME_OF_DAY({ text }));
}

const HOURS_AND_MINUTES =
  /^(?:([\d.,]+)\s*(?:h|hrs?|hours?|t|timer?)\.?)?\s*(?:([\d.,]+)\s*(?:m|mins?|minutes?|minutt(?:er)?)\.?)?$/i;

/** A length of time in minutes, from `20`, `7,5`, `20 min`, `1 t 30 min` or `1:30`. */
export const readMinutes: CellReader<number> = (text, column) => {
  const onClock = /^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  if (onClock) return Number(onClock[1]) * 60 + Number(onClock[2]) + Number(onClock[3] ?? 0) / 60;
  const inWords = HOURS_AND_MINUTES.exec(text);
  if (inWords) return 60 * readDecimal(inWords[1] ?? '0') + readDecimal(inWords[2] ?? '0');
  if (/^\+?[\d.,]/.test(text) && !/[^\d\s.,e+-]/i.test(text)) return readNumber(text, column);
  throw new CellError(tableReasons.NOT_A_DURATION({ text }));
};
