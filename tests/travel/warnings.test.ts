import { parseProblem } from '../../solver/index.js';
import { kilometresBetween, swapped } from '../../src/travel/geography.js';
import { travelWarnings } from '../../src/travel/warnings.js';
import { faultsOf } from '../support/faults.js';
import { example, roadProblem } from '../support/problems.js';

const OSLO = 'Europe/Oslo';
const swapping = (problem, isSwapped = () => true) => ({
  ...problem,
  places: problem.places.map((place, index) => (isSwapped(index) ? swapped(place) : place)),
});

/** Six by six places with straight roads. */
function plain(lat, lon) {
  const places = Array.from({ length: 36 }, (_, at) => ({
    id: `p${at}`,
    lat: lat + 0.1 * (at % 6),
    lon: lon + 0.1 * Math.floor(at / 6),
  }));
  const travel = places.map((from) => places.map((to) => Math.ceil(kilometresBetween(from, to))));
  return roadProblem({ places, travel });
}

test.each(['drammen', 'southern', 'county', 'county-winter', 'county-crowded'])(
  '%s raises no alarm',
  (name) => {
    for (const zone of [undefined, OSLO]) expect(travelWarnings(example(name), zone)).toEqual([]);
  },
);

test('one swapped place is named with its values, but a merely distant one is not', () => {
  const problem = swapping(example('county'), (index) => index === 0);
  expect(travelWarnings(problem)).toMatchObject([
    {
      kind: 'COORDINATES_SWAPPED',
      places: ['drammen'],
      message: expect.stringMatching(/Drammen \[drammen\] \(lat 10.204, lon 59.744\).*Exchange/),
    },
  ]);
  Object.assign(problem.places[0], { lat: 69.6, lon: 18.9 });
  expect(travelWarnings(problem, OSLO)).toEqual([]);
});

test('when all but one are swapped, the time zone shows which are wrong', () => {
  const problem = swapping(example('county'), (index) => index > 0);
  const [{ places, message }] = travelWarnings(problem, OSLO);
  expect(places).toEqual(problem.places.slice(1).map(({ id }) => id));
  expect(message).toContain(OSLO);
});

test('travel times show a swap with no time zone, and overrule a wrong zone', () => {
  expect(travelWarnings(swapping(plain(54, -2)))).toMatchObject([
    { message: expect.stringContaining('travel times fit') },
  ]);
  expect(travelWarnings(plain(54, -2), OSLO)).toEqual([]);
  expect(travelWarnings(plain(10, 60), OSLO)).toEqual([]);
});

test('a place with no way in, or no way out, is named with the direction', () => {
  const problem = roadProblem();
  problem.travel = problem.travel.map((row, from) =>
    row.map((time, to) => (from !== to && (to === 3 || from === 7) ? null : time)),
  );
  expect(travelWarnings(problem)).toMatchObject([
    { kind: 'NO_WAY_IN', message: expect.stringContaining('no way in to "km3"') },
    { kind: 'NO_WAY_OUT', message: expect.stringContaining('no way out of "km7"') },
  ]);
});

test('two places may be no time apart, but three raise a warning', () => {
  const together = (...ids) =>
    roadProblem({ places: ids.map((id) => ({ id })), travel: ids.map(() => ids.map(() => 0)) });
  expect(travelWarnings(together('a', 'b'))).toEqual([]);
  expect(travelWarnings(together('a', 'b', 'c'))).toMatchObject([{ kind: 'NO_TRAVEL_TIME' }]);
});

test.each([
  [151.2, 'must be from -90 to 90; are lat and lon swapped? (found 151.2)'],
  [-122, 'must be from -90 to 90; are lat and lon swapped? (found -122)'],
  [597, 'must be at most 90 (found 597)'],
])('a latitude of %d is a fault', (lat, message) => {
  const problem = roadProblem();
  problem.places[0].lat = lat;
  expect(faultsOf(parseProblem, problem)).toEqual([`places[0].lat: ${message}`]);
});
