import type { WeekdayWindow, Window } from '../../db/generated/client.js';
import { worthOf } from '../../files/document/derived.js';
import { findLender } from '../../planning/editing/lender-updates.js';
import { depotsThatMayServe } from '../../planning/scenarios/owners.js';
import type { WholeLender } from '../../planning/scenarios/read-rows.js';
import { builder } from '../core/builder.js';
import { connectionOf } from '../core/connection.js';
import { byName, entityFields, passes, SEARCH } from '../core/entity.js';
import { DepotType } from './depot.js';
import { placeField } from './place.js';
import { RunType } from './run.js';
import { ScenarioType } from './scenario.js';
import { VehicleType } from './vehicle.js';

const WindowType = builder.objectRef<Window>('Window').implement({
  description: 'When a visit may start. Both ends are included.',
  fields: (t) => ({
    earliest: t.expose('earliestMinute', { type: 'ClockTime', description: 'The earliest start.' }),
    latest: t.expose('latestMinute', { type: 'ClockTime', description: 'The latest start.' }),
  }),
});

const WeekdayWindowType = builder.objectRef<WeekdayWindow>('WeekdayWindow').implement({
  description: 'When a visit may start on one weekday. Both ends are included.',
  fields: (t) => ({
    weekday: t.exposeInt('weekday', { description: '1 is Monday.' }),
    earliest: t.expose('earliestMinute', { type: 'ClockTime', description: 'The earliest start.' }),
    latest: t.expose('latestMinute', { type: 'ClockTime', description: 'The latest start.' }),
  }),
});

export const LenderType = builder.objectRef<WholeLender>('Lender').implement({
  description: 'A school, household or other stop that the bookmobile visits.',
  fields: (t) => ({
    ...entityFields(t),
    place: placeField(t),
    durationMinutes: t.exposeInt('durationMinutes', {
      description: 'The length of a visit. A solve rounds it up to whole periods.',
    }),
    everyWeeks: t.exposeInt('everyWeeks', {
      nullable: true,
      description: 'The weeks between its visits. Null: once a cycle.',
    }),
    optional: t.exposeBoolean('optional', { description: 'Whether a plan may leave it out.' }),
    prize: t.exposeInt('prize', {
      description: 'What serving it is worth, if it is optional and has no `visitors`.',
    }),
    visitors: t.exposeInt('visitors', {
      nullable: true,
      description: 'At one visit. Null: not counted.',
    }),
    worth: t.int({
      description:
        'What a solve takes as its prize: its `visitors` in a whole cycle, or else `prize`.',
      resolve: async (lender, _, { load }) =>
        lender.visitors === null
          ? lender.prize
          : worthOf(lender, (await load.scenario(lender.scenarioId)).weeks),
    }),
    public: t.exposeBoolean('isPublic', { description: 'Whether the public may see it.' }),
    windows: t.field({
      type: [WindowType],
      nullable: true,
      description: 'When a visit may start. Null: all day.',
      resolve: ({ limitsWindows, windows }) => (limitsWindows ? windows : null),
    }),
    weekdays: t.intList({
      nullable: true,
      description: 'When it may be visited; 1 is Monday. Null: on any day.',
      resolve: ({ limitsWeekdays, weekdays }) => (limitsWeekdays ? weekdays : null),
    }),
    weekdayWindows: t.field({
      type: [WeekdayWindowType],
      nullable: true,
      description: 'A visit starts in one of these, and in `windows` too. Null: no such limit.',
      resolve: ({ limitsWeekdayWindows, weekdayWindows }) =>
        limitsWeekdayWindows ? weekdayWindows : null,
    }),
    vehicles: t.field({
      type: [VehicleType],
      nullable: true,
      description: 'Which may serve it. Null: any.',
      resolve: ({ limitsVehicles, vehicles }, _, { load }) =>
        limitsVehicles ? vehicles.map(({ vehicleId }) => load.vehicle(vehicleId)) : null,
    }),
    depots: t.field({
      type: [DepotType],
      nullable: true,
      description: 'Which may serve it. Null: any.',
      resolve: ({ limitsDepots, depots }, _, { load }) =>
        limitsDepots ? depots.map(({ depotId }) => load.depot(depotId)) : null,
    }),
    runs: t.field({
      type: [RunType],
      nullable: true,
      description: 'Which may serve it. Null: any.',
      resolve: ({ limitsRuns, runs }, _, { load }) =>
        limitsRuns ? runs.map(({ runId }) => load.run(runId)) : null,
    }),
  }),
});

const lenderList = connectionOf(LenderType);

builder.objectField(ScenarioType, 'lenders', (t) =>
  lenderList(
    t,
    'By name.',
    async ({ id, serviceId }, context, filters) => {
      const { load } = context;
      const { depotId, municipality } = filters;
      let lenders = (await load.lendersOf(id)).filter(
        ({ optional, isPublic }) =>
          passes(filters.optional, optional) && passes(filters.public, isPublic),
      );
      if (typeof municipality === 'string') {
        const there = (await load.placesOf(id)).filter(
          (place) => place.municipality === municipality,
        );
        lenders = lenders.filter(({ placeId }) => there.some((place) => place.id === placeId));
      }
      if (typeof depotId === 'string') {
        const [depots, vehicles, runs] = await Promise.all([
          load.depotsOf(id),
          load.vehiclesOf(id),
          load.runsOf(id),
        ]);
        // With ids for keys.
        const fleet = {
          depots: depots.map((depot) => ({ key: depot.id })),
          vehicles: vehicles.map((vehicle) => ({ key: vehicle.id, depot: vehicle.depotId })),
          runs: runs.map((run) => ({ key: run.id, vehicle: run.vehicleId })),
        };
        lenders = lenders.filter((lender) =>
          depotsThatMayServe(fleet, {
            depots: lender.limitsDepots ? lender.depots.map((link) => link.depotId) : null,
            vehicles: lender.limitsVehicles ? lender.vehicles.map((link) => link.vehicleId) : null,
            runs: lender.limitsRuns ? lender.runs.map((link) => link.runId) : null,
          }).includes(depotId),
        );
      }
      return byName(context, serviceId, lenders, filters.search);
    },
    {
      search: t.arg.string(SEARCH),
      optional: t.arg.boolean({ description: 'Only the optional ones, or only the compulsory.' }),
      public: t.arg.boolean({ description: 'Only the public ones, or only the private.' }),
      municipality: t.arg.string({ description: 'Only those whose place lies there.' }),
      depotId: t.arg.id({ description: 'Only those that this depot may serve.' }),
    },
  ),
);

builder.queryField('lender', (t) =>
  t.field({
    type: LenderType,
    nullable: true,
    description: 'One lender.',
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_, { id }, { db, actor }) => findLender(db, actor, id),
  }),
);
