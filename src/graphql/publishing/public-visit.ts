import type { PatternDay, PatternVisit, PublishedLender } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import type { Archive } from '../../planning/timetable/archive.js';
import type { DatedVisit } from '../../planning/timetable/dated.js';
import { publicCycle, type PublicCycle, type PublicRun } from '../../planning/timetable/public.js';
import { uidOf } from '../../planning/timetable/revisions.js';
import { lastDayOf } from '../../planning/timetable/validity.js';
import { builder } from '../core/builder.js';
import { frozenFields } from '../plans/frozen.js';
import { dateFields, runFields, stopFields, visitFields } from './dated.js';
import { ACROSS_CYCLES, publicId, WITHIN_CYCLE } from './public-id.js';

type InCycle<Part> = Part & { cycleId: string };

// It does not lead on to its visits, so that no query can go round and round.
const VisitedStop = builder.objectRef<InCycle<PublishedLender>>('VisitedStop').implement({
  description: 'A public stop, as the cycle of a visit has it.',
  fields: (t) => ({
    id: publicId(t, WITHIN_CYCLE, ({ cycleId, key }) => [cycleId, key]),
    ...stopFields(t),
  }),
});

export const PublicVisitType = builder.objectRef<DatedVisit>('PublicVisit').implement({
  description: 'A visit to a public stop, on a date.',
  fields: (t) => ({
    id: publicId(t, 'It stays the same for as long as `uid` does.', (visit) => [uidOf(visit)]),
    stop: t.field({
      type: VisitedStop,
      description: 'Where.',
      resolve: ({ lender, validity }) => ({ ...lender, cycleId: validity.cycle.id }),
    }),
    ...visitFields(t),
  }),
});

export const PublicRunType = builder.objectRef<PublicRun>('PublicRun').implement({
  description: 'One day of a run, on a date.',
  fields: (t) => ({
    id: publicId(t, 'It stays the same after any amendment.', (run) => [
      run.validity.cycle.serviceId,
      run.day.run.key,
      run.plannedDate,
      // Visits that were moved without their run are listed as another, on their new date.
      run.lender && run.date,
    ]),
    ...dateFields(t),
    visits: t.expose('visits', {
      type: [PublicVisitType],
      description: 'To public stops, as planned. One that was moved alone has a date of its own.',
    }),
  }),
});

const PublicCycleVisit = builder
  .objectRef<InCycle<PatternVisit> & { day: PatternDay }>('PublicCycleVisit')
  .implement({
    description: 'A visit that each repeat of a cycle makes.',
    fields: (t) => ({
      id: publicId(t, WITHIN_CYCLE, ({ cycleId, day, lender }) => [
        cycleId,
        day.run.key,
        day.weekday,
        lender.key,
      ]),
      stop: t.field({
        type: VisitedStop,
        description: 'Where.',
        resolve: ({ lender, cycleId }) => ({ ...lender, cycleId }),
      }),
      start: t.expose('start', { type: 'ClockTime', description: 'When service starts.' }),
      end: t.expose('end', { type: 'ClockTime', description: 'When service ends.' }),
    }),
  });

const PublicCycleDay = builder.objectRef<InCycle<PatternDay>>('PublicCycleDay').implement({
  description: 'One day of a run, in each repeat of a cycle.',
  fields: (t) => ({
    id: publicId(t, WITHIN_CYCLE, ({ cycleId, run, weekday }) => [cycleId, run.key, weekday]),
    week: t.exposeInt('week', {
      description: "Counted from 1: see the cycle's `weekOneOn` and `monthly`.",
    }),
    weekday: t.exposeInt('weekday', { description: '1 is Monday.' }),
    ...runFields(t, (day) => day),
    visits: t.field({
      type: [PublicCycleVisit],
      description: 'To public stops.',
      resolve: (day) => day.visits.map((visit) => ({ ...visit, day, cycleId: day.cycleId })),
    }),
  }),
});

const PublicCycleType = builder.objectRef<PublicCycle>('PublicCycle').implement({
  description: 'What one depot repeats, without amendments.',
  fields: (t) => ({
    id: publicId(t, WITHIN_CYCLE, ({ validity, depotKey }) => [validity.cycle.id, depotKey]),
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
    days: t.field({
      type: [PublicCycleDay],
      description: 'In order.',
      resolve: ({ days, validity }) => days.map((day) => ({ ...day, cycleId: validity.cycle.id })),
    }),
  }),
});

export const PublicDepotType = builder
  .objectRef<Frozen & { archive: Archive }>('PublicDepot')
  .implement({
    description: 'Where runs start from.',
    fields: (t) => ({
      id: publicId(t, ACROSS_CYCLES, ({ archive, key }) => [archive.service.id, key]),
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
