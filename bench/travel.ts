import { monitorEventLoopDelay } from 'node:perf_hooks';
import { wholeNumberFlag } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { columns, print } from '../src/cli/common/terminal.js';
import { openDatabase, type Database } from '../src/db/client.js';
import { migrate } from '../src/db/migrate.js';
import { LIMITS } from '../src/limits.js';
import { OPERATOR } from '../src/planning/actor.js';
import { changeScenario, scenarioTarget } from '../src/planning/scenarios/change.js';
import { createScenario } from '../src/planning/editing/scenarios.js';
import { createService } from '../src/planning/services.js';
import { followPlaces } from '../src/planning/travel/follow-places.js';
import { importTravel } from '../src/planning/travel/import.js';
import { refreshTravel } from '../src/planning/travel/refresh.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';

const HELP = `Usage: npm run bench:travel -- [PLACES...]

Times each way of filling a matrix, through the database (default: 250, 1000 and 4000 places).`;

const USUAL_COUNTS = [250, 1000, 4000];
/** Of the grid that the places lie on. */
const WIDTH = 50;

const upTo = (count: number): number[] => [...Array(count).keys()];

async function timed(what: string, work: () => Promise<unknown>): Promise<string[]> {
  const pauses = monitorEventLoopDelay();
  pauses.enable();
  const started = performance.now();
  await work();
  pauses.disable();
  const seconds = (performance.now() - started) / 1000;
  return [what, `${seconds.toFixed(2)} s`, `longest pause ${(pauses.max / 1e6).toFixed(0)} ms`];
}

async function timeSources(db: Database, count: number): Promise<string[][]> {
  const { id: serviceId } = await createService(db, OPERATOR, { name: 'Grid' });
  const { id: scenarioId, activeSeason } = await createScenario(db, OPERATOR, {
    serviceId,
    name: 'Grid',
  });
  const season = { scenarioId, season: activeSeason };
  const add = (positions: number[]): Promise<void> =>
    changeScenario(db, OPERATOR, scenarioTarget(scenarioId), async ({ transaction, scenario }) => {
      const data = positions.map((position) => ({
        scenarioId,
        position,
        key: `p${position}`,
        latitude: 60 + Math.floor(position / WIDTH) / 100,
        longitude: 9 + (position % WIDTH) / 50,
      }));
      await transaction.place.createMany({ data });
      await followPlaces(transaction, scenarioId, scenario.places);
    });
  const read = (kind: 'MATRIX' | 'ROADS', lines: string[]): (() => Promise<unknown>) => {
    const upload = { name: 'grid.csv', bytes: Buffer.from(lines.join('\n')) };
    return () => importTravel(db, OPERATOR, season, { kind, upload });
  };

  const half = upTo(count >> 1);
  const square = [
    `minutes,${half.map((to) => `p${to}`).join()}`,
    ...half.map(
      (from) => `p${from},${half.map((to) => Math.ceil(Math.abs(to - from) / 20)).join()}`,
    ),
  ];
  const roads = upTo(count).flatMap((from) =>
    [1, WIDTH].map((step) => `p${from},p${from + step},2.5`),
  );
  return [
    await timed(`${half.length} new places, from nothing`, () => add(half)),
    await timed(`A matrix file of ${half.length} places`, read('MATRIX', square)),
    await timed(`${count - 1 - half.length} more, calibrated`, () =>
      add(upTo(count - 1).slice(half.length)),
    ),
    await timed('One more', () => add([count - 1])),
    await timed(`${count} places from coordinates`, () =>
      refreshTravel(db, OPERATOR, {}, season, 'ESTIMATE'),
    ),
    await timed(
      `${count} places from ${roads.length} roads`,
      read('ROADS', ['from,to,minutes', ...roads]),
    ),
  ];
}

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const given = args.flatMap((text) => wholeNumberFlag('PLACES', text, 4, LIMITS.places) ?? []);
  const url = await startPostgres(onStop);
  await migrate(url);
  const db = openDatabase(url);
  onStop(() => db.$disconnect());
  for (const count of given.length > 0 ? given : USUAL_COUNTS) {
    print([...columns(await timeSources(db, count)), '']);
  }
}

await runBenchmark(HELP, measure);
