import { showDay } from '../../dates.js';
import type { Database } from '../../db/client.js';
import { fold } from '../../files/table/cells.js';
import type { FileFault } from '../../files/table/fault.js';
import type { Upload } from '../../files/table/sheet.js';
import type { TableOptions } from '../../files/table/table.js';
import type * as ReportFiles from '../../files/delivery/visit-reports.js';
import { grouped } from '../../lists.js';
import { type Reason, shortened, reasonOf } from '../../reasons.js';
import type { Actor } from '../actor.js';
import { fileRefusal } from '../file-faults.js';
import { requireRight, requireDepots } from '../rights.js';
import { fileTasks } from '../threads/file-tasks.js';
import type { Archive } from '../timetable/archive.js';
import { runsDuring } from '../timetable/calendar.js';
import { type DatedVisit, visitsOf, goesAhead } from '../timetable/dated.js';
import { readOutcomes, visitKey } from './outcomes.js';
import { deliveryReasons } from './reasons.js';
import { requireReporter } from './reporter.js';
import {
  beginReporting,
  isSameFinding,
  addReports,
  cancellationWarnings,
  findingFault,
  futureFault,
} from './reports.js';

const onThread = fileTasks<typeof ReportFiles>(
  new URL('../../files/delivery/visit-reports.js', import.meta.url),
);

export interface SheetOutcome {
  /** Reports of visits that had none. */
  added: number;
  corrected: number;
  /** Rows that say what is known already. */
  unchanged: number;
  warnings: Reason[];
}

/** All of a sheet's rows, or none. */
export async function importReports(
  db: Database,
  actor: Actor,
  { serviceId, file, table }: { serviceId: string; file: Upload; table?: TableOptions },
): Promise<SheetOutcome> {
  const rights = await requireReporter(db, actor, serviceId);
  requireRight(rights, 'plan', 'serviceId');
  const rows = await onThread('readReportFile', [file, table]);
  if (rows.length === 0) return { added: 0, corrected: 0, unchanged: 0, warnings: [] };

  return db.$transaction(async (transaction) => {
    const archive = await beginReporting(transaction, serviceId);
    const found = matchRows(archive, rows);
    const dates = found.map(({ visit }) => visit.plannedDate);
    const range = { from: Math.min(...dates), to: Math.max(...dates) };
    const outcomes = await readOutcomes(transaction, archive.service, range);
    const changed = found.filter((one) => {
      const known = outcomes.reportOf(one.visit);
      return !known || !isSameFinding(known, one);
    });
    const visits = changed.map(({ visit }) => visit);
    requireDepots(
      rights,
      visits.map(({ day }) => day.depot.key),
      'file',
    );

    const reportedAt = new Date();
    const reports = changed.map((one) => ({ ...one, reportedAt }));
    await addReports(transaction, actor, serviceId, 'visitReportImport', reports);
    const corrected = visits.filter((visit) => outcomes.reportOf(visit)).length;
    return {
      added: changed.length - corrected,
      corrected,
      unchanged: rows.length - changed.length,
      warnings: cancellationWarnings(visits).slice(0, MOST_WARNINGS),
    };
  });
}

const MOST_WARNINGS = 20;

type Match = ReportFiles.ReportRow & { visit: DatedVisit };

/** One for each visit. Throws with the faults of every row. */
function matchRows(archive: Archive, rows: ReportFiles.ReportRow[]): Match[] {
  const faults: FileFault[] = [];
  const matches = new Map<string, Match>();
  for (const [date, own] of grouped(rows, (row) => row.date)) {
    const visits = runsDuring(archive, { from: date, to: date })
      .flatMap(visitsOf)
      .map((visit) => ({ visit, name: fold(visit.lender.name) }));
    for (const row of own) {
      const sought = fold(row.name ?? '');
      const named = visits
        .filter(
          ({ visit, name }) =>
            visit.lender.key === (row.key ?? row.name) || (sought !== '' && name === sought),
        )
        .map(({ visit }) => visit);
      const [visit, ...others] = likeliestOf(named, row);
      const values = { lender: shortened(row.key ?? row.name ?? ''), date: showDay(date) };
      if (!visit || others.length > 0) {
        const keys = [...new Set(named.map(({ lender }) => lender.key))];
        const reason = visit
          ? deliveryReasons.SEVERAL_VISITS_ON_DATE({ ...values, keys })
          : deliveryReasons.NO_VISIT_ON_DATE(values);
        faults.push({ ...row.at, ...reason });
        continue;
      }
      const key = visitKey(visit.plannedDate, visit.lender.key);
      const first = matches.get(key) ?? { ...row, visit };
      matches.set(key, first);
      const fault =
        findingFault(row) ||
        futureFault(archive, visit) ||
        (!isSameFinding(first, row) && deliveryReasons.VISIT_TWICE_IN_SHEET({ row: first.at.row }));
      if (fault) faults.push({ ...row.at, ...reasonOf(fault) });
    }
  }
  if (faults.length > 0)
    throw fileRefusal(faults.sort((one, other) => Number(one.row) - Number(other.row)));
  return [...matches.values()];
}

/** A date is the one on which a visit took place, or failing that the one it was planned for. */
function likeliestOf(
  visits: DatedVisit[],
  { date, plannedDate }: ReportFiles.ReportRow,
): DatedVisit[] {
  const onDate = visits.filter((visit) => visit.date === date);
  const choices = [
    visits.filter(
      (visit) => visit.plannedDate === plannedDate && (visit.date === date || plannedDate === date),
    ),
    onDate.filter(goesAhead),
    onDate,
    visits.filter((visit) => visit.plannedDate === date),
  ];
  return choices.find(({ length }) => length > 0) ?? [];
}
