import type { DateRange } from '../../dates.js';
import type { Archive } from '../timetable/archive.js';
import { runsPlannedFor } from '../timetable/calendar.js';
import { visitsOf } from '../timetable/dated.js';

export interface VisitCounts {
  planned: number;
  cancelled: number;
  moved: number;
  /** Of the visits that were not cancelled. */
  serviceMinutes: number;
}

export interface MunicipalityVisits {
  municipality: string | null;
  compulsory: VisitCounts;
  optional: VisitCounts;
}

const none = (): VisitCounts => ({ planned: 0, cancelled: 0, moved: 0, serviceMinutes: 0 });

/** A visit counts on the date that it was planned for, so that no two periods both count it. */
export function visitsByMunicipality(archive: Archive, range: DateRange): MunicipalityVisits[] {
  const rows = new Map<string | null, MunicipalityVisits>();
  for (const run of runsPlannedFor(archive, range)) {
    for (const { lender, status, start, end } of visitsOf(run)) {
      const municipality = lender.municipality ?? null;
      const row = rows.get(municipality) ?? { municipality, compulsory: none(), optional: none() };
      rows.set(municipality, row);
      const counts = lender.optional ? row.optional : row.compulsory;
      counts.planned++;
      if (status === 'MOVED') counts.moved++;
      if (status === 'CANCELLED') counts.cancelled++;
      else counts.serviceMinutes += end - start;
    }
  }
  const collator = new Intl.Collator(archive.service.locale);
  return [...rows.values()].sort((one, other) =>
    collator.compare(one.municipality ?? '', other.municipality ?? ''),
  );
}
