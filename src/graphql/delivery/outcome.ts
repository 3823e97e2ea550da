import { visitsPlannedFor } from '../../planning/timetable/calendar.js';
import { builder } from '../core/builder.js';
import { DatedVisitType } from '../publishing/dated.js';
import { TimetableType, visitList } from '../publishing/timetable.js';
import { VisitReportType } from './visit-report.js';

const DeliveryType = builder.enumType('Delivery', {
  description: 'What has come of a visit. It is in exactly one of these.',
  values: {
    CANCELLED: { description: 'It does not go ahead, whatever is reported.' },
    MADE: { description: 'By its latest report.' },
    MISSED: { description: 'By its latest report.' },
    UNREPORTED: { description: 'It has ended, with no report.' },
    TO_COME: { description: 'It has not ended, and has no report.' },
  },
});

builder.objectFields(DatedVisitType, (t) => ({
  delivery: t.field({
    type: DeliveryType,
    description: 'What has come of it.',
    resolve: async (visit, _, { load }) => (await load.outcomesOf(visit)).deliveryOf(visit),
  }),
  report: t.field({
    type: VisitReportType,
    nullable: true,
    description: 'The latest, unless the visit has since been put off to a later day.',
    resolve: async (visit, _, { load }) => (await load.outcomesOf(visit)).reportOf(visit),
  }),
  reports: t.field({
    type: [VisitReportType],
    description: 'With those that were corrected, oldest first.',
    resolve: async (visit, _, { load }) => (await load.outcomesOf(visit)).reportsOf(visit),
  }),
}));

builder.objectField(TimetableType, 'plannedVisits', (t) =>
  visitList(
    t,
    'The visits that were planned for these dates, as `VisitCounts` counts them. By date and time.',
    async (period, _, { delivery }) => {
      const outcomes = await period.outcomes();
      return visitsPlannedFor(period.archive, period).filter(
        (visit) => !delivery || outcomes.deliveryOf(visit) === delivery,
      );
    },
    { delivery: t.arg({ type: DeliveryType, description: 'Only these.' }) },
  ),
);
