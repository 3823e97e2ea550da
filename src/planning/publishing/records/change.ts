import { showDay, todayIn, type Day } from '../../../dates.js';
import { isId, type Database, type Transaction } from '../../../db/client.js';
import { servicesWhere, type Actor } from '../../actor.js';
import { optionalTextCheck } from '../../checks.js';
import { notFound, refusal, refuseIfAny } from '../../refusal.js';
import { requireRight, rightsIn, type Rights } from '../../rights.js';
import { findService } from '../../services.js';
import { addRecords, type NewRecord } from '../../timetable/add-records.js';
import type { Archive } from '../../timetable/archive.js';
import type { CalendarEntry } from '../../timetable/calendar-entries.js';
import { beginPublishing } from '../../timetable/read-archive.js';
import { requireNoNewClash } from '../clashes.js';
import { publishingReasons } from '../reasons.js';
import { requireScope } from './scope.js';

/** A change to a service's records that is under way. Nobody else can change them until it ends. */
export interface RecordChange {
  transaction: Transaction;
  /** As it was before the change. */
  archive: Archive;
  rights: Rights;
  /** Call it once. It returns the archive with the records. */
  add: (...records: NewRecord[]) => Promise<Archive>;
}

export async function changeRecords<Result>(
  db: Database,
  actor: Actor,
  serviceId: string,
  change: (underWay: RecordChange) => Promise<Result>,
  field = 'serviceId',
): Promise<Result> {
  if (!(await findService(db, actor, serviceId))) throw notFound(field, 'service', serviceId);
  const rights = await rightsIn(db, actor, serviceId);
  requireRight(rights, 'plan', field);
  return db.$transaction(async (transaction) => {
    const archive = await beginPublishing(transaction, serviceId);
    const add: RecordChange['add'] = (...records) =>
      addRecords(transaction, actor, archive, records);
    return change({ transaction, archive, rights, add });
  });
}

export const lastEntryOf = ({ entries }: Archive): CalendarEntry => entries[entries.length - 1];

export interface Ending {
  /** Absent: today. */
  from?: Day | null;
  reason?: string | null;
}

const NOUNS = {
  CLOSURE: { noun: 'closure', field: 'closureId', action: 'closureLift' },
  NOTICE: { noun: 'notice', field: 'noticeId', action: 'noticeEnd' },
  SCHOOL_TERMS: { noun: 'set of school terms', field: 'schoolTermsId', action: 'schoolTermsEnd' },
};

export const endingOf = (entry: CalendarEntry, from: Day, reason?: string | null): NewRecord => ({
  action: NOUNS[entry.kind].action,
  content: {
    kind: 'END',
    recordId: entry.record.id,
    from: showDay(from),
    reason: reason ?? undefined,
  },
});

/** Ends a closure, notice or set of school terms from a date. It still holds for the dates before. */
export async function endEntry(
  db: Database,
  actor: Actor,
  kind: CalendarEntry['kind'],
  id: string,
  { from: given, reason = null }: Ending,
): Promise<CalendarEntry> {
  const { noun, field } = NOUNS[kind];
  const where = { id, service: servicesWhere(actor, 'read') };
  const found = isId(id) && (await db.serviceRecord.findFirst({ where }));
  if (!found) throw notFound(field, noun, id);
  const entryIn = ({ entries }: Archive): CalendarEntry | undefined =>
    entries.find((entry) => entry.record.id === id && entry.kind === kind);

  const end = async (change: RecordChange): Promise<CalendarEntry> => {
    const { archive, add } = change;
    const entry = entryIn(archive);
    if (!entry) throw notFound(field, noun, id);
    await requireScope(change, entry, field);
    refuseIfAny([optionalTextCheck('reason', reason)]);
    const from = Math.max(given ?? todayIn(archive.service.timeZone), entry.from);
    if (from > entry.lastDay) {
      throw refusal(
        'CONFLICT',
        field,
        publishingReasons.ALREADY_ENDED({ date: showDay(from) }),
        entry,
      );
    }
    const after = await add(endingOf(entry, from, reason));
    requireNoNewClash(archive, after, { from, to: entry.to }, { code: 'CONFLICT', field });
    return entryIn(after) as CalendarEntry;
  };
  return changeRecords(db, actor, found.serviceId, end, field);
}
