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
  return {
    scenarioId,
    read,
    place,
    done,
    problem: async () => (await read('problem')).problem,
    addPlace: (key: string, latitude?: number, select = '') =>
      done('placeCreate', { scenarioId, key, latitude, longitude: latitude && 9 }, select),
  };
}
