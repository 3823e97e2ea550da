import type { VisitCounts } from '../../files/delivery/statement.js';
import {
  type MunicipalityCounts,
  visitsByMunicipality,
} from '../../planning/auditing/municipalities.js';
import { builder } from '../core/builder.js';
import { measureFields } from '../plans/measures.js';
import { TimetableType } from '../publishing/timetable.js';
import { MissedCause } from './visit-report.js';

const VisitCountsType = builder.objectRef<VisitCounts>('VisitCounts').implement({
  description:
    'Visits, each counted on the date that it was planned for. Of the `planned` visits that are ' +
    'past and were not cancelled, each is made, missed or unreported.',
  fields: (t) => ({
    planned: t.exposeInt('planned', { description: 'All of them, cancelled and moved ones too.' }),
    cancelled: t.exposeInt('cancelled', { description: 'Those that do not go ahead.' }),
    moved: t.exposeInt('moved', { description: 'Those that go ahead at another date or time.' }),
    made: t.exposeInt('made', { description: 'By their latest report.' }),
    missed: t.exposeInt('missed', { description: 'By their latest report.' }),
    unreported: t.exposeInt('unreported', {
      description: 'Those that have ended, with no report.',
    }),
    toCome: t.exposeInt('toCome', {
      description: 'Those that have not ended, and have no report.',
    }),
    visitors: t.exposeInt('visitors', { description: 'At those that were made and counted.' }),
    serviceMinutes: t.exposeInt('serviceMinutes', { description: 'Of those that go ahead.' }),
  }),
});

const MissedVisits = builder
  .objectRef<MunicipalityCounts['missedBy'][0]>('MissedVisits')
  .implement({
    description: 'The visits that were missed for one cause.',
    fields: (t) => ({
      cause: t.expose('cause', { type: MissedCause, description: '`OTHER` if none was given.' }),
      visits: t.exposeInt('visits', { description: 'How many.' }),
    }),
  });

const CancellationCause = builder.enumType('CancellationCause', {
  description: 'What cancelled a visit.',
  values: {
    AMENDMENT: { description: 'An amendment to it or its run.' },
    CLOSURE: { description: 'A closure.' },
    SCHOOL_TERMS: { description: 'It fell outside school terms.' },
  },
});

const CancelledVisits = builder
  .objectRef<MunicipalityCounts['cancelledBy'][0]>('CancelledVisits')
  .implement({
    description: 'The visits that were cancelled for one reason.',
    fields: (t) => ({
      cause: t.expose('cause', { type: CancellationCause, description: 'What cancelled them.' }),
      reason: t.exposeString('reason', {
        nullable: true,
        description: 'Null if it is about a private lender.',
      }),
      visits: t.exposeInt('visits', { description: 'How many.' }),
    }),
  });

const StopVisits = builder.objectRef<MunicipalityCounts['stops'][0]>('StopVisits').implement({
  description: 'The visits to one public stop.',
  fields: (t) => ({
    key: t.exposeString('key', { description: "The lender's." }),
    name: t.exposeString('name', { description: 'As it was last published.' }),
    counts: t.expose('counts', { type: VisitCountsType, description: 'Its visits.' }),
  }),
});

const MunicipalityType = builder.objectRef<MunicipalityCounts>('MunicipalityVisits').implement({
  description: "The visits to one municipality's lenders.",
  fields: (t) => ({
    municipality: t.exposeString('municipality', {
      nullable: true,
      description: 'Null gathers the places that name none.',
    }),
    all: t.expose('all', { type: VisitCountsType, description: 'To all its lenders.' }),
    compulsory: t.expose('compulsory', {
      type: VisitCountsType,
      description: 'To compulsory lenders.',
    }),
    optional: t.expose('optional', { type: VisitCountsType, description: 'To optional lenders.' }),
    stops: t.expose('stops', { type: [StopVisits], description: 'To each public stop, by name.' }),
    privateLenders: t.expose('privateLenders', {
      type: VisitCountsType,
      description: 'To the others.',
    }),
    missedBy: t.expose('missedBy', { type: [MissedVisits], description: 'The most visits first.' }),
    cancelledBy: t.expose('cancelledBy', {
      type: [CancelledVisits],
      description: 'The most visits first.',
    }),
    elapsedMinutes: t.exposeInt('elapsedMinutes', {
      description: "The shares of their runs' time, of the visits that go ahead.",
    }),
    ...measureFields(
      t,
      'The planned shares, as `Plan.split` gives them, of the visits that go ahead. Every cycle of the period must have it.',
    ),
  }),
});

builder.objectField(TimetableType, 'municipalities', (t) =>
  t.field({
    type: [MunicipalityType],
    description:
      'Visits promised and delivered, by municipality. They add up to the whole service.',
    resolve: visitsByMunicipality,
  }),
);
