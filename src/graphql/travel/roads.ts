import type { RoadSegment } from '../../db/generated/client.js';
import { LIMITS } from '../../limits.js';
import { matches } from '../../planning/text.js';
import { updateRoads } from '../../planning/travel/roads.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { matrixVersion, TravelMatrixPayload, TravelMatrixType } from './matrix.js';

const ABOUT = {
  fromKey: "Where it starts: a place's key, or any other text for a junction.",
  toKey: 'Where it ends.',
  seconds: 'The time to drive it. Null only if it is closed.',
  metres: 'Its length. The season has distances if every open road has one.',
  oneWay: 'Whether it may be driven only from its start to its end.',
  isClosed: 'Whether it is closed in this season.',
};

const RoadSegmentType = builder.objectRef<RoadSegment>('RoadSegment').implement({
  description: 'A stretch of road, in one season.',
  fields: (t) => ({
    number: t.int({
      description: "Counts from 1 among its season's roads. A new file numbers them afresh.",
      resolve: ({ position }) => position + 1,
    }),
    fromKey: t.exposeString('fromKey', { description: ABOUT.fromKey }),
    toKey: t.exposeString('toKey', { description: ABOUT.toKey }),
    seconds: t.exposeInt('seconds', { nullable: true, description: ABOUT.seconds }),
    metres: t.exposeInt('metres', { nullable: true, description: ABOUT.metres }),
    oneWay: t.exposeBoolean('oneWay', { description: ABOUT.oneWay }),
    isClosed: t.exposeBoolean('isClosed', { description: ABOUT.isClosed }),
  }),
});

const roadList = connectionOf(RoadSegmentType);

builder.objectField(TravelMatrixType, 'roads', (t) =>
  roadList(
    t,
    'By number. They give the times while the source is `ROADS`.',
    async ({ id }, { load }, { search }) =>
      (await load.roadsOf(id)).filter(({ fromKey, toKey }) => matches(search, fromKey, toKey)),
    { search: t.arg.string({ description: 'Only those with each of these words in their ends.' }) },
  ),
);

const RoadSegmentInput = builder.inputType('RoadSegmentInput', {
  description: 'A new road, or a change to one. A field that is left out stays as it is.',
  fields: (t) => ({
    number: t.int({ description: 'Which road. Absent: a new one, which is open and two-way.' }),
    fromKey: t.string({ description: ABOUT.fromKey }),
    toKey: t.string({ description: ABOUT.toKey }),
    seconds: t.int({ description: ABOUT.seconds }),
    metres: t.int({ description: ABOUT.metres }),
    oneWay: t.boolean({ description: ABOUT.oneWay }),
    isClosed: t.boolean({ description: ABOUT.isClosed }),
  }),
});

defineMutation('travelRoadsUpdate', {
  description: "Adds, changes, closes or deletes a season's roads. Its times follow.",
  payload: TravelMatrixPayload,
  input: (t: InputBuilder) => ({
    ...matrixVersion(t),
    roads: t.field({ type: [RoadSegmentInput], description: `${LIMITS.roadChanges} at most.` }),
    deleteNumbers: t.intList({ description: 'The roads to delete.' }),
  }),
  change: updateRoads,
});
