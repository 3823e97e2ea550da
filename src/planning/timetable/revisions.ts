// What a calendar program needs in order to follow a visit through its changes.
import { createHash } from 'node:crypto';
import { mondayOf, type DateRange, type Day } from '../../dates.js';
import { datesOf } from '../../files/pattern.js';
import { isInScope } from './calendar-entries.js';
import { subjectOf, type DatedVisit } from './dated.js';
import type { ServiceRecord } from './records.js';
import { MAX_MOVE_DAYS, type Validity } from './validity.js';

/**
 * Names a visit by its lender and the week that it was planned for. So it outlives amendments, and
 * a new cycle that visits the lender in the same week. A cycle that starts in mid-week may give a
 * lender a second visit in that week, which is named by its date.
 */
export function uidOf({ validity, lender, plannedDate }: DatedVisit): string {
  const monday = mondayOf(plannedDate);
  const isSecond = visitsIn(validity, lender.key, { from: monday, to: plannedDate - 1 });
  const identity = [validity.cycle.serviceId, lender.key, isSecond ? plannedDate : monday];
  return createHash('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 32);
}

function visitsIn(validity: Validity | undefined, lenderKey: string, range: DateRange): boolean {
  if (!validity || validity.to < range.from || range.to < range.from) return false;
  const own = { from: Math.max(range.from, validity.from), to: Math.min(range.to, validity.to) };
  const days = validity.cycle.pattern.lenders.get(lenderKey)?.days ?? [];
  return (
    days.some((day) => datesOf(validity, day, own).length > 0) ||
    visitsIn(validity.previous, lenderKey, range)
  );
}

/**
 * The amendments and records that bear on a visit, or once did. The list only ever grows: for an
 * amended visit it takes in every date and vehicle that the visit may have had.
 */
export function revisionsOf(visit: DatedVisit): { createdAt: Date }[] {
  const { validity, plannedDate, amendments } = visit;
  const reach: Day = amendments.length > 0 ? MAX_MOVE_DAYS : 0;
  const subject = { ...subjectOf(visit), ...(reach > 0 && { vehicleKey: undefined }) };
  const records = validity.entries.flatMap((entry): ServiceRecord[] => {
    const isNear = entry.from <= plannedDate + reach && plannedDate - reach <= entry.to;
    if (!isNear || !isInScope(entry, subject)) return [];
    const endings = entry.endings.filter(({ from }) => from <= plannedDate + reach);
    return [entry.record, ...endings.map(({ record }) => record)];
  });
  return [...amendments, ...records];
}

export const changedAtOf = (visit: DatedVisit): Date =>
  revisionsOf(visit).reduce(
    (latest, { createdAt }) => (createdAt > latest ? createdAt : latest),
    visit.validity.settledAt,
  );
