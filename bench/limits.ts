import { execFileSync } from 'node:child_process';
import { readArguments, wholeNumberFlag } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print } from '../src/cli/common/terminal.js';
import { loadsOn } from './limits/loads.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';
import { startServer } from './timetable/server.js';

const HELP = `Usage: npm run bench:limits -- [FLAGS]

Shows the memory of a server that is asked, again and again, for more than its limits allow. It
starts the server on loopback, and gives its resident size after the first, middle and last round.

  --rounds N   Of each load (default: 20)
  --only TEXT  The loads with this in their name`;

const SETTINGS = {
  BOKBUSS_LOG_LEVEL: 'warn',
  // So that each load meets its own limit, and not the rate first.
  BOKBUSS_MAX_TOKEN_REQUESTS_PER_MINUTE: '1000000000',
};

const megabytesOf = (pid: number): number =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const { values } = readArguments(args, [], {
    rounds: { type: 'string' },
    only: { type: 'string' },
  });
  const rounds = wholeNumberFlag('--rounds', values.rounds, 2, 200) ?? 20;

  const postgresUrl = await startPostgres(onStop);
  const server = await startServer(postgresUrl, 'limits', onStop, SETTINGS);

  print([
    '| Load | A round | First | Middle | Last | Last / middle |',
    '|---|---|---|---|---|---|',
  ]);
  for (const [name, round] of Object.entries(await loadsOn(server, onStop))) {
    if (!name.includes(values.only ?? '')) continue;
    const sizes: number[] = [];
    const began = performance.now();
    while (sizes.length < rounds) {
      await round();
      sizes.push(megabytesOf(server.pid));
    }
    const time = `${Math.round((performance.now() - began) / rounds)} ms`;
    const [first, middle, last] = [1, rounds >> 1, rounds].map((turn) => sizes[turn - 1]);
    const shown = [first, middle, last].map((size) => `${Math.round(size)} MB`);
    print([`| ${[name, time, ...shown, (last / middle).toFixed(2)].join(' | ')} |`]);
  }
}

await runBenchmark(HELP, measure);
