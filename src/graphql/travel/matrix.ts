import type { InputFieldRef } from '@pothos/core';
import { LIMITS } from '../../limits.js';
import { NO_WAY } from '../../planning/scenarios/travel.js';
import type { FilledMatrix } from '../../planning/travel/change-matrix.js';
import { createMatrix, deleteMatrix, updateMatrix } from '../../planning/travel/matrices.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { badArgument, connectionOf } from '../core/connection.js';
import { byName, DESCRIBE } from '../core/entity.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { PlaceType } from '../scenarios/place.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { ScenarioWarning } from '../scenarios/warning.js';

const DriveType = builder.objectRef<{ id: string; seconds: number | null }>('Drive').implement({
  description: 'The way from one place straight to another.',
  fields: (t) => ({
    to: t.field({
      type: PlaceType,
      description: 'Where it ends.',
      resolve: ({ id }, _, { load }) => load.place(id),
    }),
    seconds: t.exposeInt('seconds', { nullable: true, description: 'Null: no direct way.' }),
  }),
});

const driveList = connectionOf(DriveType);

export const TravelMatrixType = builder.objectRef<FilledMatrix>('TravelMatrix').implement({
  description: "The travel times between a scenario's places, in one season.",
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
    season: t.exposeString('season', { description: 'Its name, such as `winter`.' }),
    drive: t.field({
      type: DriveType,
      nullable: true,
      description: 'One leg. Null unless both places are in its scenario.',
      args: {
        fromPlaceId: t.arg.id({ required: true, description: 'Where it starts.' }),
        toPlaceId: t.arg.id({ required: true, description: 'Where it ends.' }),
      },
      async resolve({ id, scenarioId }, { fromPlaceId, toPlaceId }, { load }) {
        const places = await load.placesOf(scenarioId);
        const to = places.find((place) => place.id === toPlaceId);
        if (!to || !places.some((place) => place.id === fromPlaceId)) return null;
        const seconds = (await load.travelRow(`${id} ${fromPlaceId}`))[to.position] ?? NO_WAY;
        return { id: to.id, seconds: seconds === NO_WAY ? null : seconds };
      },
    }),
    drives: driveList(
      t,
      'From one place to each of the others, by name.',
      async ({ id, scenarioId }, context, { fromPlaceId }) => {
        const { load } = context;
        const { serviceId } = await load.scenario(scenarioId);
        const places = await byName(context, serviceId, load.placesOf(scenarioId));
        if (!places.some((place) => place.id === fromPlaceId)) {
          throw badArgument("`fromPlaceId` must be a place of the matrix's scenario.");
        }
        const row = await load.travelRow(`${id} ${fromPlaceId}`);
        return places
          .filter((place) => place.id !== fromPlaceId)
          .map((place) => ({ id: place.id, seconds: row[place.position] ?? NO_WAY }))
          .map((drive) => (drive.seconds === NO_WAY ? { ...drive, seconds: null } : drive));
      },
      { fromPlaceId: t.arg.id({ required: true, description: 'Where they start.' }) },
    ),
  }),
});

builder.objectField(ScenarioType, 'travelMatrix', (t) =>
  t.field({
    type: TravelMatrixType,
    nullable: true,
    description: 'One of its `travelMatrices`.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: async (scenario, { id }, { load }) =>
      (await load.matricesOf(scenario.id)).find((matrix) => matrix.id === id),
  }),
);

const matrixList = connectionOf(TravelMatrixType);

builder.objectField(ScenarioType, 'travelMatrices', (t) =>
  matrixList(t, 'By season.', async ({ id, serviceId }, context) => {
    const matrices = await context.load.matricesOf(id);
    return byName(
      context,
      serviceId,
      matrices.map((own) => ({ ...own, key: own.season, name: null })),
    );
  }),
);

export const TravelMatrixPayload = payloadOf(TravelMatrixType);

builder.objectField(TravelMatrixPayload, 'warnings', (t) =>
  t.field({
    type: [ScenarioWarning],
    description: 'Likely mistakes that were found while the times were filled in.',
    resolve: ({ entity }) => entity?.warnings ?? [],
  }),
);

export const matrixVersion = (
  t: InputBuilder,
): {
  travelMatrixId: InputFieldRef<BuilderTypes, string>;
  expectedVersion: InputFieldRef<BuilderTypes, number>;
} => ({
  travelMatrixId: t.id({ required: true, description: 'Which matrix.' }),
  expectedVersion: t.int(EXPECTED_VERSION),
});

const DriveInput = builder.inputType('DriveInput', {
  description: 'The time from one place straight to another.',
  fields: (t) => ({
    fromPlaceId: t.id({ required: true, description: 'Where it starts.' }),
    toPlaceId: t.id({ required: true, description: 'Where it ends.' }),
    seconds: t.int({ description: 'Null: no direct way.' }),
    bothWays: t.boolean({ description: 'Whether the way back gets the same time.' }),
  }),
});

defineMutation('travelMatrixCreate', {
  description: 'Adds a season. `scenarioUpdate` makes it the active one.',
  payload: TravelMatrixPayload,
  input: (t: InputBuilder) => ({
    scenarioId: t.id({ required: true, description: 'The scenario to add it to.' }),
    season: t.string({ required: true, description: 'Its name, such as `winter`.' }),
    copyOfId: t.id({
      description:
        'A matrix of the scenario, with its source, roads and corrections. Absent: no ways yet.',
    }),
  }),
  change: createMatrix,
});

defineMutation('travelMatrixUpdate', {
  description: 'Corrects travel times, or renames the season.',
  payload: TravelMatrixPayload,
  input: (t: InputBuilder) => ({
    ...matrixVersion(t),
    season: t.string({ description: 'Its new name.' }),
    drives: t.field({ type: [DriveInput], description: `Set in order, ${LIMITS.drives} at most.` }),
  }),
  change: updateMatrix,
});

defineMutation('travelMatrixDelete', {
  description: 'Deletes a season that is not the active one.',
  payload: TravelMatrixPayload,
  input: matrixVersion,
  change: deleteMatrix,
});
