import { showMinute } from '../../clock.js';
import { showDay, type DateRange } from '../../dates.js';
import { Refusal, type UserErrorCode } from '../refusal.js';
import type { Archive } from '../timetable/archive.js';
import { includes, runsDrivenOn, runsOfAmendedWeeks, widened } from '../timetable/calendar.js';
import { goesAhead, type DatedRun } from '../timetable/dated.js';
import { publishingReasons } from './reasons.js';

/** Two runs that one vehicle would drive at once. The first has been amended. */
type Clash = [run: DatedRun, other: DatedRun];

const MOST_NAMED = 10;

/** Refuses a change that puts a vehicle on two runs at once, on one of these dates. */
export function requireNoNewClash(
  before: Archive,
  after: Archive,
  range: DateRange,
  blame: { code: UserErrorCode; field: string },
): void {
  const found = clashesIn(after, range);
  if (found.size === 0) return;
  for (const known of clashesIn(before, range).keys()) found.delete(known);
  const errors = [...found.values()].slice(0, MOST_NAMED).map(([run, other]) => ({
    code: blame.code,
    field: [blame.field],
    ...publishingReasons.VEHICLE_CLASH({
      vehicle: run.vehicle.name,
      date: showDay(run.date),
      run: run.day.run.name,
      otherRun: other.day.run.name,
      start: showMinute(other.start),
      end: showMinute(other.end),
    }),
  }));
  if (errors.length > 0) throw new Refusal(errors);
}

const identityOf = ({ plannedDate, day }: DatedRun): string => `${plannedDate} ${day.run.key}`;

const lastChangeOf = ({ amendments }: DatedRun): number => Number(amendments.at(-1)?.createdAt);

/** A plan has no clash of its own, so only amended runs need looking at. */
function clashesIn(archive: Archive, range: DateRange): Map<string, Clash> {
  const amended = runsOfAmendedWeeks(archive, widened(range))
    .filter((run) => run.amendments.length > 0 && goesAhead(run) && includes(range, run.date))
    .sort((one, other) => lastChangeOf(one) - lastChangeOf(other));
  const clashes = new Map<string, Clash>();
  for (const run of amended) {
    for (const other of runsDrivenOn(archive, run.date)) {
      const pair = [run, other].map(identityOf).sort();
      const isAtOnce = other.start < run.end && run.start < other.end;
      if (pair[0] === pair[1] || other.vehicle.key !== run.vehicle.key || !isAtOnce) continue;
      clashes.set(JSON.stringify([run.vehicle.key, run.date, pair]), [run, other]);
    }
  }
  return clashes;
}
