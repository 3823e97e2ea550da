import { readDay, type DateRange, type Day } from '../../dates.js';
import type { CalendarContent, PeriodsAre, Scope, ServiceRecord } from './records.js';

/** A closure, a set of school terms or a notice, as its later records have left it. */
export interface CalendarEntry extends DateRange, Scope {
  kind: CalendarContent['kind'];
  record: ServiceRecord;
  /** Before `to` once it has been ended, and before `from` if it never held. */
  lastDay: Day;
  endings: { from: Day; record: ServiceRecord }[];
  reason?: string;
  notice?: string;
  school?: { name: string; periods: NamedRange[]; periodsAre: PeriodsAre };
}

export interface NamedRange extends DateRange {
  name?: string;
}

/** What a scope is held against: a day of a run, or with `lenderKey` one of its visits. */
export interface Subject {
  depotKey: string;
  /** Absent: any vehicle. */
  vehicleKey?: string;
  lenderKey?: string;
}

const day = (text: string): Day => readDay(text) as Day;

/** Oldest first. */
export function entriesOf(records: ServiceRecord[]): CalendarEntry[] {
  const entries = new Map<string, CalendarEntry>();
  for (const record of records) {
    const { content } = record;
    if (content.kind === 'END') {
      const ended = entries.get(content.recordId) as CalendarEntry;
      ended.endings.push({ from: day(content.from), record });
      ended.lastDay = Math.min(ended.lastDay, day(content.from) - 1);
    } else if ('from' in content) {
      entries.set(record.id, entryOf(record, content));
    }
  }
  return [...entries.values()];
}

function entryOf(record: ServiceRecord, content: CalendarContent): CalendarEntry {
  const { kind, depotKey, vehicleKey, lenderKeys, reason, notice } = content;
  const common = { kind, record, depotKey, vehicleKey, lenderKeys, reason, notice, endings: [] };
  const from = day(content.from);
  if (content.kind !== 'SCHOOL_TERMS') {
    return { ...common, from, to: day(content.to), lastDay: day(content.to) };
  }
  const { name, periodsAre } = content;
  const periods = content.periods.map((one) => ({ ...one, from: day(one.from), to: day(one.to) }));
  return {
    ...common,
    from,
    to: Infinity,
    lastDay: Infinity,
    school: { name, periods, periodsAre },
  };
}

export const isInScope = (scope: Scope, { depotKey, vehicleKey, lenderKey }: Subject): boolean =>
  (scope.depotKey === undefined || scope.depotKey === depotKey) &&
  (scope.vehicleKey === undefined || scope.vehicleKey === (vehicleKey ?? scope.vehicleKey)) &&
  (scope.lenderKeys === undefined || scope.lenderKeys.some((key) => key === lenderKey));

export const isForWholeService = ({ depotKey, vehicleKey, lenderKeys }: Scope): boolean =>
  (depotKey ?? vehicleKey ?? lenderKeys) === undefined;

export const holdsOn = ({ from, lastDay }: CalendarEntry, date: Day): boolean =>
  from <= date && date <= lastDay;

/** Whether it cancels the visits in its scope on that date. */
export function closesOn(entry: CalendarEntry, date: Day): boolean {
  if (entry.kind === 'NOTICE' || !holdsOn(entry, date)) return false;
  if (!entry.school) return true;
  const isInPeriod = entry.school.periods.some(({ from, to }) => from <= date && date <= to);
  return isInPeriod === (entry.school.periodsAre === 'HOLIDAYS');
}
