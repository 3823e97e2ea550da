import { randomUUID } from 'node:crypto';
import type { MissedCause, VisitOutcome, VisitReport } from '../../db/generated/client.js';
import { type Day, dayOfColumn, showDay, todayIn, columnOf } from '../../dates.js';
import { type Database, isId, type Transaction } from '../../db/client.js';
import { queueForLock } from '../../db/locks.js';
import { LIMITS } from '../../limits.js';
import { type Warned, type Reason, shortened } from '../../reasons.js';
import type { Actor } from '../actor.js';
import { optionalTextCheck, textCheck, optionalRangeCheck } from '../checks.js';
import { notFound, refuseIfAny, refusal, type UserError } from '../refusal.js';
import type { Rights } from '../rights.js';
import { type Archive, validityOn } from '../timetable/archive.js';
import { runsPlannedFor } from '../timetable/calendar.js';
import { seriesOf } from '../timetable/cycle.js';
import { type DatedVisit, goesAhead, visitsOf } from '../timetable/dated.js';
import { reportHash } from '../timetable/hash-chain.js';
import { readArchive } from '../timetable/read-archive.js';
import { readOutcomes } from './outcomes.js';
import { deliveryReasons } from './reasons.js';
import { knownTo, requireReporter, timeOfReport, requireMayReport } from './reporter.js';
import { record } from '../audit.js';
export interface Finding {
  outcome: VisitOutcome;
  visitors?: number | null;
  cause?: MissedCause | null;
}

export interface ReportInput extends Finding {
  cycleId: string;
  runKey: string;
  plannedDate: Day;
  lenderKey: string;
  reportId?: string | null;
  /** Absent: now. */
  reportedAt?: Date | null;
}

export interface NewReport extends Finding {
  visit: DatedVisit;
  reportId?: string | null;
  reportedAt: Date;
}

export const isSameFinding = (one: Finding, other: Finding): boolean =>
  one.outcome === other.outcome &&
  visitorsOf(one) === visitorsOf(other) &&
  (one.cause ?? null) === (other.cause ?? null);

const visitorsOf = ({ outcome, visitors }: Finding): number | null =>
  outcome === 'MADE' ? (visitors ?? null) : null;

/** Returns the stored report, which is an earlier one if this has been sent before. */
export async function reportVisit(
  db: Database,
  actor: Actor,
  input: ReportInput,
): Promise<Warned<VisitReport>> {
  const { cycleId, reportId = null, plannedDate } = input;
  const where = { id: cycleId, service: knownTo(actor) };
  const cycle =
    isId(cycleId) && (await db.publishedCycle.findFirst({ where, select: { serviceId: true } }));
  if (!cycle) throw notFound('cycleId', 'cycle', cycleId);
  const { serviceId } = cycle;
  const rights = await requireReporter(db, actor, serviceId, 'cycleId');
  refuseIfAny([
    optionalTextCheck('reportId', reportId),
    textCheck('lenderKey', input.lenderKey),
    optionalRangeCheck('visitors', input.visitors ?? null, 0, LIMITS.visitors),
    findingFault(input),
  ]);

  return db.$transaction(async (transaction) => {
    const archive = await beginReporting(transaction, serviceId);
    // Before the visit is looked for, since it may have been moved or handed over by now.
    const sent =
      reportId !== null &&
      (await transaction.visitReport.findFirst({ where: { serviceId, reportId } }));
    if (sent && sent.accountId === actor.accountId && isSameReport(sent, input)) return sent;

    const visit = findVisit(archive, rights, input);
    refuseIfAny([futureFault(archive, visit)]);
    if (sent && isSameReport(sent, input)) return sent;
    if (sent) throw refusal('CONFLICT', 'reportId', deliveryReasons.REPORT_ID_IS_TAKEN());

    const reportedAt = timeOfReport(input.reportedAt, new Date());
    const outcomes = await readOutcomes(transaction, archive.service, {
      from: plannedDate,
      to: plannedDate,
    });
    const earlier = input.reportedAt
      ? outcomes.reportsOf(visit).filter((one) => +one.reportedAt === +reportedAt)
      : [outcomes.reportOf(visit)];
    // A report with an id is always stored, so that the id is known when it comes again.
    const repeated = reportId === null && earlier.find((one) => one && isSameFinding(one, input));
    const [report] = repeated
      ? [repeated]
      : await addReports(transaction, actor, serviceId, 'visitReport', [
          { ...input, visit, reportedAt },
        ]);
    return { ...report, warnings: cancellationWarnings([visit]) };
  });
}

const isSameReport = (stored: VisitReport, input: ReportInput): boolean =>
  stored.lenderKey === input.lenderKey &&
  dayOfColumn(stored.plannedDate) === input.plannedDate &&
  isSameFinding(stored, input);

