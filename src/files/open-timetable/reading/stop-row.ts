import type { Day } from '../../../dates.js';
import type { Point } from '../../../travel/geography.js';
import type { Frequency } from '../../frequency/frequency.js';

/** Both ends are included, and are the same for a single date. */
export type Exception = [from: Day, to: Day];

/** A row of a timetable, read but not yet judged. Times are minutes from midnight. */
interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  vehicle: string;
  route: string;
  /** With its community: "Village Hall, Culford". */
  name: string;
  /** Empty unless the file has a column for it. A community is a village, and no municipality. */
  municipality: string;
  address: string;
  weekday?: number;
  arrival: number;
  departure: number;
  frequency: Frequency;
  /** The weeks of its cycle, where the file numbers them. They count before `start`. */
  weeks?: number[];
  /** The Monday of a week that it is in, for odd or even weeks. */
  weekOf?: Day;
  start?: Day;
  end?: Day;
  exceptions: Exception[];
  /** Whether the cell also has something that is no date. */
  hasUnreadExceptions: boolean;
  isNamedLikeBreak: boolean;
}

export interface StopRow extends Row {
  type: 'public' | 'private' | 'dynamic';
  point: Point;
}

/** What the format calls Other. An errand is any but a break: fuel, say. */
export interface OtherRow extends Row {
  type: 'break' | 'errand';
}

export type TimetableRow = StopRow | OtherRow;

export const isStop = (row: TimetableRow): row is StopRow => 'point' in row;

/** One of the days in a cycle on which a row falls. */
export interface Call<Kind extends TimetableRow = TimetableRow> {
  row: Kind;
  week: number;
  weekday: number;
}
