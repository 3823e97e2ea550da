import { membersOf } from '../../files/document/derived.js';
import type { WholeGroup } from '../../planning/scenarios/read-rows.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, SEARCH } from '../core/entity.js';
import { LenderType } from './lender.js';
import { defineRowMutations, NAME } from './row-mutations.js';
import { ScenarioType } from './scenario.js';

const MUNICIPALITY = 'The lenders whose place lies there belong to it too, also those added later.';
const AT_LEAST = 'So many of its lenders are served. Null: no minimum.';
const AT_MOST = 'No more of its lenders are served. Null: no maximum.';

const GroupType = builder.objectRef<WholeGroup>('Group').implement({
  description: 'Lenders of which a plan serves at least, or at most, so many.',
  fields: (t) => ({
    ...entityFields(t),
    lenders: t.field({
      type: [LenderType],
      description: 'Those that it lists.',
      resolve: ({ lenders }, _, { load }) => lenders.map(({ lenderId }) => load.lender(lenderId)),
    }),
    municipality: t.exposeString('municipality', { nullable: true, description: MUNICIPALITY }),
    size: t.int({
      description: 'How many lenders it has, with those of its municipality.',
      async resolve({ scenarioId, municipality, lenders: listed }, _, { load }) {
        if (municipality === null) return listed.length;
        const [places, lenders] = await Promise.all([
          load.placesOf(scenarioId),
          load.lendersOf(scenarioId),
        ]);
        // With ids for keys.
        return membersOf(
          { municipality, lenders: listed.map(({ lenderId }) => lenderId) },
          {
            places: places.map((place) => ({ ...place, key: place.id })),
            lenders: lenders.map(({ id, placeId }) => ({ key: id, place: placeId })),
          },
        ).length;
      },
    }),
    atLeast: t.exposeInt('atLeast', { nullable: true, description: AT_LEAST }),
    atMost: t.exposeInt('atMost', { nullable: true, description: AT_MOST }),
  }),
});

const groupList = connectionOf(GroupType);

builder.objectField(ScenarioType, 'groups', (t) =>
  groupList(
    t,
    'By name.',
    ({ id, serviceId }, context, { search }) =>
      byName(context, serviceId, context.load.groupsOf(id), search),
    { search: t.arg.string(SEARCH) },
  ),
);

defineRowMutations('groups', GroupType, (t) => ({
  name: t.string(NAME),
  lenderIds: t.idList({ description: 'Those that it lists. At first, none.' }),
  municipality: t.string({ description: MUNICIPALITY }),
  atLeast: t.int({ description: AT_LEAST }),
  atMost: t.int({ description: AT_MOST }),
}));
