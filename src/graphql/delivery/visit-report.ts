import { dayOfColumn } from '../../dates.js';
import type { VisitReport } from '../../db/generated/client.js';
import { type SheetOutcome, importReports } from '../../planning/delivery/report-sheet.js';
import { reportVisit } from '../../planning/delivery/reports.js';
import { builder } from '../core/builder.js';
import { FileInput, TableInput, uploadOf, tableOptionsOf } from '../core/file.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { warnedPayloadOf } from '../core/payload.js';

const VisitOutcome = builder.enumType('VisitOutcome', {
  description: 'What came of a visit.',
  values: {
    MADE: { description: 'The vehicle came.' },
    MISSED: { description: 'It did not, though the visit was not cancelled.' },
  },
});

export const MissedCause = builder.enumType('MissedCause', {
  description: 'Why a visit was missed.',
  values: {
    WEATHER: { description: 'The weather, or the state of the road.' },
    VEHICLE: { description: 'A breakdown.' },
    STAFF: { description: 'Nobody could drive or serve.' },
    ACCESS: { description: 'The stop could not be reached or used.' },
    OTHER: { description: 'Anything else.' },
  },
});

const ABOUT = {
  runKey: 'The run.',
  plannedDate: 'Of the visit, before any move.',
  lenderKey: 'The lender.',
  outcome: 'What came of it.',
  visitors: 'Only of a visit that was made. Null: they were not counted.',
  cause: 'Only of a visit that was missed.',
};

export const VisitReportType = builder.objectRef<VisitReport>('VisitReport').implement({
  description:
    'What someone said came of a visit. It is never changed: a correction is a new report.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Given by the server.' }),
    reportId: t.exposeID('reportId', { nullable: true, description: 'Chosen by the sender.' }),
    cycleId: t.exposeID('cycleId', { description: 'The cycle that was in force.' }),
    runKey: t.exposeString('runKey', { description: ABOUT.runKey }),
    plannedDate: t.field({
      type: 'Date',
      description: ABOUT.plannedDate,
      resolve: ({ plannedDate }) => dayOfColumn(plannedDate),
    }),
    lenderKey: t.exposeString('lenderKey', { description: ABOUT.lenderKey }),
    outcome: t.expose('outcome', { type: VisitOutcome, description: ABOUT.outcome }),
    visitors: t.exposeInt('visitors', { nullable: true, description: ABOUT.visitors }),
    cause: t.expose('cause', { type: MissedCause, nullable: true, description: ABOUT.cause }),
    reportedAt: t.expose('reportedAt', { type: 'DateTime', description: 'When it was made.' }),
    receivedAt: t.expose('createdAt', {
      type: 'DateTime',
      description: 'When it was stored. `knownOn` goes by this.',
    }),
    reportedBy: t.exposeString('actorName', { description: 'Who sent it.' }),
  }),
});

defineMutation('visitReport', {
  description:
    'Records what came of a visit. Sending the same report twice counts once. It needs a driver ' +
    "of the visit's vehicle, or a planner for its depot.",
  payload: warnedPayloadOf(VisitReportType, 'If the visit is cancelled.'),
  input: (t: InputBuilder) => ({
    cycleId: t.id({ required: true, description: 'The cycle in force on `plannedDate`.' }),
    runKey: t.string({ required: true, description: ABOUT.runKey }),
    plannedDate: t.field({ type: 'Date', required: true, description: ABOUT.plannedDate }),
    lenderKey: t.string({ required: true, description: ABOUT.lenderKey }),
    outcome: t.field({ type: VisitOutcome, required: true, description: ABOUT.outcome }),
    visitors: t.int({ description: ABOUT.visitors }),
    cause: t.field({ type: MissedCause, description: ABOUT.cause }),
    reportId: t.id({
      description:
        'Chosen by the sender. A report that is sent again changes nothing, even after a correction.',
    }),
    reportedAt: t.field({
      type: 'DateTime',
      description: 'When it was made, if not now. The latest report of a visit counts.',
    }),
  }),
  change: reportVisit,
});

const ReportImportType = builder.objectRef<SheetOutcome>('VisitReportImport').implement({
  description: 'What a sheet of reports did.',
  fields: (t) => ({
    added: t.exposeInt('added', { description: 'Reports of visits that had none.' }),
    corrected: t.exposeInt('corrected', { description: 'Reports that replace another.' }),
    unchanged: t.exposeInt('unchanged', { description: 'Rows that say what was known already.' }),
  }),
});

defineMutation('visitReportImport', {
  description: 'For a planner: reports each row of a CSV or xlsx file, all of them or none.',
  payload: warnedPayloadOf(ReportImportType, 'The first few visits that are cancelled.'),
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: 'The service.' }),
    file: t.field({
      type: FileInput,
      required: true,
      description: 'With a date, a lender, and an outcome or visitors.',
    }),
    table: t.field({ type: TableInput, description: 'How to read it.' }),
  }),
  change: (db, actor, { serviceId, file, table }) =>
    importReports(db, actor, { serviceId, file: uploadOf(file), table: tableOptionsOf(table) }),
});
