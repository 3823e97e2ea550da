import type { TravelMatrix } from '../../db/generated/client.js';
import { readMaps } from '../../planning/maps/maps.js';
import { findService } from '../../planning/services.js';
import { importTravel } from '../../planning/travel/import.js';
import { refreshTravel, sourcesOffered } from '../../planning/travel/refresh.js';
import { builder } from '../core/builder.js';
import type { Context } from '../core/context.js';
import { FileInput, TableInput, tableOptionsOf, uploadOf } from '../core/file.js';
import { defineMutation } from '../core/mutation.js';
import { placeList } from '../scenarios/place.js';
import { ScenarioType } from '../scenarios/scenario.js';
import { drivingIn, DrivingInput } from './driving.js';
import { matrixVersion, TravelMatrixPayload, TravelMatrixType } from './matrix.js';

const TravelSource = builder.enumType('TravelSource', {
  description: "Where a season's travel times come from.",
  values: {
    MATRIX: { description: 'A matrix file, a problem file, or a planner.' },
    ROADS: { description: 'The shortest paths over its road segments.' },
    OSRM: { description: "The server's OSRM." },
    VALHALLA: { description: "The server's Valhalla." },
    OSM: { description: "The service's `roadMap`." },
    ESTIMATE: { description: 'The straight line between coordinates.' },
  },
});

const TravelFileKind = builder.enumType('TravelFileKind', {
  description: 'What a file of travel times holds.',
  values: {
    MATRIX: { description: 'A time for every leg: square, or a row for each.' },
    ROADS: { description: 'A row for each road segment.' },
  },
});

const TimeUnit = builder.enumType('TimeUnit', {
  description: 'What the numbers in a file count.',
  values: {
    SECONDS: { description: 'Rounded to whole ones.' },
    MINUTES: { description: 'With any decimals.' },
    HOURS: { description: 'With any decimals, or as `1:30`.' },
  },
});

const HoleRule = builder.enumType('HoleRule', {
  description: 'What becomes of a leg that a matrix file gives no time for.',
  values: {
    REFUSE: { description: 'The file is refused, with the places and directions.' },
    MIRROR: { description: 'It takes the time of the way back.' },
    KEEP: { description: 'It keeps its present time.' },
    NO_WAY: { description: 'It has no direct way.' },
  },
});

builder.queryField('travelSources', (t) =>
  t.field({
    type: [TravelSource],
    description: 'What this server can get travel times from.',
    args: { serviceId: t.arg.id({ description: 'Adds `OSM` if that service has a `roadMap`.' }) },
    async resolve(_, { serviceId }, { db, actor, routers = {} }) {
      const service = serviceId && (await findService(db, actor, serviceId));
      return sourcesOffered(routers, !!service && !!(await readMaps(db, service.id)).ready);
    },
  }),
);

const isEstimated = async ({ id, source }: TravelMatrix, { load }: Context): Promise<boolean> =>
  source === 'ESTIMATE' || (await load.estimatedRowsOf(id)).length > 0;

builder.objectFields(TravelMatrixType, (t) => ({
  source: t.expose('source', { type: TravelSource, description: 'What it was last filled from.' }),
  isEstimated: t.boolean({
    description: "Whether all its times, or any place's, were estimated from coordinates.",
    resolve: (matrix, _, context) => isEstimated(matrix, context),
  }),
  estimatedPlaces: placeList(
    t,
    'Those whose times are estimates: all of them if the source is `ESTIMATE`.',
    async ({ id, scenarioId, source }, { load }) => {
      const [places, rows] = await Promise.all([
        load.placesOf(scenarioId),
        load.estimatedRowsOf(id),
      ]);
      const ids = new Set(rows.map(({ originId }) => originId));
      return places.filter((place) => source === 'ESTIMATE' || ids.has(place.id));
    },
  ),
}));

builder.objectField(ScenarioType, 'travelIsEstimated', (t) =>
  t.boolean({
    description: "Whether the active season's matrix `isEstimated`.",
    resolve: async ({ id, activeSeason }, _, context) => {
      const active = (await context.load.matricesOf(id)).find(
        ({ season }) => season === activeSeason,
      );
      return active !== undefined && isEstimated(active, context);
    },
  }),
);

defineMutation('travelMatrixImport', {
  description: 'Fills a season from a CSV or xlsx file. Corrections stay.',
  payload: TravelMatrixPayload,
  input: (t) => ({
    ...matrixVersion(t),
    file: t.field({
      type: FileInput,
      required: true,
      description: 'It names places by key or name.',
    }),
    kind: t.field({ type: TravelFileKind, description: 'Absent: `MATRIX`.' }),
    unit: t.field({ type: TimeUnit, description: 'Needed if the header names none.' }),
    holes: t.field({ type: HoleRule, description: 'For a matrix. Absent: `REFUSE`.' }),
    table: t.field({
      type: TableInput,
      description:
        'Fields: `from`, `to`, `time`, `distance`, `season`, and for roads `oneWay` and `closed`.',
    }),
  }),
  change: (db, actor, { file, kind, unit, holes, table, ...choice }) =>
    importTravel(db, actor, choice, {
      upload: uploadOf(file),
      kind: kind ?? 'MATRIX',
      unit: unit ?? undefined,
      holes: holes ?? undefined,
      table: tableOptionsOf(table),
    }),
});

defineMutation('travelMatrixRefresh', {
  description:
    'Fills a season afresh from the map, roads, a routing service or coordinates. Corrections stay.',
  payload: TravelMatrixPayload,
  input: (t) => ({
    ...matrixVersion(t),
    source: t.field({
      type: TravelSource,
      description: "One of `travelSources`, but not `MATRIX`. Absent: the matrix's own.",
    }),
    driving: t.field({ type: DrivingInput, description: 'For `OSM`. The season keeps it.' }),
  }),
  change: (db, actor, { source, driving, ...choice }, { routers = {} }) =>
    refreshTravel(db, actor, routers, choice, source, drivingIn(driving ?? {})),
});
