import { showMinute } from '../../../clock.js';
import type { Day } from '../../../dates.js';
import type { Frozen } from '../../../frozen.js';
import type { PatternVisit } from '../../pattern.js';
import type { ExportedDay, Occurrence } from '../exported.js';
import { changeIn, dateIn, showSpan, type Words } from '../words.js';

/** One day of a run, with its times as they now stand. */
export interface DaySheet extends Omit<ExportedDay, 'visits'> {
  /** Absent for a plan that has been given no dates. */
  date?: Day;
  /** What has become of the run. Absent with `shift`, where the visits were moved here alone. */
  dated?: Occurrence;
  /** Why it is not as planned. */
  reason?: string;
  /** The vehicle that was to drive it, if another has taken it over. */
  plannedVehicle?: Frozen;
  visits: SheetVisit[];
}

export interface SheetVisit extends PatternVisit {
  dated?: Occurrence;
  /** Why it is not as planned. */
  reason?: string;
  contact?: Partial<Record<'person' | 'phone' | 'address' | 'note', string | null>>;
}

export interface Line {
  time: string;
  title: string;
  details: string[];
  /** What has been changed. */
  alert?: string;
  drivingMinutes?: number | null;
  drivingMetres?: number | null;
  stayMinutes?: number;
  isVisit: boolean;
  /** It does not happen on this sheet's date. */
  isOff: boolean;
}

type Drive = Pick<Line, 'drivingMinutes' | 'drivingMetres'>;

export const isOff = ({ date }: DaySheet, dated: Occurrence | undefined): boolean =>
  dated !== undefined && (dated.status === 'CANCELLED' || dated.date !== date);

export function alertOf(sheet: DaySheet, dated: Occurrence, words: Words): string | undefined {
  if (dated.status !== 'MOVED' || dated.date === sheet.date) return changeIn(words, dated);
  return words.movedTo(`${dateIn(words, dated.date, 'short')}, ${showMinute(dated.start)}`);
}

/**
 * The visits of the day's own run come first in `visits`, in their planned order, as do the drives
 * of its shift. A drive is shown only where both its ends still follow each other.
 */
export function linesOf(sheet: DaySheet, words: Words): Line[] {
  const { shift, visits, depot } = sheet;
  const inOrder = visits.toSorted((one, other) => one.start - other.start);
  const made = inOrder.filter(({ dated }) => !isOff(sheet, dated));
  const drives = shift?.drivingMinutes ?? [];
  const leg = (turn: number): Drive => ({
    drivingMinutes: drives[turn],
    drivingMetres: shift?.drivingMetres[turn],
  });
  const driveTo = (visit: SheetVisit): Drive => {
    const [planned, now] = [visits.indexOf(visit), made.indexOf(visit)];
    const isAsPlanned = now >= 0 && made[now - 1] === visits[planned - 1];
    return isAsPlanned && planned < drives.length - 1 ? leg(planned) : {};
  };
  const timed: { start: number; line: Line }[] = inOrder.map((visit) => ({
    start: visit.start,
    line: { ...visitLine(sheet, visit, words), ...driveTo(visit) },
  }));
  if (!shift) return timed.map(({ line }) => line);

  const plain = { details: [], isVisit: false, isOff: isOff(sheet, sheet.dated) };
  const { break: rest, hotel, origin } = shift;
  if (rest) {
    const stayMinutes = rest.end - rest.start;
    const line = { ...plain, time: showSpan(rest), title: words.break, stayMinutes };
    // Just before any visit that starts at the same minute, unless that is the one it follows.
    const follows = visits.find(({ lender }) => lender.key === rest.afterKey);
    const start = follows?.start === rest.start ? rest.start : rest.start - 0.5;
    timed.push({ start, line });
  }
  const leave = { ...plain, time: showMinute(shift.start), title: words.leave(origin.name) };
  const arrive = {
    ...plain,
    time: showMinute(shift.end),
    title: hotel ? words.nightAt(hotel.name) : words.backAt(depot.name),
    details: hotel ? positionOf(hotel) : [],
    ...(made.at(-1) === visits[drives.length - 2] && leg(drives.length - 1)),
  };
  return [{ start: shift.start - 1, line: leave }, ...timed, { start: shift.end, line: arrive }]
    .sort((one, other) => one.start - other.start)
    .map(({ line }) => line);
}

function visitLine(sheet: DaySheet, visit: SheetVisit, words: Words): Line {
  const { lender, dated, contact = {} } = visit;
  const where = [
    lender.isPublic ? null : words.private,
    lender.municipality,
    ...positionOf(lender),
  ];
  const who = [contact.person, contact.phone, contact.address];
  const alert = dated && alertOf(sheet, dated, words);
  // What holds for the whole run is said once, above the table.
  const isOwn = !sheet.dated || !dated || !followsRun(dated, sheet.dated);
  return {
    time: showSpan(visit),
    title: lender.name,
    details: [where, who, [contact.note]]
      .map((parts) => parts.filter(Boolean).join(' · '))
      .filter(Boolean),
    alert: isOwn && alert ? [alert, visit.reason].filter(Boolean).join(': ') : undefined,
    stayMinutes: visit.end - visit.start,
    isVisit: true,
    isOff: isOff(sheet, dated),
  };
}

const followsRun = (visit: Occurrence, run: Occurrence): boolean =>
  visit.status === run.status &&
  visit.date === run.date &&
  visit.plannedDate === run.plannedDate &&
  visit.start - visit.plannedStart === run.start - run.plannedStart;

/** As a satnav takes it. */
const positionOf = ({ latitude, longitude }: Frozen): string[] =>
  latitude === undefined || longitude === undefined
    ? []
    : [`${latitude.toFixed(5)}, ${longitude.toFixed(5)}`];
