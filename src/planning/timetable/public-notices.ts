import { todayIn, type DateRange } from '../../dates.js';
import type { PatternDay, PublishedLender } from '../../files/pattern.js';
import { validitiesToCome, type Archive } from './archive.js';
import { isForWholeService, isInScope, type CalendarEntry } from './calendar-entries.js';
import { isShown } from './public.js';

export interface PublicNotice extends DateRange {
  recordId: string;
  text: string;
  /** Null: it is for the whole service. */
  stopKeys: string[] | null;
}

/**
 * The notices, and closures with a notice, whose last date has not passed. By date. One that
 * concerns no public stop is left out.
 * @param stopKey Only those that concern this stop.
 */
export function publicNotices(archive: Archive, stopKey?: string): PublicNotice[] {
  const today = todayIn(archive.service.timeZone);
  return archive.entries
    .filter(
      ({ notice, school, from, lastDay }) => notice && !school && lastDay >= Math.max(from, today),
    )
    .map((entry) => ({
      recordId: entry.record.id,
      text: entry.notice as string,
      from: entry.from,
      to: entry.lastDay,
      stopKeys: stopKeysOf(archive, entry, stopKey),
    }))
    .filter(({ stopKeys }) => stopKeys?.length !== 0)
    .sort((one, other) => one.from - other.from);
}

function stopKeysOf(archive: Archive, entry: CalendarEntry, only?: string): string[] | null {
  if (isForWholeService(entry)) return null;
  const isConcerned = ({
    lender,
    days,
  }: {
    lender: PublishedLender;
    days: PatternDay[];
  }): boolean =>
    isShown(archive, lender) &&
    days.some(({ depot, vehicle }) =>
      isInScope(entry, { depotKey: depot.key, vehicleKey: vehicle.key, lenderKey: lender.key }),
    );
  const served = validitiesToCome(archive).flatMap(({ cycle: { pattern } }) =>
    only === undefined ? [...pattern.lenders.values()] : (pattern.lenders.get(only) ?? []),
  );
  return [...new Set(served.filter(isConcerned).map(({ lender }) => lender.key))];
}
