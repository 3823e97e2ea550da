import { estimateFromNeighbours } from '../../src/travel/calibrated.js';
import { estimateSeconds, usualMinutes } from '../../src/travel/estimate.js';
import { kilometresBetween } from '../../src/travel/geography.js';
import { driveByRoads } from '../../src/travel/roads.js';
import { NO_WAY } from '../../src/travel/travel.js';
import { blankTravel } from '../support/travel.js';

test('an estimate follows the straight line', () => {
  const points = [
    { lat: 59.744, lon: 10.204 },
    { lat: 60.701, lon: 8.946 },
    { lat: 59.744, lon: 10.204 },
  ];
  const far = Math.round(60 * usualMinutes(kilometresBetween(points[0], points[1])));
  expect(estimateSeconds(points)).toEqual([
    [0, far, 0],
    [far, 0, far],
    [0, far, 0],
  ]);
});

test('new places change no known time, and go straight to each other', () => {
  // The last two are new, and far from the rest.
  const places = [60, 60.02, 60.04, 60.06, 59.8, 59.801].map((lat) => ({
    id: `${lat}`,
    lat,
    lon: 9,
  }));
  const travel = blankTravel(places);
  for (const from of [0, 1, 2, 3]) {
    for (const to of [0, 1, 2, 3]) travel.seconds[from][to] = 300 * Math.abs(from - to);
  }
  const before = structuredClone(travel.seconds);
  estimateFromNeighbours(travel, [4, 5]);
  const known = (seconds) => seconds.slice(0, 4).map((row) => row.slice(0, 4));
  expect(known(travel.seconds)).toEqual(known(before));
  expect([...travel.estimated]).toEqual([4, 5]);
  expect(travel.seconds[4][5]).toBeLessThan(travel.seconds[4][0] / 20);
  expect(travel.seconds[4][5]).toBeGreaterThan(0);
  expect(travel.seconds.flat()).not.toContain(NO_WAY);
});

test('shortest paths agree with Floyd and Warshall, whole or a place at a time', () => {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  for (let round = 0; round < 50; round++) {
    const roads = Array.from({ length: 25 }, () => ({
      fromKey: `${below(12)}`,
      toKey: `${below(12)}`,
      seconds: below(100),
      oneWay: below(2) === 0,
      isClosed: below(5) === 0,
    }));
    const all = [...Array(12).keys()];
    const best = all.map((from) => all.map((to) => (from === to ? 0 : Infinity)));
    for (const { fromKey: from, toKey: to, seconds, oneWay } of roads.filter(
      (road) => !road.isClosed,
    )) {
      best[from][to] = Math.min(best[from][to], seconds);
      if (!oneWay) best[to][from] = Math.min(best[to][from], seconds);
    }
    for (const via of all)
      for (const from of all)
        for (const to of all)
          best[from][to] = Math.min(best[from][to], best[from][via] + best[via][to]);
    const expected = best
      .slice(0, 5)
      .map((row) => row.slice(0, 5).map((time) => (time === Infinity ? NO_WAY : time)));
    for (const indices of [
      [0, 1, 2, 3, 4],
      [3, 0, 1, 4],
    ]) {
      const travel = blankTravel(all.slice(0, 5).map((id) => ({ id: `${id}` })));
      driveByRoads(travel, roads, indices);
      expect(travel.seconds).toEqual(expected);
    }
  }
});
