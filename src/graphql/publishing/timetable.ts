import { cyclesInForce, periodOf, type Period } from '../../planning/auditing/period.js';
import { runsDuring, visitsDuring } from '../../planning/timetable/calendar.js';
import { ServiceType } from '../accounts/service.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { CycleType } from './cycle.js';
import { DatedRunType, DatedVisitType } from './dated.js';

const runList = connectionOf(DatedRunType);
export const visitList = connectionOf(DatedVisitType);

export const TimetableType = builder.objectRef<Period>('Timetable').implement({
  description: "A service's timetable over some dates, private lenders included.",
  fields: (t) => ({
    from: t.expose('from', { type: 'Date', description: 'The first date.' }),
    to: t.expose('to', { type: 'Date', description: 'The last date.' }),
    cycles: t.field({
      type: [CycleType],
      description: 'Those in force on these dates, in order.',
      resolve: cyclesInForce,
    }),
    runs: runList(
      t,
      'Planned for these dates, or moved to them whole or in part. By date and time.',
      (period, _, { depotKey }) =>
        runsDuring(period.archive, period).filter(
          ({ day }) => day.depot.key === (depotKey ?? day.depot.key),
        ),
      { depotKey: t.arg.string({ description: "Only this depot's." }) },
    ),
    visits: visitList(
      t,
      "One lender's, across cycles: planned for these dates, or moved to them. By date.",
      (period, _, { lenderKey }) => visitsDuring(period.archive, lenderKey, period),
      { lenderKey: t.arg.string({ required: true, description: 'The lender.' }) },
    ),
    currency: t.string({
      nullable: true,
      description: 'Of the costs of the last cycle in force on these dates.',
      resolve: (period) => cyclesInForce(period).at(-1)?.pattern.currency,
    }),
    travelIsEstimated: t.boolean({
      description: 'Whether any cycle in force on these dates was planned on estimates.',
      resolve: (period) => cyclesInForce(period).some(({ pattern }) => pattern.travelIsEstimated),
    }),
  }),
});

builder.objectField(ServiceType, 'timetable', (t) =>
  t.field({
    type: TimetableType,
    description: 'What is in force on some dates, with its amendments and closures.',
    args: {
      from: t.arg({ type: 'Date', description: 'The first date. Absent: today.' }),
      to: t.arg({ type: 'Date', description: 'The last, within 20 years. Absent: `from`.' }),
      knownOn: t.arg({
        type: 'Date',
        description:
          'Leaves out what was published, amended, closed or reported after the end of this date.',
      }),
    },
    resolve: ({ id }, question, { db }) => answer(periodOf(db, id, question)),
  }),
);
