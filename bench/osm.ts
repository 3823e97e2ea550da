import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Random } from '../solver/model/random.js';
import { readArguments, wholeNumberFlag } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print } from '../src/cli/common/terminal.js';
import type { Point } from '../src/travel/geography.js';
import { tilesOf } from '../src/travel/osm/build.js';
import { drivingOf } from '../src/travel/osm/driving.js';
import { readExtract, type MapExtract } from '../src/travel/osm/extract.js';
import { measureTravel } from '../src/travel/osm/measure.js';
import { type Actor, actorOn, costingOf, nearRoad } from '../src/travel/osm/valhalla.js';
import { runBenchmark } from './run-benchmark.js';

const HELP = `Usage: npm run bench:osm -- EXTRACT [--stops N]

Times the way from an OpenStreetMap extract to a matrix for N random stops (default: 200), against
a tile build and one direct call of Valhalla's quickest algorithm, and compares the two matrices.`;

const DRIVING = drivingOf();
const COSTING = costingOf(DRIVING);

const tableOf = async (
  actor: Actor,
  sources: Point[],
  targets: Point[],
): Promise<Awaited<ReturnType<Actor['matrix']>>['sources_to_targets']> =>
  (
    await actor.matrix({
      ...COSTING,
      sources: sources.map(nearRoad),
      targets: targets.map(nearRoad),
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
  process.env.BOKBUSS_MAP_CACHE = join(folder, 'direct');
  const [tiles, building] = await timed(() => tilesOf(extract));
  const actor = (): Actor => actorOn(tiles, 'timedistancematrix');
  const stops = await randomStops(
    actor(),
    extract,
    wholeNumberFlag('--stops', values.stops, 2) ?? 200,
  );
  const [direct, calling] = await timed(() => tableOf(actor(), stops, stops));

  const places = stops.map((stop, index) => ({ id: `${index}`, ...stop }));
  process.env.BOKBUSS_MAP_CACHE = join(folder, 'ours');
  const mostMemory = watchMemory();
  const [ours, seconds] = await timed(async () => {
    const read = await readExtract(path);
    return measureTravel({ ...read, tiles: await tilesOf(read) }, places, DRIVING);
  });

  const legs = stops.flatMap((_, from) =>
    stops.flatMap((__, to) => (from === to ? [] : { from, to })),
  );
  const given = legs.filter(({ from, to }) => direct.durations[from][to] !== null);
  const unlike = given.filter(
    ({ from, to }) =>
      ours.given[from * stops.length + to] !== direct.durations[from][to] ||
      ours.metres[from * stops.length + to] !==
        Math.round(1000 * Number(direct.distances[from][to])),
  );
  const holes = legs.filter(({ from, to }) => ours.given[from * stops.length + to] < 0).length;
  const theirs = building + calling;
  print([
    '| Stops | Bokbuss | Valhalla | Ratio | Legs that differ | Holes, ours | Holes, direct | Memory |',
    '|--:|--:|--:|--:|--:|--:|--:|--:|',
    `| ${stops.length} | ${seconds.toFixed(1)} s | ${theirs.toFixed(1)} s | ${(seconds / theirs).toFixed(2)} | ` +
      `${unlike.length} | ${holes} | ${legs.length - given.length} | ${mostMemory().toFixed()} MB |`,
  ]);
}

await runBenchmark(HELP, measure);
