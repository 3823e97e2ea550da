import type { DateRange } from '../../dates.js';
import { MEASURES, type Measures } from '../../measures.js';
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

/** Its measures are the shares of the visits that were not cancelled. */
export interface MunicipalityVisits extends Measures {
  municipality: string | null;
  compulsory: VisitCounts;
  optional: VisitCounts;
}

const none = (): VisitCounts => ({ planned: 0, cancelled: 0, moved: 0, serviceMinutes: 0 });

/** A visit counts on the date that it was planned for, so that no two periods both count it. */
export function visitsByMunicipality(archive: Archive, range: DateRange): MunicipalityVisits[] {
  const rows = new Map<string | null, MunicipalityVisits>();
  const runs = runsPlannedFor(archive, range);
  const patterns = [...new Set(runs.map(({ validity }) => validity.cycle.pattern))];
  const measures = MEASURES.filter(
    (name) =>
      patterns.every(({ days }) => days[0][name] !== undefined) &&
      (name !== 'cost' || patterns.every(({ currency }) => currency === patterns[0].currency)),
  );
  for (const run of runs) {
    for (const [turn, { lender, status, start, end }] of visitsOf(run).entries()) {
      const municipality = lender.municipality ?? null;
      const row = rows.get(municipality) ?? { municipality, compulsory: none(), optional: none() };
      rows.set(municipality, row);
      const counts = lender.optional ? row.optional : row.compulsory;
      counts.planned++;
      if (status === 'MOVED') counts.moved++;
      if (status === 'CANCELLED') counts.cancelled++;
      else counts.serviceMinutes += end - start;
      const share = status === 'CANCELLED' ? undefined : run.day.visits[turn].share;
      for (const name of measures) row[name] = (row[name] ?? 0) + (share?.[name] ?? 0);
    }
  }
  const collator = new Intl.Collator(archive.service.locale);
  return [...rows.values()].sort((one, other) =>
    collator.compare(one.municipality ?? '', other.municipality ?? ''),
  );
}
