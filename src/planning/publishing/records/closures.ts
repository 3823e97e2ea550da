import { showDay, type DateRange, type Day } from '../../../dates.js';
import type { Database } from '../../../db/client.js';
import type { Reason, Warned } from '../../../reasons.js';
import type { Actor } from '../../actor.js';
import { optionalTextCheck, textCheck, type Check } from '../../checks.js';
import { invalid, refuseIfAny } from '../../refusal.js';
import type { Archive } from '../../timetable/archive.js';
import {
  rangeFault,
  requireRange,
  runsDrivenOn,
  runsPlannedFor,
} from '../../timetable/calendar.js';
import {
  closesOn,
  isForWholeService,
  type CalendarEntry,
} from '../../timetable/calendar-entries.js';
import { holidaysIn } from '../../timetable/holidays.js';
import { publishingReasons, timetableWarnings } from '../reasons.js';
import { changeRecords, lastEntryOf } from './change.js';
import { readScope, requireScope, type ScopeInput } from './scope.js';

type Dates = DateRange & { serviceId: string };

export async function createClosure(
  db: Database,
  actor: Actor,
  input: Dates & ScopeInput & { reason: string; notice?: string | null },
): Promise<Warned<CalendarEntry>> {
  const { reason, notice = null } = input;
  const checks = [textCheck('reason', reason), optionalTextCheck('notice', notice)];
  const archive = await addEntry(
    db,
    actor,
    'CLOSURE',
    input,
    { reason, notice: notice ?? undefined },
    checks,
  );
  const closure = lastEntryOf(archive);
  return { ...closure, warnings: partlyClosedRuns(archive, closure) };
}

export async function createNotice(
  db: Database,
  actor: Actor,
  input: Dates & ScopeInput & { text: string },
): Promise<CalendarEntry> {
  const checks = [textCheck('text', input.text)];
  return lastEntryOf(await addEntry(db, actor, 'NOTICE', input, { notice: input.text }, checks));
}

function addEntry(
  db: Database,
  actor: Actor,
  kind: 'CLOSURE' | 'NOTICE',
  { serviceId, from, to, ...given }: Dates & ScopeInput,
  texts: { reason?: string; notice?: string },
  checks: Check[],
): Promise<Archive> {
  return changeRecords(db, actor, serviceId, async (change) => {
    refuseIfAny([rangeFault({ from, to }), ...checks]);
    const scope = await readScope(change, given);
    await requireScope(change, { ...scope, from, to }, 'serviceId');
    return change.add({
      action: kind === 'CLOSURE' ? 'closureCreate' : 'noticeCreate',
      content: { kind, from: showDay(from), to: showDay(to), ...scope, ...texts },
    });
  });
}

/** A closure cancels only its own dates, so it may leave a day of an overnight run on either side. */
function partlyClosedRuns(archive: Archive, closure: CalendarEntry): Reason[] {
  const edges: [inside: Day, step: number][] = [
    [closure.from, -1],
    [closure.to, 1],
  ];
  return edges.flatMap(([inside, step]) =>
    runsDrivenOn(archive, inside + step)
      .filter(({ day, plannedDate }) =>
        runsPlannedFor(archive, { from: plannedDate - step, to: plannedDate - step }).some(
          (other) =>
            other.day.run.key === day.run.key && !other.isCancelled && other.closedBy === closure,
        ),
      )
      .map(({ day, date }) =>
        timetableWarnings.RUN_PARTLY_CLOSED({ run: day.run.name, date: showDay(date) }),
      ),
  );
}

export const isClosedOn = ({ entries }: Archive, date: Day): boolean =>
  entries.some((entry) => isForWholeService(entry) && closesOn(entry, date));

/**
 * Closes the whole service for each holiday that it is not closed for yet, and returns the new
 * closures. Each has the holiday's name as its reason and its notice.
 * @param dates Only these holidays.
 */
export function closeForHolidays(
  db: Database,
  actor: Actor,
  { serviceId, dates = null, ...range }: Dates & { dates?: Day[] | null },
): Promise<CalendarEntry[]> {
  return changeRecords(db, actor, serviceId, async (change) => {
    const { archive } = change;
    requireRange(range);
    await requireScope(change, range, 'serviceId');
    const holidays = await holidaysIn(archive.service, range);
    const other = dates?.find((date) => !holidays.some((holiday) => holiday.date === date));
    refuseIfAny([
      other !== undefined && invalid('dates', publishingReasons.NOT_A_HOLIDAY(), showDay(other)),
    ]);
    const records = holidays
      .filter(({ date }) => (dates?.includes(date) ?? true) && !isClosedOn(archive, date))
      .map(({ date, name }) => ({
        action: 'holidaysClose',
        content: {
          kind: 'CLOSURE' as const,
          from: showDay(date),
          to: showDay(date),
          reason: name,
          notice: name,
        },
      }));
    return (await change.add(...records)).entries.slice(archive.entries.length);
  });
}
