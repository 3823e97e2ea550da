import type { ChangedStop } from '../../files/exports/changed-stop.js';
import type { Rhythm } from '../../files/exports/exported.js';
import { changedStopsOf } from '../../planning/publishing/changed-stops.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { CycleType } from './cycle.js';
import { PublishedLenderType } from './dated.js';
import { DateChangeKind } from './publish-preview.js';

const RhythmType = builder.objectRef<Rhythm>('VisitRhythm').implement({
  description: 'When a lender is usually visited.',
  fields: (t) => ({
    everyWeeks: t.exposeInt('everyWeeks', { description: 'Between two visits.' }),
    weeksOfMonth: t.exposeIntList('weeksOfMonth', {
      nullable: true,
      description: 'In a monthly cycle: 2 is the second such weekday of each month.',
    }),
    weekday: t.exposeInt('weekday', { description: '1 is Monday.' }),
    start: t.expose('start', { type: 'ClockTime', description: 'Of each visit.' }),
    end: t.expose('end', { type: 'ClockTime', description: 'Of each visit.' }),
  }),
});

const ChangedStopType = builder.objectRef<ChangedStop>('ChangedStop').implement({
  description: 'A lender that a new cycle gives other dates or times.',
  fields: (t) => ({
    lender: t.expose('lender', { type: PublishedLenderType, description: 'Who.' }),
    kind: t.expose('kind', { type: DateChangeKind, description: 'Never `OTHER_DETAILS`.' }),
    before: t.expose('before', {
      type: RhythmType,
      nullable: true,
      description: 'Null if it is added.',
    }),
    after: t.expose('after', {
      type: RhythmType,
      nullable: true,
      description: 'Null if it is dropped.',
    }),
    firstDate: t.expose('firstDate', {
      type: 'Date',
      nullable: true,
      description: 'Of its first visit that goes ahead in the new cycle.',
    }),
    nearestStopName: t.string({
      nullable: true,
      description: 'If it is dropped: the nearest public stop of the new cycle.',
      resolve: ({ nearest }) => nearest?.name,
    }),
    nearestStopKilometres: t.float({
      nullable: true,
      description: 'To that stop, in a straight line.',
      resolve: ({ nearest }) => nearest?.kilometres,
    }),
  }),
});

const changedStopList = connectionOf(ChangedStopType);

builder.objectField(CycleType, 'changedStops', (t) =>
  changedStopList(
    t,
    'Against the cycle before it, or against the imported timetable if it is the first. By name.',
    (cycle, { db }) => changedStopsOf(db, cycle),
  ),
);
