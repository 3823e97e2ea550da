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
import { publicNotices, type PublicNotice } from '../../planning/timetable/public-notices.js';
import { searchStops, type FoundStop } from '../../planning/timetable/stop-search.js';
import { weeksOfMonthOf } from '../../planning/timetable/validity.js';
import { answerNow } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { OPEN_TO_ALL } from '../core/open.js';
import { rationed } from './allowance.js';
import { stopFields } from './dated.js';
import { ACROSS_CYCLES, publicId } from './public-id.js';
import { PublicDepotType, PublicRunType, PublicVisitType } from './public-visit.js';

const PublicNoticeType = builder.objectRef<PublicNotice>('PublicNotice').implement({
  description: 'What a service tells the public about some dates.',
  fields: (t) => ({
    id: publicId(t, 'A stop has its own copy, with only its own key.', (notice) => [
      notice.recordId,
      notice.stopKeys,
    ]),
    text: t.exposeString('text', { description: 'Plain text.' }),
    from: t.expose('from', { type: 'Date', description: 'The first date that it concerns.' }),
    to: t.expose('to', { type: 'Date', description: 'The last.' }),
    stopKeys: t.exposeStringList('stopKeys', {
      nullable: true,
      description: 'The public stops that it concerns. Null: all.',
    }),
  }),
});

export const PublicStopType = builder
  .objectRef<FoundStop & { archive: Archive }>('PublicStop')
  .implement({
    description:
      'A lender that is marked public, as the cycle in force has it, or else the first to come.',
    fields: (t) => ({
      id: publicId(t, ACROSS_CYCLES, ({ archive, key }) => [archive.service.id, key]),
      ...stopFields(t),
      distanceMetres: t.exposeInt('distanceMetres', {
        nullable: true,
        description: 'In a straight line, in a search near a point.',
      }),
      weeksOfMonth: t.intList({
        nullable: true,
        description: 'In a monthly cycle: 2 is the second such weekday of each month. Else null.',
        resolve: ({ validity, key }) => weeksOfMonthOf(validity, key),
      }),
      notices: t.field({
        type: [PublicNoticeType],
        description: 'Those that concern it and are not past, by date.',
        resolve: ({ archive, key }, _, context) => rationed(context, publicNotices(archive, key)),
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
    id: publicId(t, ACROSS_CYCLES, ({ service }) => [service.id]),
    serviceId: t.id({ description: "The service's id.", resolve: ({ service }) => service.id }),
    name: t.string({ description: "The service's name.", resolve: ({ service }) => service.name }),
    timeZone: t.string({
      description: 'An IANA name.',
      resolve: ({ service }) => service.timeZone,
    }),
    locale: t.string({ description: 'A language tag.', resolve: ({ service }) => service.locale }),
    notices: t.field({
      type: [PublicNoticeType],
      description: 'Those that are not past, by date.',
      resolve: (archive, _, context) => rationed(context, publicNotices(archive)),
    }),
    stops: stopList(
      t,
      'Those served by the cycle in force or one to come. Nearest first, or the best match first, or by name.',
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
