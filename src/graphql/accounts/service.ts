import type { Service } from '../../db/generated/client.js';
import { addService, deleteService, updateService } from '../../planning/editing/services.js';
import { findService, listServices } from '../../planning/services.js';
import { matches } from '../../planning/text.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { DESCRIBE, SEARCH } from '../core/entity.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';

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
  services: serviceList(
    t,
    'The services that you may see, oldest first.',
    async (_, { db, actor }, { search }) =>
      (await listServices(db, actor)).filter(({ name }) => matches(search, name)),
    { search: t.arg.string(SEARCH) },
  ),
}));

const payload = payloadOf(ServiceType);
const SERVICE_ID = { required: true, description: 'Which service.' } as const;
const SETTINGS = {
  timeZone: { description: 'An IANA name. At first, `Europe/Oslo`.' },
  locale: { description: 'A language tag. At first, `nb-NO`.' },
};

defineMutation('serviceCreate', {
  description: 'Adds a service, with you as its administrator.',
  payload,
  input: (t: InputBuilder) => ({
    name: t.string({ required: true, description: 'What to call it.' }),
    timeZone: t.string(SETTINGS.timeZone),
    locale: t.string(SETTINGS.locale),
  }),
  change: addService,
});

defineMutation('serviceUpdate', {
  description: "For an administrator: changes a service's name, time zone, language or holidays.",
  payload,
  input: (t: InputBuilder) => ({
    serviceId: t.id(SERVICE_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
    name: t.string({ description: 'What to call it.' }),
    timeZone: t.string(SETTINGS.timeZone),
    locale: t.string(SETTINGS.locale),
    holidayRegion: t.string({
      description: 'One of `holidayRegions`. Null: follow the locale and time zone.',
    }),
  }),
  change: updateService,
});

defineMutation('serviceDelete', {
  description:
    'For an administrator: deletes a service that has no scenario and has never published.',
  payload,
  input: (t: InputBuilder) => ({
    serviceId: t.id(SERVICE_ID),
    expectedVersion: t.int(EXPECTED_VERSION),
  }),
  change: deleteService,
});
