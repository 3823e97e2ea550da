import { watchPublicTimetable } from '../../planning/timetable/public-changes.js';
import type { PublicChange } from '../../planning/timetable/public-comparison.js';
import { subscribed } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { OPEN_TO_ALL } from '../core/open.js';

const PublicTimetableChange = builder.objectRef<PublicChange>('PublicTimetableChange').implement({
  description: 'A change that the public can see. Read again what you show.',
  fields: (t) => ({
    stopKeys: t.exposeStringList('stopKeys', {
      description:
        'The public stops that came or went, or whose details, notices or visits have changed.',
    }),
  }),
});

builder.subscriptionField('publicTimetableChanged', (t) =>
  t.field({
    ...OPEN_TO_ALL,
    type: PublicTimetableChange,
    description: 'Needs no token. It tells nothing that the public timetable does not.',
    args: {
      serviceId: t.arg.id({ required: true, description: 'It need not have published yet.' }),
      initialEvent: t.arg.boolean({
        description: 'Begins with an event with no stops. Read then, and you miss no change.',
      }),
    },
    subscribe: (_, args, { db, notifications }) =>
      subscribed(watchPublicTimetable(db, notifications, args)),
    resolve: (change) => change,
  }),
);
