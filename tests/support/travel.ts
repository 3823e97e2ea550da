import { valleyProblem } from './problems.js';

/** `valleyProblem` along a meridian, with 2.2 km from each place to the next. */
export function locatedValley() {
  const problem = valleyProblem();
  problem.places.forEach((place, at) => Object.assign(place, { lat: 60 + at / 50, lon: 9 }));
  return problem;
}

/** A new scenario, and what a planner does to its travel times. */
export async function travelDesk({ db, client }, problem = locatedValley()) {
  const scenarioId = await client.importProblem(problem);
  const read = async (select: string) =>
    (await client.ask(`{ scenario(id: "${scenarioId}") { ${select} } }`)).scenario;
  const place = (key: string) => db.place.findFirstOrThrow({ where: { scenarioId, key } });
  const done = async (name: string, input: object, select = '') => {
    const payload = await client.change(name, input, select);
    expect(payload.userErrors).toEqual([]);
    return payload;
  };
  const version = async (season = 'default') => {
    const matrix = await db.travelMatrix.findFirstOrThrow({ where: { scenarioId, season } });
    return { travelMatrixId: matrix.id, expectedVersion: matrix.version };
  };
  return {
    version,
    /** A mutation of a season's matrix, which must succeed. */
    change: async (name: string, input: object, select = '', season?: string) =>
      done(name, { ...(await version(season)), ...input }, select),
    errorsOf: async (name: string, input: object) =>
      (await client.change(name, { ...(await version()), ...input })).userErrors,
    matrix: async (select: string, season = 'default') =>
      (await read(`travelMatrices { nodes { season ${select} } }`)).travelMatrices.nodes.find(
        (node) => node.season === season,
      ),
    leg: async (from: string, to: string) => ({
      fromPlaceId: (await place(from)).id,
      toPlaceId: (await place(to)).id,
    }),
    scenarioId,
    read,
    place,
    done,
    problem: async () => (await read('problem')).problem,
    addPlace: (key: string, latitude?: number, select = '') =>
      done('placeCreate', { scenarioId, key, latitude, longitude: latitude && 9 }, select),
  };
}

/** A matrix with no ways yet. */
export const blankTravel = (places) => ({
  places,
  seconds: places.map((from) => places.map((to) => (from === to ? 0 : -1))),
  estimated: new Set<number>(),
});
