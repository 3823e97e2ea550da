import { LIMITS } from '../../limits.js';
import { seasonOf } from '../../planning/scenarios/season-rows.js';
import { findShapes } from '../../planning/travel/routing.js';
import type { Point } from '../../travel/geography.js';
import {
  type ClosedRoad,
  type Driving,
  type DrivingFigure,
  drivingOf,
  type GivenDriving,
  MOST_CLOSED_ROADS,
  MOST_CORNERS,
} from '../../travel/osm/driving.js';
import { answer } from '../core/answer.js';
import { builder } from '../core/builder.js';
import { TravelMatrixType } from './matrix.js';
import { pointOf, PositionInput, PositionType } from './position.js';

const FIGURES: Record<DrivingFigure, string> = {
  busHeight: 'In metres.',
  busWidth: 'In metres.',
  busLength: 'In metres.',
  busWeight: 'In tonnes.',
  speedFactor: "0.9 drives a tenth slower than the map's speeds.",
};

const ABOUT = {
  name: 'For people.',
  points: `One on the road, or 3 to ${MOST_CORNERS} corners of an area in which every road is closed.`,
};

const ClosedRoadType = builder.objectRef<ClosedRoad>('ClosedRoad').implement({
  description: 'A road or an area of the map that is closed in one season.',
  fields: (t) => ({
    name: t.exposeString('name', { description: ABOUT.name }),
    points: t.expose('points', { type: [PositionType], description: ABOUT.points }),
  }),
});

const DrivingType = builder.objectRef<Driving>('Driving').implement({
  description: 'How a season is routed on the map.',
  fields: (t) => ({
    ...Object.fromEntries(
      Object.entries(FIGURES).map(([name, description]) => [
        name,
        t.exposeFloat(name as DrivingFigure, { description }),
      ]),
    ),
    closedRoads: t.expose('closedRoads', {
      type: [ClosedRoadType],
      description: 'In the order given.',
    }),
  }),
});

const ClosedRoadInput = builder.inputType('ClosedRoadInput', {
  description: 'A road or an area of the map to close.',
  fields: (t) => ({
    name: t.string({ required: true, description: ABOUT.name }),
    points: t.field({ type: [PositionInput], required: true, description: ABOUT.points }),
  }),
});

export const DrivingInput = builder.inputType('DrivingInput', {
  description: 'A field that is left out stays as it is, and null gives it its usual value.',
  fields: (t) => ({
    ...Object.fromEntries(
      Object.entries(FIGURES).map(([name, description]) => [name, t.float({ description })]),
    ),
    closedRoads: t.field({
      type: [ClosedRoadInput],
      description: `All of them, ${MOST_CLOSED_ROADS} at most.`,
    }),
  }),
});

export const drivingIn = ({
  closedRoads,
  ...figures
}: typeof DrivingInput.$inferInput): GivenDriving => ({
  ...figures,
  closedRoads:
    closedRoads && closedRoads.map(({ name, points }) => ({ name, points: points.map(pointOf) })),
});

const LegEndsInput = builder.inputType('LegEndsInput', {
  description: 'A leg, by the positions of its ends.',
  fields: (t) => ({
    from: t.field({ type: PositionInput, required: true, description: 'Where it starts.' }),
    to: t.field({ type: PositionInput, required: true, description: 'Where it ends.' }),
  }),
});

builder.objectFields(TravelMatrixType, (t) => ({
  driving: t.field({
    type: DrivingType,
    description: 'It counts while the source is `OSM`.',
    resolve: (matrix) => drivingOf(seasonOf(matrix)),
  }),
  shapes: t.stringList({
    nullable: { list: false, items: true },
    description:
      "Each leg's way along the roads, as an encoded polyline with six decimals. Null where it has none, and unless the source is `OSM` or a routing service.",
    args: {
      legs: t.arg({
        type: [LegEndsInput],
        required: true,
        description: `${LIMITS.mapQuestions} at most.`,
      }),
    },
    async resolve(matrix, { legs }, { db, load, routers = {} }) {
      const { serviceId } = await load.scenario(matrix.scenarioId);
      const ends = legs.map(({ from, to }): [Point, Point] => [pointOf(from), pointOf(to)]);
      return answer(findShapes(db, routers, matrix, serviceId, ends));
    },
  }),
}));
