// Runs in a process of its own, so that a crash in Valhalla's native code ends nothing else.
import { createRequire } from 'node:module';
import { kilometresBetween } from '../geography.js';
import { NO_WAY } from '../travel.js';
import { configFor } from './config.js';
import {
  type Actor,
  FARTHEST_ROAD_METRES,
  type MatrixReply,
  type MatrixRequest,
} from './messages.js';

// Required by name, since the package is optional and its types may be missing.
const valhalla = createRequire(import.meta.url)('@valhallajs/valhallajs') as {
  Actor: new (config: object) => Actor;
};

/** Valhalla's memory grows with the legs of one request. */
const ROWS_AT_ONCE = 50;

async function answer({ tiles, points, bus }: MatrixRequest): Promise<MatrixReply> {
  const costing = { costing: 'bus', costing_options: { bus } };
  const [quick, thorough] = (['timedistancematrix', 'costmatrix'] as const).map(
    (algorithm) => new valhalla.Actor(configFor(tiles, algorithm)),
  );
  const nearest = points.map((point) => ({ ...point, minimum_reachability: 0 }));
  const metresToRoad = (await quick.locate({ ...costing, locations: nearest })).map(
    ({ edges }, index) => {
      const onRoad = (edges ?? []).map(({ correlated_lat: lat, correlated_lon: lon }) => ({
        lat,
        lon,
      }));
      const metres = onRoad.map((spot) => 1000 * kilometresBetween(points[index], spot));
      return metres.length > 0 ? Math.round(Math.min(...metres)) : null;
    },
  );
  if (metresToRoad.some((metres) => (metres ?? Infinity) > FARTHEST_ROAD_METRES))
    return { metresToRoad };

  const size = points.length;
  const [seconds, metres] = [0, 1].map(() => new Int32Array(size ** 2).fill(NO_WAY));
  // Without the cutoff, a stop on an island would be put on the mainland's nearest road.
  const locations = points.map((point) => ({ ...point, search_cutoff: FARTHEST_ROAD_METRES + 10 }));
  const ask = async (actor: Actor, origins: number[], destinations: number[]): Promise<void> => {
    const [sources, targets] = [origins, destinations].map((all) =>
      all.map((index) => locations[index]),
    );
    const { sources_to_targets: table } = await actor.matrix({
      ...costing,
      sources,
      targets,
      verbose: false,
    });
    origins.forEach((from, row) =>
      destinations.forEach((to, column) => {
        const [time, km] = [table.durations[row][column], table.distances[row][column]];
        if (time === null || km === null) return;
        seconds[from * size + to] = time;
        metres[from * size + to] = Math.round(1000 * km);
      }),
    );
  };

  const all = [...points.keys()];
  for (let first = 0; first < size; first += ROWS_AT_ONCE)
    await ask(quick, all.slice(first, first + ROWS_AT_ONCE), all);
  for (const from of all) {
    seconds[from * size + from] = metres[from * size + from] = 0;
    // The quick algorithm leaves some legs out that do have a way.
    const holes = all.filter((to) => seconds[from * size + to] === NO_WAY);
    if (holes.length > 0) await ask(thorough, [from], holes);
  }
  return { metresToRoad, matrix: { seconds, metres } };
}

process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.once('message', (request: MatrixRequest) => {
  void answer(request).then((reply) => process.send?.(reply));
});
