import type { TravelCorrection } from '../../db/generated/client.js';
import { deleteCorrections } from '../../planning/travel/corrections.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { defineMutation, type InputBuilder } from '../core/mutation.js';
import { PlaceType } from '../scenarios/place.js';
import { matrixVersion, TravelMatrixPayload, TravelMatrixType } from './matrix.js';

const TravelCorrectionType = builder.objectRef<TravelCorrection>('TravelCorrection').implement({
  description: "A planner's own time for one leg. It outlasts a refresh and a new file.",
  fields: (t) => ({
    from: t.field({
      type: PlaceType,
      description: 'Where it starts.',
      resolve: ({ fromId }, _, { load }) => load.place(fromId),
    }),
    to: t.field({
      type: PlaceType,
      description: 'Where it ends.',
      resolve: ({ toId }, _, { load }) => load.place(toId),
    }),
    seconds: t.exposeInt('seconds', { nullable: true, description: 'Null: no direct way.' }),
    sourceSeconds: t.exposeInt('sourceSeconds', {
      nullable: true,
      description: 'What the leg would be without it. Null: no direct way.',
    }),
  }),
});

const correctionList = connectionOf(TravelCorrectionType);

builder.objectField(TravelMatrixType, 'corrections', (t) =>
  correctionList(
    t,
    'What `travelMatrixUpdate` has set, by the keys of the places.',
    ({ id }, { load }) => load.correctionsOf(id),
  ),
);

const LegInput = builder.inputType('LegInput', {
  description: 'The way from one place straight to another.',
  fields: (t) => ({
    fromPlaceId: t.id({ required: true, description: 'Where it starts.' }),
    toPlaceId: t.id({ required: true, description: 'Where it ends.' }),
    bothWays: t.boolean({ description: 'Whether the way back is meant too.' }),
  }),
});

defineMutation('travelCorrectionsDelete', {
  description: 'Gives corrected legs the times of their source again. Give `legs` or `all`.',
  payload: TravelMatrixPayload,
  input: (t: InputBuilder) => ({
    ...matrixVersion(t),
    legs: t.field({ type: [LegInput], description: 'Each must have a correction.' }),
    all: t.boolean({ description: 'Whether to delete every correction of the season.' }),
  }),
  change: deleteCorrections,
});
