import { availableParallelism, cpus } from 'node:os';
import { readArguments, wholeNumberFlag } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print } from '../src/cli/common/terminal.js';
import { writeCsv, writeWorkbook, type OutCell } from '../src/files/formats/write.js';
import { count } from '../src/words.js';
import { lenderRows } from './lender-rows.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';
import { startServer, type Ask } from './timetable/server.js';

const HELP = `Usage: npm run bench:import -- [--rows N]

Times sheets of lenders through the API of a server on loopback, from the request to the commit:
as a new scenario with its travel times, and then with every row changed.

  --rows N  In each sheet (default: 5000)`;

const IMPORT = `mutation ($input: SheetImportInput!) {
  sheetImport(input: $input) {
    scenario { id }
    preview { changes(of: "lenders") { totalCount } }
    userErrors { message }
  }
}`;

interface Imported {
  sheetImport: {
    scenario: { id: string };
    preview: { changes: { totalCount: number } };
    userErrors: { message: string }[];
  };
}

async function timeImport(
  ask: Ask,
  format: string,
  rows: OutCell[][],
  scenarioId?: string,
): Promise<{ id: string; seconds: string }> {
  const bytes = format === 'csv' ? writeCsv(rows) : await writeWorkbook([{ name: 'Stops', rows }]);
  const file = { name: `stops.${format}`, base64: bytes.toString('base64') };
  const start = performance.now();
  const { sheetImport } = await ask<Imported>(IMPORT, { input: { file, scenarioId } });
  const seconds = `${((performance.now() - start) / 1000).toFixed(2)} s`;
  const { scenario, preview, userErrors } = sheetImport;
  if (userErrors.length > 0) throw new Error(userErrors[0].message);
  if (preview.changes.totalCount !== rows.length - 1) throw new Error('Not every row was stored.');
  return { id: scenario.id, seconds };
}

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const { values } = readArguments(args, [], { rows: { type: 'string' } });
  const rows = wholeNumberFlag('--rows', values.rows, 10, 5900) ?? 5000;
  const postgresUrl = await startPostgres(onStop);
  const { asOperator } = await startServer(postgresUrl, 'sheets', onStop);

  print([
    `${count(rows, 'row')}, ${count(availableParallelism(), 'core')} of ${cpus()[0].model}`,
    '',
    '| Format | Positions | As a new scenario | With every row changed |',
    '|---|---|---|---|',
  ]);
  for (const positions of [Math.ceil(rows / 10), rows]) {
    for (const format of ['csv', 'xlsx']) {
      const first = await timeImport(asOperator, format, lenderRows(rows, positions, 10));
      const next = await timeImport(asOperator, format, lenderRows(rows, positions, 15), first.id);
      print([`| ${[format, positions, first.seconds, next.seconds].join(' | ')} |`]);
    }
  }
}

await runBenchmark(HELP, measure);
