import { useApi } from '../../support/api.js';
import { travelDesk } from '../../support/travel.js';

const api = await useApi();

test('a new place gets estimated times at the pace of the file, and no other time changes', async () => {
  const desk = await travelDesk(api);
  const before = await desk.problem();
  await desk.addPlace('mill', 60.05);
  const { travel, places } = await desk.problem();
  expect(travel.slice(0, 10).map((row) => row.slice(0, 10))).toEqual(before.travel);
  expect(travel[10]).toEqual([3, 2, 1, 1, 2, 3, 4, 5, 6, 7, 0]);
  expect(travel.map((row) => row[10])).toEqual(travel[10]);
  expect(places.filter((place) => place.travelIsEstimated).map(({ id }) => id)).toEqual(['mill']);
});
