import type { RoadMap } from '../../db/generated/client.js';
import { cancelMap, deleteMap, readMaps } from '../../planning/maps/maps.js';
import type { Reason } from '../../reasons.js';
import { type Bounds, MAP_CREDIT } from '../../travel/osm/extract.js';
import { ServiceType } from '../accounts/service.js';
import { WarningType } from '../core/reason.js';
import { builder } from '../core/builder.js';
import { DESCRIBE } from '../core/entity.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { PositionType } from './position.js';

const RoadMapState = builder.enumType('RoadMapState', {
  description: 'How far a map has come.',
  values: {
    QUEUED: { description: 'It waits for a worker.' },
    BUILDING: { description: 'A worker is reading its roads and places.' },
    READY: { description: 'It is in use.' },
    FAILED: { description: 'See its `failure`.' },
    CANCELLED: { description: 'A planner stopped it.' },
  },
});

const RoadMapType = builder.objectRef<RoadMap>('RoadMap').implement({
  description: 'An OpenStreetMap extract. Upload one with `POST /maps/SERVICE_ID?name=FILE_NAME`.',
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    fileName: t.exposeString('fileName', { description: 'As it was uploaded.' }),
    bytes: t.float({ description: 'The size of the file.', resolve: ({ bytes }) => Number(bytes) }),
    digest: t.exposeString('digest', { description: 'SHA-256 of the file.' }),
    state: t.expose('state', { type: RoadMapState, description: 'How far it has come.' }),
    progress: t.exposeFloat('progress', { description: 'Of the build, roughly, from 0 to 1.' }),
    failure: t.field({
      type: WarningType,
      nullable: true,
      description: 'Why it `FAILED`.',
      resolve: ({ failure }) => failure as Reason | null,
    }),
    corners: t.field({
      type: [PositionType],
      description:
        'The south-western and the north-eastern. Empty if the file does not state them.',
      resolve(map) {
        const bounds = map.bounds as Bounds | null;
        if (!bounds) return [];
        return [
          { lat: bounds.south, lon: bounds.west },
          { lat: bounds.north, lon: bounds.east },
        ];
      },
    }),
    credit: t.string({
      description: 'To be shown with anything from it.',
      resolve: () => MAP_CREDIT,
    }),
    createdBy: t.exposeString('createdBy', { description: 'Who uploaded it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
});

builder.objectFields(ServiceType, (t) => ({
  roadMap: t.field({
    type: RoadMapType,
    nullable: true,
    description: 'The map that is `READY`.',
    resolve: async ({ id }, _, { db }) => (await readMaps(db, id)).ready,
  }),
  roadMapUpload: t.field({
    type: RoadMapType,
    nullable: true,
    description: 'A later upload, which is on its way or has come to nothing.',
    resolve: async ({ id }, _, { db }) => (await readMaps(db, id)).upload,
  }),
}));

const payload = payloadOf(RoadMapType);

defineMutation('roadMapCancel', {
  description: 'Stops the build of an upload. The map that is ready stays.',
  payload,
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: 'Which service.' }),
  }),
  change: cancelMap,
});

defineMutation('roadMapDelete', {
  description: 'Deletes the map that is ready. Every season keeps its times and distances.',
  payload,
  input: (t: InputBuilder) => ({
    serviceId: t.id({ required: true, description: 'Which service.' }),
  }),
  change: deleteMap,
});
