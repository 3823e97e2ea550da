import {
  COUNTY_PLANNERS,
  LIBRARY_PLANNERS,
  mutation,
  SIGNED_IN,
  type Row,
  type World,
} from '../../support/rights.js';

const file = { name: 'roads.csv', text: 'from,to,minutes\nkm0,km1,5' };

/** A new season, with one road and one correction. */
async function season({ db, scenarioId, idOf }: World) {
  const [fromId, toId] = [await idOf('place', 'km0'), await idOf('place', 'km1')];
  const roads = { create: { position: 0, fromKey: 'km0', toKey: 'km1', seconds: 300 } };
  const { id } = await db.travelMatrix.create({
    data: {
      scenarioId,
      season: crypto.randomUUID(),
      source: 'ROADS',
      roads,
      corrections: { create: { fromId, toId } },
    },
  });
  return { travelMatrixId: id, expectedVersion: 1 };
}

const change = (name: string, may: string[], input = {}) =>
  mutation(name, may, async (world) => ({ ...(await season(world)), ...input }));

const withMap =
  (state: string) =>
  async ({ db, serviceId }: World) => {
    const map = { serviceId, state, fileName: 'a.osm.pbf', bytes: 1, digest: '', createdBy: '' };
    await db.roadMap.create({ data: map });
    return { serviceId };
  };

export const rows: Row[] = [
  { field: 'Query.travelSources', may: SIGNED_IN },
  mutation('roadMapCancel', COUNTY_PLANNERS, withMap('QUEUED')),
  mutation('roadMapDelete', COUNTY_PLANNERS, withMap('READY')),
  mutation('placeBulkUpdate', LIBRARY_PLANNERS, async ({ scenarioId, idOf }) => ({
    scenarioId,
    updates: [{ placeId: await idOf('place', 'km0'), expectedVersion: 1, municipality: 'Gol' }],
  })),
  change('travelMatrixImport', COUNTY_PLANNERS, { file, kind: 'ROADS' }),
  change('travelMatrixRefresh', COUNTY_PLANNERS),
  change('travelRoadsUpdate', COUNTY_PLANNERS, { roads: [{ number: 1, isClosed: true }] }),
  change('travelCorrectionsDelete', LIBRARY_PLANNERS, { all: true }),
];
