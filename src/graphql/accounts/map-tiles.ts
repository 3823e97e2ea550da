import { builder } from '../core/builder.js';
import type { MapTiles } from '../core/context.js';
import { OPEN_TO_ALL } from '../core/open.js';

const MapTilesType = builder.objectRef<MapTiles>('MapTiles').implement({
  description: 'A background for maps.',
  fields: (t) => ({
    url: t.exposeString('url', { description: 'With `{z}`, `{x}` and `{y}` to fill in.' }),
    credit: t.exposeString('credit', { description: 'Plain text, to be shown on the map.' }),
    creditUrl: t.exposeString('creditUrl', { nullable: true, description: 'Where it links to.' }),
    isOnByDefault: t.exposeBoolean('isOnByDefault', {
      description: 'False: ask for no tile until the viewer has chosen to.',
    }),
  }),
});

builder.queryField('mapTiles', (t) =>
  t.field({
    ...OPEN_TO_ALL,
    type: MapTilesType,
    nullable: true,
    description: 'The background that the operator has set. Null: maps have none.',
    resolve: (_root, _args, { mapTiles }) => mapTiles,
  }),
);
