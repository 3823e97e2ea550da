import type { Service } from '../db/generated/client.js';
import { findService, listServices } from '../planning/services.js';
import { builder } from './builder.js';
import { connectionOf } from './connection.js';
import { DESCRIBE } from './entity.js';

export const ServiceType = builder.objectRef<Service>('Service').implement({
  description: 'One library service, such as a county.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    name: t.exposeString('name', { description: 'At first, that of its first scenario.' }),
    timeZone: t.exposeString('timeZone', { description: 'An IANA name, such as `Europe/Oslo`.' }),
    locale: t.exposeString('locale', { description: 'The language that lists are sorted in.' }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
  }),
});

const serviceList = connectionOf(ServiceType);

builder.queryFields((t) => ({
  service: t.field({
    type: ServiceType,
    nullable: true,
    description: 'One service.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_, { id }, { db, actor }) => findService(db, actor, id),
  }),
  services: serviceList(t, 'The services that you may see, oldest first.', (_, { db, actor }) =>
    listServices(db, actor),
  ),
}));
