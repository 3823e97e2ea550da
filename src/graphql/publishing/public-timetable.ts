import { LIMITS } from '../../limits.js';
import type { Archive } from '../../planning/timetable/archive.js';
import {
  findPublicArchive,
  listPublicArchives,
  nextVisits,
  publicDepots,
  publicRuns,
  publicStop,
} from '../../planning/timetable/public.js';
import { searchStops, type FoundStop } from '../../planning/timetable/stop-search.js';
import { answerNow } from '../answer.js';
import { builder } from '../builder.js';
import { connectionOf } from '../connection.js';
import { OPEN_TO_ALL } from '../open.js';
import { rationed } from './allowance.js';
import { stopFields } from './dated.js';
import { PublicDepotType, PublicRunType, PublicVisitType } from './public-visit.js';

export const PublicStopType = builder
  .objectRef<FoundStop & { archive: Archive }>('PublicStop')
  .implement({
    description: 'A lender that is marked public, as it was last published.',
    fields: (t) => ({
      ...stopFields(t),
      distanceMetres: t.exposeInt('distanceMetres', {
        nullable: true,
        description: 'In a straight line, in a search near a point.',
      }),
      nextVisits: t.field({
        type: [PublicVisitType],
        description: 'By date, across cycles, cancelled ones included.',
        args: {
          first: t.arg.int({
            description: `How many: 5 by default, ${LIMITS.nextVisits} at most.`,
          }),
          from: t.arg({ type: 'Date', description: 'Absent: those that have not ended yet.' }),
        },
        resolve: ({ archive, key }, { first, from }, context) =>
          answerNow(() => rationed(context, nextVisits(archive, key, first ?? 5, from))),
      }),
    }),
  });

const NearInput = builder.inputType('NearInput', {
  description: 'A point to search around.',
  fields: (t) => ({
    latitude: t.float({ required: true, description: 'Degrees north.' }),
    longitude: t.float({ required: true, description: 'Degrees east.' }),
    withinMetres: t.int({ description: 'Absent: at any distance.' }),
  }),
});

const stopList = connectionOf(PublicStopType);

export const PublicTimetableType = builder.objectRef<Archive>('PublicTimetable').implement({
  description: "A service's timetable without its private lenders. It needs no token.",
  fields: (t) => ({
    serviceId: t.id({ description: "The service's id.", resolve: ({ service }) => service.id }),
    name: t.string({ description: "The service's name.", resolve: ({ service }) => service.name }),
    timeZone: t.string({
      description: 'An IANA name.',
      resolve: ({ service }) => service.timeZone,
    }),
    locale: t.string({ description: 'A language tag.', resolve: ({ service }) => service.locale }),
    stops: stopList(
      t,
      'Those served by the cycle in force or one to come. By name, or nearest first.',
      (archive, context, search) =>
        answerNow(() => rationed(context, searchStops(archive, search))).map((stop) => ({
          ...stop,
          archive,
        })),
      {
        search: t.arg.string({
          description: 'Words in the name or municipality, whatever their case and accents.',
        }),
        near: t.arg({ type: NearInput, description: 'Leaves out stops that have no position.' }),
      },
    ),
    stop: t.field({
      type: PublicStopType,
      nullable: true,
      description: 'One stop, even if it is no longer served. Null: unknown, or private.',
      args: { key: t.arg.string({ required: true, description: 'Its key.' }) },
      resolve: (archive, { key }) => {
        const stop = publicStop(archive, key);
        return stop && { ...stop, archive };
      },
    }),
    runs: t.field({
      type: [PublicRunType],
      description: 'Planned for a date, or moved to it whole or in part.',
      args: { date: t.arg({ type: 'Date', description: 'Absent: today.' }) },
      resolve: (archive, { date }) => publicRuns(archive, date),
    }),
    depots: t.field({
      type: [PublicDepotType],
      description: 'Those of the cycle in force and of cycles to come, by name.',
      resolve: (archive) => publicDepots(archive).map((depot) => ({ ...depot, archive })),
    }),
  }),
});

builder.queryFields((t) => ({
  publicTimetable: t.field({
    ...OPEN_TO_ALL,
    type: PublicTimetableType,
    nullable: true,
    description: "One service's. Null until it has published a cycle.",
    args: { serviceId: t.arg.id({ required: true, description: "The service's id." }) },
    resolve: (_, { serviceId }, { db }) => findPublicArchive(db, serviceId),
  }),
  publicTimetables: t.field({
    ...OPEN_TO_ALL,
    type: [PublicTimetableType],
    description: 'One for each service that has published a cycle, oldest first.',
    resolve: (_, __, { db }) => listPublicArchives(db),
  }),
}));
