// What the writers are given. It is plain data, so that it can be sent to a thread, and whatever
// its reader may not see has been taken out already.
import type { Span } from '../../clock.js';
import type { Day } from '../../dates.js';
import type { Frozen } from '../../frozen.js';
import type { Measures } from '../../measures.js';
import {
  datesOf,
  repeatDaysOf,
  type PatternVisit,
  type PublishedLender,
  type Repetition,
} from '../pattern.js';

export type DatedStatus = 'PLANNED' | 'MOVED' | 'CANCELLED';

export type Standing = 'PUBLISHED' | 'DRAFT' | 'INVALID' | 'NOT_IN_FORCE';

/** What every output says of itself. */
export interface Heading {
  serviceName: string;
  locale: string;
  standing: Standing;
  travelIsEstimated: boolean;
}

/** A published cycle, or a plan as if it were published. */
export interface ExportedCycle extends Heading, Repetition {
  startsOn: Day;
  endsOn: Day | null;
  /** Of the shifts' costs. */
  currency?: string;
  /** In the order of the calendar. */
  days: ExportedDay[];
}

export interface ExportedDay {
  run: Frozen;
  vehicle: Frozen;
  depot: Frozen;
  week: number;
  weekday: number;
  visits: ExportedVisit[];
  /** Absent for the public, since it would tell of private lenders. */
  shift?: Shift;
}

export interface ExportedVisit extends PatternVisit {
  /** By planned date. */
  changes: Change[];
}

/** The driver's side of a day. */
export interface Shift extends Span, Measures {
  dayOfRun: number;
  /** The depot, or last night's hotel. */
  origin: Frozen;
  hotel: Frozen | null;
  break: (Span & { afterKey: string; changes: Change[] }) | null;
  /** To each visit, and then to the hotel or depot. Null: there is no way. */
  drivingMinutes: (number | null)[];
  /** The same drives. Null also without distances. */
  drivingMetres: (number | null)[];
}

/** One repeat of something, after its amendments. */
export interface Occurrence extends Span {
  status: DatedStatus;
  date: Day;
  plannedDate: Day;
  plannedStart: number;
}

/** An occurrence that is cancelled or moved. */
export type Change = Occurrence;

export interface Rhythm extends Span {
  everyWeeks: number;
  weekday: number;
  /** In a monthly cycle: 2 is the second such weekday of each month. */
  weeksOfMonth?: number[];
}

export function firstDateOf(cycle: Omit<ExportedCycle, 'days'>, day: ExportedDay): Day {
  const from = cycle.startsOn;
  return datesOf(cycle, day, { from, to: from + repeatDaysOf(cycle) })[0];
}

export const typeOf = ({ isPublic }: PublishedLender): 'Public' | 'Private' =>
  isPublic ? 'Public' : 'Private';

/** A name on one line. Control characters would break a calendar, and print as boxes. */
export const oneLine = (text: string): string =>
  text.normalize('NFC').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
