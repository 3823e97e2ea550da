import { useApi } from '../support/api.js';
import { valleyPlan, valleyProblem } from '../support/problems.js';
import { storedPlan } from '../support/stored-plan.js';

const { db, client } = await useApi();

function valley() {
  const problem = valleyProblem();
  problem.places.forEach((place, at) => Object.assign(place, { lat: 60 + at / 50, lon: 9 }));
  return problem;
}
const { planId } = await storedPlan(db, valley(), valleyPlan());
const fitsQuery = (where) =>
  `{ plan(id: "${planId}") { fits(prospect: { durationMinutes: 5, ${where} }) {
    costMinutes start isEstimate } } }`;
const fitsAt = async (where) => (await client.ask(fitsQuery(where))).plan.fits;

test('swapped coordinates and an all-zero matrix are both caught at import', async () => {
  const problem = valley();
  problem.places = problem.places.map((place) => ({ ...place, lat: place.lon, lon: place.lat }));
  problem.travel = problem.travel.map((row) => row.map(() => 0));
  const WARNINGS = 'warnings { kind placeKeys message }';
  const importing = async (file) => {
    const query = `mutation ($file: JSON!) {
      scenarioImport(input: { problem: $file }) { ${WARNINGS} scenario { ${WARNINGS} } } }`;
    return (await client.ask(query, { file })).scenarioImport;
  };
  const { warnings, scenario } = await importing(problem);
  expect(warnings.map(({ kind }) => kind)).toEqual(['COORDINATES_SWAPPED', 'NO_TRAVEL_TIME']);
  expect(warnings[0].placeKeys).toHaveLength(10);
  expect(scenario.warnings).toEqual(warnings);
  expect((await importing(valley())).warnings).toEqual([]);
  expect(await importing({})).toEqual({ warnings: [], scenario: null });
});

test('a new place on top of a known one fits as that does, and one up a side road costs more', async () => {
  const known = await fitsAt('placeKey: "km3"');
  expect(known[0].isEstimate).toBe(false);
  const off = (minutes) =>
    fitsAt(`travel: [{ placeKey: "km3", minutesFrom: ${minutes}, minutesTo: ${minutes} }]`);
  expect(await off(0)).toEqual(known);
  expect((await off(5))[0].costMinutes).toBe(known[0].costMinutes + 10);
  expect(await fitsAt('coordinates: { latitude: 60.06, longitude: 9 }')).toEqual(
    known.map((fit) => ({ ...fit, isEstimate: true })),
  );
});

test.each([
  ['', 'one of placeKey, travel and coordinates'],
  ['placeKey: "km3", travel: []', 'one of placeKey, travel and coordinates'],
  ['travel: [{ placeKey: "km3", minutesTo: 5 }]', 'must have a way in'],
  ['travel: [{ placeKey: "moon", minutesTo: 5, minutesFrom: 5 }]', 'travel[0].placeKey must be'],
  ['travel: [{ placeKey: "km3", minutesTo: -5, minutesFrom: 5 }]', 'minutesTo must be from 0'],
  ['travel: [{ placeKey: "km3", minutesTo: 5 }, { placeKey: "km3", minutesFrom: 5 }]', 'twice'],
  ['coordinates: { latitude: 9, longitude: 60 }', 'seem swapped'],
  ['coordinates: { latitude: 70, longitude: 20 }', 'Give travel instead'],
])('a prospect with {%s} is refused in words', async (where, message) => {
  const { errors } = await client.send(fitsQuery(where));
  expect(errors).toMatchObject([{ message: expect.stringContaining(message) }]);
});
