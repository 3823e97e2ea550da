import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { readArguments } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print } from '../src/cli/common/terminal.js';
import { packagePath } from '../src/package-root.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';
import { change, solvedScenario } from './timetable/county.js';
import { percentile } from './timetable/load.js';
import { startServer, type Server } from './timetable/server.js';

const HELP = `Usage: npm run bench:edits -- PROBLEM [--against CHECKOUT]

Changes a lender and then edits the plan, again and again, on the county and on a problem file. It
gives the time of the pair, and how much a backup grows by it.

  --against CHECKOUT  Measures another built checkout in place of this one`;

const WARM_UP = 5;
const ROUNDS = 20;

interface Subject {
  server: Server;
  scenarioId: string;
  lenders: { id: string; key: string; version: number; durationMinutes: number }[];
  times: number[];
}

async function changeAndEdit(
  { server, scenarioId, lenders }: Subject,
  round: number,
): Promise<void> {
  const { id: lenderId, key, version, durationMinutes } = lenders[round];
  const update = { lenderId, expectedVersion: version, durationMinutes: durationMinutes + 5 };
  await change(server.asOperator, 'lenderUpdate', update, 'lender { id }');
  const edits = [{ kind: 'REMOVE', lenderKey: key }];
  const input = { scenarioId, expectedVersion: round + 1, edits };
  await change(server.asOperator, 'workingPlanEdit', input, 'plan { id }');
}

async function backupSize({ server }: Subject, checkout: string): Promise<number> {
  const folder = await mkdtemp(join(tmpdir(), 'bokbuss-bench-'));
  const [program, file] = [join(checkout, 'dist/src/cli/main.js'), join(folder, 'backup')];
  const env = { DATABASE_URL: server.databaseUrl };
  await promisify(execFile)(process.execPath, [program, 'backup', file], { env });
  const { size } = await stat(file);
  await rm(folder, { recursive: true });
  return size;
}

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const { positionals, values } = readArguments(args, ['PROBLEM'], { against: { type: 'string' } });
  const paths = [packagePath('examples/county.json'), ...positionals];
  const checkout = values.against ?? packagePath();
  const postgresUrl = await startPostgres(onStop);

  const subjects: Subject[] = [];
  for (const [index, path] of paths.entries()) {
    const server = await startServer(postgresUrl, `edits_${index}`, onStop, {}, checkout);
    const scenarioId = await solvedScenario(server.asOperator, await readFile(path, 'utf8'), 15);
    const { scenario } = await server.asOperator<{
      scenario: { lenders: { nodes: Subject['lenders'] } };
    }>(
      `{ scenario(id: "${scenarioId}") { lenders(first: ${WARM_UP + ROUNDS}) {
        nodes { id key version durationMinutes } } } }`,
    );
    subjects.push({ server, scenarioId, lenders: scenario.lenders.nodes, times: [] });
  }

  const sizes = (): Promise<number[]> =>
    Promise.all(subjects.map((one) => backupSize(one, checkout)));
  const before = await sizes();
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const subject of subjects) {
      const began = performance.now();
      await changeAndEdit(subject, round);
      if (round >= WARM_UP) subject.times.push(performance.now() - began);
    }
  }
  const after = await sizes();
  const medians = subjects.map(({ times }) => percentile(times, 50));
  print([
    '| Problem | Median | Against the county | Growth of a backup |',
    '|---|--:|--:|--:|',
    ...paths.map((path, at) => {
      const growth = (after[at] - before[at]) / (WARM_UP + ROUNDS) / 1000;
      const ratio = (medians[at] / medians[0]).toFixed(2);
      return `| ${basename(path)} | ${medians[at].toFixed()} ms | ${ratio} | ${growth.toFixed()} kB |`;
    }),
  ]);
}

await runBenchmark(HELP, measure);
