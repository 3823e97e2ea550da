// examples/fjord.osm has a one-way street, a bridge of 3 m, a ferry, and an island with none.
import { readFileSync } from 'node:fs';

export const FJORD = readFileSync(new URL('../../examples/fjord.osm.pbf', import.meta.url));

const SPOTS = {
  library: [60.5, 6.995],
  square: [60.5, 7.015],
  church: [60.5, 7.045],
  school: [60.466, 7.068],
};

/** Its own travel times are all ten minutes. */
export function fjordProblem() {
  const places = Object.entries(SPOTS).map(([id, [lat, lon]]) => ({ id, lat, lon }));
  return {
    format: 'bokbuss-problem/1',
    name: 'Fjord',
    clock: { dayStart: '08:00', periodMinutes: 1 },
    weeks: 1,
    dayLength: 480,
    places,
    travel: places.map((from) => places.map((to) => (from === to ? 0 : 10))),
    depots: [{ id: 'library', place: 'library' }],
    vehicles: [{ id: 'bus', depot: 'library' }],
    runs: [{ id: 'monday', vehicle: 'bus', week: 1, weekday: 1 }],
    lenders: places.slice(1).map(({ id }) => ({ id, place: id, duration: 20 })),
  };
}
