import { createLoaders } from '../../planning/reading/loaders.js';
import { watchService } from '../../planning/service-changes.js';
import { subscribed } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { ServiceType } from './service.js';

builder.subscriptionField('serviceChanged', (t) =>
  t.field({
    type: ServiceType,
    description:
      'The service now, and after each change to its timetable, members or settings. ' +
      'Ends when you may no longer see it.',
    args: { serviceId: t.arg.id({ required: true, description: 'The service to follow.' }) },
    subscribe: (_, { serviceId }, { db, notifications, actor }) =>
      subscribed(watchService(db, notifications, actor, serviceId)),
    resolve(service, _, context) {
      // What was read for the change before is out of date.
      context.load = createLoaders(context.db, context.actor);
      return service;
    },
  }),
);
