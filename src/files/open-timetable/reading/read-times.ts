import { attempt } from '../../table/cells.js';
import { Row } from '../../table/row.js';
import { readClockTime } from '../../table/times.js';
import type { Field } from './fields.js';
import { readWhen } from './when.js';

export interface Times {
  arrival: number;
  departure: number;
}

interface Written {
  text: string;
  minute: number;
}

const NOON = 12 * 60;
/** No library bus calls between one and six at night. */
const [NIGHT_STARTS, NIGHT_ENDS, MORNING_ENDS] = [60, 6 * 60, 9 * 60];
/** A stop that follows another in a day comes within this. */
const LONGEST_GAP = 5 * 60;

const hasHalf = (text: string): boolean => /[ap]\.?m|noon|midday/i.test(text);

/** The arrival and the departure as they are written, in two cells or in one. */
export const textsOfTimes = (row: Row<Field>): [string, string] =>
  row.table.has('arrival') || row.table.has('departure')
    ? [row.text('arrival'), row.text('departure')]
    : (readWhen(row.text('when')).times ?? ['', '']);

/** Reads each row's times in turn, on the 12-hour or the 24-hour clock. */
export class TimeReader {
  /** The rows in which a time with no "pm" was taken as after noon. */
  readonly afternoonRows: number[] = [];
  private readonly has24HourTimes: boolean;
  private last?: { day: string; minute: number };

  /** @param isExact Whether every time is known to be on the 24-hour clock. */
  constructor(
    rows: Row<Field>[],
    private readonly isExact: boolean,
  ) {
    this.has24HourTimes = rows
      .flatMap(textsOfTimes)
      .some((text) => !hasHalf(text) && (attempt(readClockTime, text) ?? 0) >= NOON + 60);
  }

  read(row: Row<Field>): Times | undefined {
    const texts = textsOfTimes(row);
    const [from, to] = (['arrival', 'departure'] as const).map((field, end) =>
      row.table.has(field)
        ? row.need(field, readClockTime)
        : row.get('when', () => readClockTime(texts[end])),
    );
    if (from === undefined || to === undefined) return undefined;

    const day = (['mobile', 'route', 'day', 'week', 'start'] as const)
      .map((field) => row.text(field))
      .join();
    const before = this.last?.day === day ? this.last.minute : undefined;
    // In "1.30 - 2.00pm" the two share one "pm".
    const sharesHalf = !hasHalf(texts[0]) && hasHalf(texts[1]) && from + NOON <= to;
    const arrival = sharesHalf ? from + NOON : this.meant({ text: texts[0], minute: from }, before);
    const departure = this.meant({ text: texts[1], minute: to }, arrival);
    if ((arrival !== from && !sharesHalf) || departure !== to) this.afternoonRows.push(row.number);
    this.last = { day, minute: departure };
    return { arrival, departure };
  }

  /** @param before The time that it follows, if that is known. */
  private meant({ text, minute }: Written, before = -Infinity): number {
    if (this.isExact || hasHalf(text) || minute < NIGHT_STARTS) return minute;
    const later = minute + NOON;
    const followsOn = minute < before && before <= later && later - before <= LONGEST_GAP;
    const isAfternoon =
      minute < NIGHT_ENDS
        ? followsOn || !(this.has24HourTimes && text.startsWith('0'))
        : followsOn && minute < MORNING_ENDS && !this.has24HourTimes;
    return isAfternoon ? later : minute;
  }
}
