import { setTimeout as sleep } from 'node:timers/promises';
import { readArguments } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print } from '../src/cli/common/terminal.js';
import { writeCsv } from '../src/files/formats/write.js';
import { lenderRows } from './lender-rows.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';
import { change, publishCounty } from './timetable/county.js';
import { askForNextVisits } from './timetable/load.js';
import { startServer, type Ask } from './timetable/server.js';

const HELP = `Usage: npm run bench:stall -- [--against CHECKOUT]

Twelve planners type in a scenario while 3,000 stops are imported into it. Meanwhile a reader asks
for another service's public timetable, with no pause, and its slowest answer is timed.

  --against CHECKOUT  Measures another built checkout in place of this one`;

const PLANNERS = 12;
const STOPS = 3000;
const TYPING_PAUSE_MS = 300;
const SETTINGS = { BOKBUSS_MAX_ADDRESS_REQUESTS_PER_MINUTE: '1000000000' };

const importStops = (ask: Ask, count: number, scenarioId?: string): Promise<{ id: string }> => {
  const base64 = writeCsv(lenderRows(count, count, 10)).toString('base64');
  return change(
    ask,
    'sheetImport',
    { file: { name: 'stops.csv', base64 }, scenarioId },
    'scenario { id }',
  );
};

/** Saves a lender's phone number until told to stop. A refusal is an answer too. */
async function type(ask: Ask, lenderId: string, isDone: () => boolean): Promise<void> {
  const save = `mutation ($input: LenderUpdateInput!) { lenderUpdate(input: $input) { lender { version } } }`;
  for (let turn = 0, expectedVersion = 1; !isDone(); turn++) {
    const input = { lenderId, expectedVersion, contact: { phone: String(turn) } };
    const answer = await ask<{ lenderUpdate: { lender: { version: number } | null } }>(save, {
      input,
    });
    expectedVersion = answer.lenderUpdate.lender?.version ?? expectedVersion;
    await sleep(TYPING_PAUSE_MS);
  }
}

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const { values } = readArguments(args, [], { against: { type: 'string' } });
  const server = await startServer(
    await startPostgres(onStop),
    'stall',
    onStop,
    SETTINGS,
    values.against,
  );
  const county = await publishCounty(server, 1);
  const ask = server.asOperator;
  const { id } = await importStops(ask, PLANNERS);
  const { scenario } = await ask<{ scenario: { lenders: { nodes: { id: string }[] } } }>(
    `{ scenario(id: "${id}") { lenders { nodes { id } } } }`,
  );

  let isDone = false;
  const typing = scenario.lenders.nodes.map((lender) => type(ask, lender.id, () => isDone));
  await askForNextVisits(county, 1, 2);
  const quiet = Math.max(...(await askForNextVisits(county, 1, 3)));

  const began = performance.now();
  const importing = importStops(ask, STOPS, id)
    .then(() => performance.now() - began)
    .finally(() => (isDone = true));
  let slowest = 0;
  while (!isDone) slowest = Math.max(slowest, ...(await askForNextVisits(county, 1, 0.1)));
  const [importTime] = await Promise.all([importing, ...typing]);
  print([
    '| The import | Slowest public answer | As a share of the import | Slowest before the import |',
    '|--:|--:|--:|--:|',
    `| ${importTime.toFixed()} ms | ${slowest.toFixed()} ms | ${(slowest / importTime).toFixed(2)} | ${quiet.toFixed()} ms |`,
  ]);
}

await runBenchmark(HELP, measure);
