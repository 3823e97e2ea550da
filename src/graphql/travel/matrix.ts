import type { InputFieldRef } from '@pothos/core';
import { LIMITS } from '../../limits.js';
import { legsAmong } from '../../planning/scenarios/problem-travel.js';
import type { FilledMatrix } from '../../planning/travel/change-matrix.js';
import { createMatrix, deleteMatrix, updateMatrix } from '../../planning/travel/matrices.js';
import { builder, type BuilderTypes } from '../core/builder.js';
import { badArgument, connectionOf } from '../core/connection.js';
import type { Context } from '../core/context.js';
import { byName, DESCRIBE } from '../core/entity.js';
import { defineMutation, EXPECTED_VERSION, type InputBuilder } from '../core/mutation.js';
import { payloadOf } from '../core/payload.js';
import { PlaceType } from '../scenarios/place.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { ScenarioWarning } from '../scenarios/warning.js';

interface Drive {
  /** The destination's. */
  id: string;
  seconds: number | null;
  metres: number | null;
}

/** To every place of the scenario. Undefined unless the origin is one of them. */
async function drivesFrom(
  matrix: FilledMatrix,
  originId: string,
  { load }: Context,
): Promise<Drive[] | undefined> {
  const places = await load.placesOf(matrix.scenarioId);
  const from = places.findIndex(({ id }) => id === originId);
  if (from < 0) return undefined;
  const row = await load.travelRow(`${matrix.id} ${originId}`);
  const { seconds, metres } = legsAmong(places, matrix)(from, row);
  return places.map(({ id }, to) => ({ id, seconds: seconds[to], metres: metres[to] ?? null }));
}

const DriveType = builder.objectRef<Drive>('Drive').implement({
  description: 'The way from one place straight to another.',
  fields: (t) => ({
    to: t.field({
      type: PlaceType,
      description: 'Where it ends.',
      resolve: ({ id }, _, { load }) => load.place(id),
    }),
    seconds: t.exposeInt('seconds', { nullable: true, description: 'Null: no direct way.' }),
    metres: t.exposeInt('metres', {
      nullable: true,
      description: 'Null: no direct way, or the season has no distances.',
    }),
  }),
});

const driveList = connectionOf(DriveType);

export const TravelMatrixType = builder.objectRef<FilledMatrix>('TravelMatrix').implement({
  description: "The travel times between a scenario's places, in one season.",
  fields: (t) => ({
    id: t.exposeID('id', { description: DESCRIBE.id }),
    version: t.exposeInt('version', { description: DESCRIBE.version }),
    season: t.exposeString('season', { description: 'Its name, such as `winter`.' }),
    hasDistances: t.exposeBoolean('hasDistances', {
      description: 'Whether its legs have metres, and so its plans kilometres.',
    }),
    drive: t.field({
      type: DriveType,
      nullable: true,
      description: 'One leg. Null unless both places are in its scenario.',
      args: {
        fromPlaceId: t.arg.id({ required: true, description: 'Where it starts.' }),
        toPlaceId: t.arg.id({ required: true, description: 'Where it ends.' }),
      },
      resolve: async (matrix, { fromPlaceId, toPlaceId }, context) =>
        (await drivesFrom(matrix, fromPlaceId, context))?.find(({ id }) => id === toPlaceId),
    }),
    drives: driveList(
      t,
      'From one place to each of the others, by name.',
      async (matrix, context, { fromPlaceId }) => {
        const { load } = context;
        const drives = await drivesFrom(matrix, fromPlaceId, context);
        if (!drives) throw badArgument("`fromPlaceId` must be a place of the matrix's scenario.");
        const { serviceId } = await load.scenario(matrix.scenarioId);
        const places = await byName(context, serviceId, load.placesOf(matrix.scenarioId));
        const byId = new Map(drives.map((drive) => [drive.id, drive]));
        return places.flatMap(({ id }) => (id === fromPlaceId ? [] : (byId.get(id) ?? [])));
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
