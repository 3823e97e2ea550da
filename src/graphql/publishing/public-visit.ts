import type { PatternDay, PatternVisit, PublishedLender } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import type { Archive } from '../../planning/timetable/archive.js';
import type { DatedVisit } from '../../planning/timetable/dated.js';
import { publicCycle, type PublicCycle, type PublicRun } from '../../planning/timetable/public.js';
import { lastDayOf } from '../../planning/timetable/validity.js';
import { builder } from '../core/builder.js';
import { frozenFields } from '../plans/frozen.js';
import { dateFields, runFields, stopFields, visitFields } from './dated.js';

// It does not lead on to its visits, so that no query can go round and round.
const VisitedStop = builder.objectRef<PublishedLender>('VisitedStop').implement({
  description: 'A public stop, as the cycle of a visit has it.',
  fields: stopFields,
});

export const PublicVisitType = builder.objectRef<DatedVisit>('PublicVisit').implement({
  description: 'A visit to a public stop, on a date.',
  fields: (t) => ({
    stop: t.expose('lender', { type: VisitedStop, description: 'Where.' }),
    ...visitFields(t),
  }),
});

export const PublicRunType = builder.objectRef<PublicRun>('PublicRun').implement({
  description: 'One day of a run, on a date.',
  fields: (t) => ({
    ...dateFields(t),
    visits: t.expose('visits', {
      type: [PublicVisitType],
      description: 'To public stops, as planned. One that was moved alone has a date of its own.',
    }),
  }),
});

const PublicCycleVisit = builder.objectRef<PatternVisit>('PublicCycleVisit').implement({
  description: 'A visit that each repeat of a cycle makes.',
  fields: (t) => ({
    stop: t.expose('lender', { type: VisitedStop, description: 'Where.' }),
    start: t.expose('start', { type: 'ClockTime', description: 'When service starts.' }),
    end: t.expose('end', { type: 'ClockTime', description: 'When service ends.' }),
  }),
});

const PublicCycleDay = builder.objectRef<PatternDay>('PublicCycleDay').implement({
  description: 'One day of a run, in each repeat of a cycle.',
  fields: (t) => ({
    week: t.exposeInt('week', {
      description: "Counted from 1: see the cycle's `weekOneOn` and `monthly`.",
    }),
    weekday: t.exposeInt('weekday', { description: '1 is Monday.' }),
    ...runFields(t, (day) => day),
    visits: t.expose('visits', { type: [PublicCycleVisit], description: 'To public stops.' }),
  }),
});

const PublicCycleType = builder.objectRef<PublicCycle>('PublicCycle').implement({
  description: 'What one depot repeats, without amendments.',
  fields: (t) => ({
    startsOn: t.field({
      type: 'Date',
      description: 'Its first date. A Monday, unless it carries on the cycle before it.',
      resolve: ({ validity }) => validity.from,
    }),
    endsOn: t.field({
      type: 'Date',
      nullable: true,
      description: 'Null: no cycle follows it yet.',
      resolve: ({ validity }) => lastDayOf(validity),
    }),
    weeks: t.int({
      description: 'The length of one repeat.',
      resolve: ({ validity }) => validity.cycle.pattern.weeks,
    }),
    weekOneOn: t.field({
      type: 'Date',
      description: 'A Monday of week 1, on or before `startsOn`. Unused if it is `monthly`.',
      resolve: ({ validity }) => validity.weekOneOn,
    }),
    monthly: t.boolean({
      description: 'Whether week 2 means the second such weekday of each month, and so on.',
      resolve: ({ validity }) => validity.monthly ?? false,
    }),
    days: t.expose('days', { type: [PublicCycleDay], description: 'In order.' }),
  }),
});

export const PublicDepotType = builder
  .objectRef<Frozen & { archive: Archive }>('PublicDepot')
  .implement({
    description: 'Where runs start from.',
    fields: (t) => ({
      ...frozenFields(t),
      cycle: t.field({
        type: PublicCycleType,
        nullable: true,
        description: 'Its part of a cycle. Null: none is in force on that date.',
        args: {
          on: t.arg({ type: 'Date', description: 'Absent: today, or else the first to come.' }),
        },
        resolve: ({ archive, key }, { on }) => publicCycle(archive, key, on),
      }),
    }),
  });
