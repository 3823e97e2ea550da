import { showMinute, type Span } from '../../clock.js';
import { showDay, weekdayOf, type Day } from '../../dates.js';
import { grouped } from '../../lists.js';
import { showCycle } from '../../words.js';
import { withPart } from '../keys.js';
import { TIMETABLE_COLUMNS, type TimetableColumn } from '../open-timetable/reading/columns.js';
import { villageIn, withFrequency } from '../open-timetable/reading/own-export.js';
import { writeCsv } from '../formats/write.js';
import { typeOf, type ExportedCycle } from './exported.js';
import { repeatOf, seriesOf, type Series } from './series.js';
import { weekdayIn, wordsFor } from './words.js';

type Row = Record<TimetableColumn, string | number | null>;

interface Entry extends Series {
  type: 'Public' | 'Private' | 'Other';
}

/** The format is in English, whatever the service's language. */
const ENGLISH = wordsFor('en');

export const writeOpenTimetable = (cycle: ExportedCycle): Buffer =>
  writeCsv(openTimetableRows(cycle));

/** With the header. A change is an exception to its rule, and a move also a row of one date. */
export function openTimetableRows(cycle: ExportedCycle): Row[TimetableColumn][][] {
  const visits = seriesOf(cycle).map((series) => ({ ...series, type: typeOf(series.lender) }));
  const entries = [...visits, ...breaksOf(cycle)]
    .filter(({ firstDate }) => firstDate <= (cycle.endsOn ?? Infinity))
    .sort(inDrivingOrder);
  const rules = grouped(entries, ({ day }) => day.run.name);
  const isMixed = ({ day }: Entry): boolean =>
    new Set(rules.get(day.run.name)?.map(ruleOf)).size > 1;
  const repeating = entries.map((entry) => ({
    ...rowOf(cycle, entry, entry.firstDate, entry),
    route: isMixed(entry) ? withFrequency(entry.day.run.name, rhythmOf(entry)) : entry.day.run.name,
    frequency: ruleOf(entry),
    end: cycle.endsOn === null ? null : showDay(cycle.endsOn),
    exceptions: entry.changes.map(({ plannedDate }) => showDay(plannedDate)).join(',') || null,
  }));
  const moves = entries.flatMap((entry) =>
    entry.changes
      .filter(({ status }) => status === 'MOVED')
      .map((move) => rowOf(cycle, entry, move.date, move)),
  );
  return [
    [...TIMETABLE_COLUMNS],
    ...[...repeating, ...moves].map((row) => TIMETABLE_COLUMNS.map((column) => row[column])),
  ];
}

const RULE_WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

const ruleOf = ({ everyWeeks, weeksOfMonth, day }: Entry): string =>
  weeksOfMonth
    ? `FREQ=MONTHLY;BYDAY=${weeksOfMonth.map((week) => week + RULE_WEEKDAYS[day.weekday - 1]).join(',')}`
    : `FREQ=WEEKLY;INTERVAL=${everyWeeks}`;

const rhythmOf = ({ everyWeeks, weeksOfMonth }: Entry): string =>
  weeksOfMonth ? `week ${weeksOfMonth.join(', ')}` : showCycle(everyWeeks);

/** A break is taken where the visit before it ends. */
function breaksOf(cycle: ExportedCycle): Entry[] {
  return cycle.days.flatMap((day): Entry[] => {
    const rest = day.shift?.break;
    const before = day.visits.find(({ lender }) => lender.key === rest?.afterKey);
    if (!rest || !before) return [];
    const lender = { ...before.lender, name: 'Lunch break' };
    return [{ ...rest, lender, ...repeatOf(cycle, day), type: 'Other' }];
  });
}

const inDrivingOrder = (one: Entry, other: Entry): number =>
  one.day.vehicle.key.localeCompare(other.day.vehicle.key, 'en') ||
  one.firstDate - other.firstDate ||
  one.start - other.start;

/** A row that holds for one date. */
function rowOf(cycle: ExportedCycle, { lender, day, type }: Entry, date: Day, times: Span): Row {
  const { name, municipality } = lender;
  return {
    organisation: cycle.serviceName,
    mobile: day.vehicle.name,
    route: withFrequency(day.run.name, 'moved'),
    community: municipality ?? villageIn(name) ?? null,
    stop: name,
    address: withPart(name, municipality),
    postcode: null,
    geox: lender.longitude ?? null,
    geoy: lender.latitude ?? null,
    day: weekdayIn(ENGLISH, weekdayOf(date)),
    type,
    arrival: showMinute(times.start),
    departure: showMinute(times.end),
    frequency: 'FREQ=WEEKLY;COUNT=1',
    start: showDay(date),
    end: showDay(date),
    exceptions: null,
    timetable: null,
  };
}
