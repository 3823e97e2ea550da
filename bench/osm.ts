import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Random } from '../solver/model/random.js';
import { readArguments, wholeNumberFlag } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print } from '../src/cli/common/terminal.js';
import type { Point } from '../src/travel/geography.js';
import { configFor } from '../src/travel/osm/config.js';
import { readExtract, type MapExtract } from '../src/travel/osm/extract.js';
import { measureTravel, USUAL_BUS } from '../src/travel/osm/measure.js';
import { tilesOf } from '../src/travel/osm/tiles.js';
import { type Actor, FARTHEST_ROAD_METRES } from '../src/travel/osm/messages.js';
import { runBenchmark } from './run-benchmark.js';

const HELP = `Usage: npm run bench:osm -- EXTRACT [--stops N]

Times the way from an OpenStreetMap extract to a matrix for N random stops (default: 200), against
a tile build and one direct call of Valhalla's quickest algorithm, and compares the two matrices.`;

const valhalla = createRequire(import.meta.url)('@valhallajs/valhallajs') as {
  Actor: new (config: object) => Actor;
};

const COSTING = { costing: 'bus', costing_options: { bus: USUAL_BUS } };

/** Or Valhalla would put a stop on a cut-off track on some road far away. */
const near = (point: Point): object => ({ ...point, search_cutoff: FARTHEST_ROAD_METRES + 10 });

const tableOf = async (
  actor: Actor,
  sources: Point[],
  targets: Point[],
): Promise<Awaited<ReturnType<Actor['matrix']>>['sources_to_targets']> =>
  (
    await actor.matrix({
      ...COSTING,
      sources: sources.map(near),
      targets: targets.map(near),
      verbose: false,
    })
  ).sources_to_targets;

/** Points on roads, with a way to and from each other. */
async function randomStops(actor: Actor, { bounds }: MapExtract, count: number): Promise<Point[]> {
  if (!bounds) throw new Error('The extract states no bounds.');
  const random = new Random(1);
  const locations = Array.from({ length: 6 * count }, () => ({
    lat: bounds.south + random.next() * (bounds.north - bounds.south),
    lon: bounds.west + random.next() * (bounds.east - bounds.west),
    search_cutoff: 1000,
  }));
  const onRoads = (await actor.locate({ ...COSTING, locations })).flatMap(({ edges }) =>
    (edges ?? []).slice(0, 1).map(({ correlated_lat: lat, correlated_lon: lon }) => ({ lat, lon })),
  );
  const hub = onRoads.slice(0, 1);
  const [out, back] = [await tableOf(actor, hub, onRoads), await tableOf(actor, onRoads, hub)];
  return onRoads.filter((_, at) => out.durations[0][at] && back.durations[at][0]).slice(0, count);
}

async function timed<Result>(work: () => Promise<Result>): Promise<[Result, number]> {
  const began = performance.now();
  return [await work(), (performance.now() - began) / 1000];
}

/** The largest resident size of this process's children, in megabytes, until it is asked for. */
function watchMemory(): () => number {
  let most = 0;
  const look = async (): Promise<void> => {
    const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '--ppid', `${process.pid}`]);
    most = Math.max(most, ...stdout.split('\n').map(Number));
  };
  const timer = setInterval(() => void look(), 200).unref();
  return () => {
    clearInterval(timer);
    return most / 1024;
  };
}

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const {
    positionals: [path],
    values,
  } = readArguments(args, ['EXTRACT'], { stops: { type: 'string' } });
  const folder = await mkdtemp(join(tmpdir(), 'bokbuss-bench-'));
  onStop(() => rm(folder, { recursive: true }));

  const extract = await readExtract(path);
  const [tiles, building] = await timed(() => tilesOf(extract, join(folder, 'direct')));
  const actor = (): Actor => new valhalla.Actor(configFor(tiles, 'timedistancematrix'));
  const stops = await randomStops(
    actor(),
    extract,
    wholeNumberFlag('--stops', values.stops, 2) ?? 200,
  );
  const [direct, calling] = await timed(() => tableOf(actor(), stops, stops));

  const places = stops.map((stop, index) => ({ id: `${index}`, ...stop }));
  const mostMemory = watchMemory();
  const [ours, seconds] = await timed(async () => {
    const read = await readExtract(path);
    const driving = { bus: USUAL_BUS, speedFactor: 1 };
    return measureTravel(read, await tilesOf(read, join(folder, 'ours')), places, driving);
  });

  const legs = stops.flatMap((_, from) =>
    stops.flatMap((__, to) => (from === to ? [] : { from, to })),
  );
  const given = legs.filter(({ from, to }) => direct.durations[from][to] !== null);
  const unlike = given.filter(
    ({ from, to }) =>
      ours.seconds[from][to] !== direct.durations[from][to] ||
      ours.metres[from][to] !== Math.round(1000 * Number(direct.distances[from][to])),
  );
  const holes = legs.filter(({ from, to }) => ours.seconds[from][to] === null).length;
  const theirs = building + calling;
  print([
    '| Stops | Bokbuss | Valhalla | Ratio | Legs that differ | Holes, ours | Holes, direct | Memory |',
    '|--:|--:|--:|--:|--:|--:|--:|--:|',
    `| ${stops.length} | ${seconds.toFixed(1)} s | ${theirs.toFixed(1)} s | ${(seconds / theirs).toFixed(2)} | ` +
      `${unlike.length} | ${holes} | ${legs.length - given.length} | ${mostMemory().toFixed()} MB |`,
  ]);
}

await runBenchmark(HELP, measure);
