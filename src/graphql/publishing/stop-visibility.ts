import type { Database } from '../../db/client.js';
import { archiveOf } from '../../planning/publishing/cycles.js';
import {
  hiddenStopsIn,
  hideStop,
  showStop,
  type StopVisibility,
} from '../../planning/publishing/records/stops.js';
import type { Loaders } from '../../planning/reading/loaders.js';
import type { Archive } from '../../planning/timetable/archive.js';
import { ServiceType } from '../accounts/service.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { LenderType } from '../scenarios/lender.js';

const StopVisibilityType = builder.objectRef<StopVisibility>('StopVisibility').implement({
  description: 'Whether a stop is out of public view, whatever any cycle or scenario says of it.',
  fields: (t) => ({
    lenderKey: t.exposeString('key', { description: 'The same in every scenario and cycle.' }),
    name: t.exposeString('name', { description: 'As it was last published, or else its key.' }),
    isHidden: t.boolean({ description: 'Now.', resolve: ({ hidden }) => hidden !== undefined }),
    hiddenBy: t.string({
      nullable: true,
      description: 'Who last hid it. Null: it is not hidden.',
      resolve: ({ hidden }) => hidden?.record.actorName,
    }),
    hiddenAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When. Null: it is not hidden.',
      resolve: ({ hidden }) => hidden?.record.createdAt,
    }),
  }),
});

const stopList = connectionOf(StopVisibilityType);

builder.objectField(ServiceType, 'hiddenStops', (t) =>
  stopList(t, 'By name.', async ({ id }, { db }) => hiddenStopsIn(await archiveOf(db, id))),
);

const archives = new WeakMap<Loaders, Map<string, Promise<Archive>>>();

/** Read once for all the lenders of a request. */
function archiveIn(db: Database, load: Loaders, serviceId: string): Promise<Archive> {
  const known = archives.get(load) ?? new Map<string, Promise<Archive>>();
  const archive = known.get(serviceId) ?? archiveOf(db, serviceId);
  archives.set(load, known.set(serviceId, archive));
  return archive;
}

builder.objectField(LenderType, 'isHidden', (t) =>
  t.boolean({
    description: 'Whether its service hides it from the public, whatever `public` says.',
    resolve: async ({ scenarioId, key }, _, { db, load }) =>
      (await archiveIn(db, load, (await load.scenario(scenarioId)).serviceId)).hidden.has(key),
  }),
);

const MUTATIONS = {
  stopHide: {
    description:
      'Takes a stop out of public view, in every cycle, until someone with the right shows it ' +
      'again. It needs a planner for any depot that visits it.',
    payload: payloadOf(StopVisibilityType, 'StopHide', 'stop'),
    change: hideStop,
  },
  stopShow: {
    description:
      'Shows a hidden stop again, in the cycles that published it as public. It needs a planner ' +
      'for every depot that visits it.',
    payload: payloadOf(StopVisibilityType, 'StopShow', 'stop'),
    change: showStop,
  },
};

for (const [name, definition] of Object.entries(MUTATIONS)) {
  defineMutation(name, {
    ...definition,
    input: (t: InputBuilder) => ({
      serviceId: t.id({ required: true, description: 'The service.' }),
      lenderKey: t.string({
        required: true,
        description: 'It works by key, so also for a lender that no scenario holds any more.',
      }),
    }),
  });
}
