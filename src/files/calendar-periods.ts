// Reads the dates of a school's calendar from an iCalendar file (RFC 5545).
import ICAL from 'ical.js';
import { dayIn, readDay, type DateRange, type Day } from '../dates.js';
import { LIMITS } from '../limits.js';
import { fileReasons } from './reasons.js';
import { decodeText } from './formats/encoding.js';
import { fileError, tooLarge } from './table/fault.js';
import type { Upload } from './table/sheet.js';

export interface CalendarPeriod extends DateRange {
  name?: string;
}

/** An event that repeats for ever is followed this far. */
const MOST_YEARS = 10;

/** Each event that is not cancelled, as the dates that it covers in a time zone. By date. */
export function readCalendarPeriods({ bytes }: Upload, timeZone: string): CalendarPeriod[] {
  const components = calendarsIn(Buffer.from(bytes)).flatMap((calendar) =>
    calendar.getAllSubcomponents('vevent'),
  );
  const periods: CalendarPeriod[] = [];
  for (const component of components.filter((one) => !one.hasProperty('recurrence-id'))) {
    for (const period of periodsOf(component, timeZone)) {
      if (periods.push(period) <= LIMITS.schoolPeriods) continue;
      throw tooLarge(fileReasons.TOO_MANY_EVENTS({ most: LIMITS.schoolPeriods }));
    }
  }
  if (periods.length === 0) throw fileError(fileReasons.NO_EVENTS());
  return periods.sort((one, other) => one.from - other.from);
}

function calendarsIn(bytes: Buffer): ICAL.Component[] {
  const notCalendar = fileReasons.NOT_A_CALENDAR();
  const text = textOf(bytes)
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
  if (!/^BEGIN:VCALENDAR/i.test(text)) throw fileError(notCalendar);
  try {
    const parsed = ICAL.parse(text) as unknown[];
    const calendars = typeof parsed[0] === 'string' ? [parsed] : (parsed as unknown[][]);
    return calendars.map((calendar) => new ICAL.Component(calendar));
  } catch (error) {
    throw fileError(
      fileReasons.CALENDAR_DAMAGED({ detail: (error as Error).message.slice(0, 200) }),
    );
  }
}

function textOf(bytes: Buffer): string {
  // A long line may be folded in the middle of a letter's bytes.
  const unfolded = Buffer.from(bytes.toString('latin1').replace(/\r?\n[ \t]/g, ''), 'latin1');
  try {
    return decodeText(bytes.includes(0) ? bytes : unfolded);
  } catch {
    return '';
  }
}

function periodsOf(component: ICAL.Component, timeZone: string): CalendarPeriod[] {
  const name = String(component.getFirstPropertyValue('summary') ?? '').trim();
  try {
    return [...occurrencesOf(component)]
      .filter(({ item }) => item.component.getFirstPropertyValue('status') !== 'CANCELLED')
      .map((one) => ({
        name: name.slice(0, LIMITS.textLength).toWellFormed() || undefined,
        ...datesOf(one, timeZone),
      }));
  } catch {
    throw fileError(fileReasons.EVENT_HAS_NO_DATES({ name }));
  }
}

type Occurrence = Pick<ICAL.Event, 'startDate' | 'endDate'> & { item: ICAL.Event };

function* occurrencesOf(component: ICAL.Component): Generator<Occurrence> {
  // The library would read 31 February as a day in March.
  for (const name of ['dtstart', 'dtend']) {
    const written = component.getFirstProperty(name)?.jCal[3] as string | undefined;
    if (written) requireDay(readDay(written.slice(0, 10)));
  }
  const uid = component.getFirstPropertyValue('uid');
  const exceptions = component.parent
    .getAllSubcomponents('vevent')
    .filter((one) => one.hasProperty('recurrence-id') && one.getFirstPropertyValue('uid') === uid);
  const event = new ICAL.Event(component, { exceptions });
  const starts = event.iterator();
  for (let count = 0; count <= LIMITS.schoolPeriods; count++) {
    const start = starts.next() as ICAL.Time | undefined;
    if (!start || start.year >= event.startDate.year + MOST_YEARS) return;
    yield event.getOccurrenceDetails(start);
  }
}

function requireDay(day: Day | undefined): Day {
  if (day === undefined) throw new RangeError('No such date.');
  return day;
}

/** An event's end is not part of it. */
function datesOf({ startDate, endDate }: Occurrence, timeZone: string): DateRange {
  const dayOf = (time: ICAL.Time): Day => {
    const isInstant = !time.isDate && time.zone.tzid === 'UTC';
    const day = isInstant
      ? dayIn(time.toJSDate(), timeZone)
      : readDay(time.toString().slice(0, 10));
    return requireDay(day);
  };
  const from = dayOf(startDate);
  const last = endDate.clone().adjust(endDate.isDate ? -1 : 0, 0, 0, endDate.isDate ? 0 : -1);
  return { from, to: Math.max(from, dayOf(last)) };
}