export function findingFault({ outcome, visitors, cause }: Finding): UserError | false {
  if (outcome === 'MADE') {
    return (
      !!cause && { code: 'INVALID', field: ['cause'], ...deliveryReasons.CAUSE_ONLY_IF_MISSED() }
    );
  }
  return (
    !!visitors && {
      code: 'INVALID',
      field: ['visitors'],
      ...deliveryReasons.VISITORS_ONLY_IF_MADE(),
    }
  );
}

const named = ({ lender, date }: DatedVisit): { lender: string; date: string } => ({
  lender: lender.name,
  date: showDay(date),
});

export const futureFault = ({ service }: Archive, visit: DatedVisit): UserError | false =>
  visit.date > todayIn(service.timeZone) && {
    code: 'INVALID',
    field: ['plannedDate'],
    ...deliveryReasons.VISIT_IS_TO_COME(named(visit)),
  };

export const cancellationWarnings = (visits: DatedVisit[]): Reason[] =>
  visits
    .filter((visit) => !goesAhead(visit))
    .map((visit) => deliveryReasons.REPORT_OF_CANCELLED(named(visit)));

function findVisit(archive: Archive, rights: Rights, input: ReportInput): DatedVisit {
  const { cycleId, runKey, plannedDate, lenderKey } = input;
  const values = { run: shortened(runKey), lender: lenderKey, date: showDay(plannedDate) };
  // A phone that has had no signal may not know that its cycle has been carried on by another.
  const inForce = validityOn(archive, plannedDate)?.cycle;
  if (
    !seriesOf(archive.cycles)
      .get(cycleId)
      ?.some((cycle) => cycle === inForce)
  ) {
    throw refusal('INVALID', 'cycleId', deliveryReasons.CYCLE_NOT_IN_FORCE_THEN(values));
  }
  const run = runsPlannedFor(archive, { from: plannedDate, to: plannedDate }).find(
    ({ day }) => day.run.key === runKey,
  );
  if (!run) throw refusal('INVALID', 'runKey', deliveryReasons.NO_RUN_ON_DATE(values));
  const visit = visitsOf(run).find(({ lender }) => lender.key === lenderKey);
  // First, so that a driver cannot learn which private lenders another's run has.
  requireMayReport(rights, visit ?? run, 'runKey');
  if (!visit) throw refusal('INVALID', 'lenderKey', deliveryReasons.VISIT_NOT_ON_RUN(values));
  return visit;
}

/**
 * Reports wait here for each other, and for changes to the timetable. Unlike those, they leave the
 * archive that servers keep in memory as it is.
 */
export async function beginReporting(
  transaction: Transaction,
  serviceId: string,
): Promise<Archive> {
  queueForLock(transaction, serviceId);
  await transaction.$executeRaw`select from "Service" where id = ${serviceId}::uuid for no key update`;
  return readArchive(transaction, serviceId);
}

/** Adds links to the service's chain of reports. Call `beginReporting` first. */
export async function addReports(
  transaction: Transaction,
  actor: Actor,
  serviceId: string,
  action: string,
  reports: NewReport[],
): Promise<VisitReport[]> {
  let previous = await transaction.visitReport.findFirst({
    where: { serviceId },
    orderBy: { sequence: 'desc' },
  });
  const createdAt = new Date();
  const rows = reports.map(({ visit, ...report }) => {
    const row = {
      id: randomUUID(),
      serviceId,
      sequence: (previous?.sequence ?? 0) + 1,
      reportId: report.reportId ?? null,
      cycleId: visit.validity.cycle.id,
      runKey: visit.day.run.key,
      plannedDate: columnOf(visit.plannedDate),
      lenderKey: visit.lender.key,
      outcome: report.outcome,
      visitors: visitorsOf(report),
      cause: report.cause ?? null,
      reportedAt: report.reportedAt,
      actorName: actor.name,
      accountId: actor.accountId,
      createdAt,
    };
    return (previous = { ...row, hash: reportHash(row, previous?.hash ?? null) });
  });
  await transaction.visitReport.createMany({ data: rows });
  const events = rows.map(
    ({ id, cycleId, runKey, lenderKey, outcome, visitors, cause, reportedAt, hash, ...row }) => ({
      serviceId,
      action,
      entityType: 'VisitReport' as const,
      entityId: id,
      entityKey: lenderKey,
      after: {
        ...{ cycleId, runKey, plannedDate: showDay(dayOfColumn(row.plannedDate)), lenderKey },
        ...{ outcome, visitors, cause, reportedAt, hash },
      },
    }),
  );
  await record(transaction, actor, ...events);
  return rows;
}
