import { availableParallelism, cpus } from 'node:os';
import { readArguments, wholeNumberFlag } from '../src/cli/common/command.js';
import type { OnStop } from '../src/cli/common/lifetime.js';
import { print, printError } from '../src/cli/common/terminal.js';
import { count } from '../src/words.js';
import { startPostgres } from './postgres.js';
import { runBenchmark } from './run-benchmark.js';
import { CYCLE_DAYS, publishCounty, startSolve, until } from './timetable/county.js';
import { askForNextVisits, percentile } from './timetable/load.js';
import { startServer } from './timetable/server.js';

const HELP = `Usage: npm run bench:timetable -- [FLAGS]

Times a stop's next visits on the county while a solve runs. It starts two servers on loopback, one
with a single cycle and one with years of them, and the clients ask each in turn, with no pause.

  --clients N  Side by side (default: 50)
  --years N    Of cycles on the second server, a new one every four weeks (default: 10)
  --rounds N   Of two seconds on each server, after one to warm up (default: 5)
  --against CHECKOUT  The first server is another built checkout's, with as many cycles`;

const ROUND_SECONDS = 2;
/** The clients share one address, and a long run on a fast machine would pass its limit. */
const NO_RATE_LIMIT = { BOKBUSS_MAX_ADDRESS_REQUESTS_PER_MINUTE: '1000000000' };

async function measure(args: string[], onStop: OnStop): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = readArguments(args, [], {
    clients: text,
    years: text,
    rounds: text,
    against: text,
  });
  const clients = wholeNumberFlag('--clients', values.clients, 1, 500) ?? 50;
  const years = wholeNumberFlag('--years', values.years, 1, 50) ?? 10;
  const rounds = wholeNumberFlag('--rounds', values.rounds, 1, 30) ?? 5;

  const postgresUrl = await startPostgres(onStop);

  const subjects = [];
  const most = Math.ceil((years * 365.25) / CYCLE_DAYS);
  for (const [index, cycles] of [values.against ? most : 1, most].entries()) {
    printError([`Publishing ${count(cycles, 'cycle')}…`]);
    const checkout = index === 0 ? values.against : undefined;
    const server = await startServer(
      postgresUrl,
      `cycles_${index}`,
      onStop,
      NO_RATE_LIMIT,
      checkout,
    );
    subjects.push({ cycles, county: await publishCounty(server, cycles), times: [] as number[] });
  }
  const [few, many] = subjects;

  // Its worker takes every core, so both servers feel it.
  const solve = await startSolve(many.county.asOperator, many.county.scenarioId);
  await until(solve.read, ({ plan }) => plan !== null);
  printError(['Measuring…']);
  for (let round = 0; round <= rounds; round++) {
    for (const subject of round % 2 === 0 ? subjects : subjects.toReversed()) {
      const times = await askForNextVisits(subject.county, clients, ROUND_SECONDS);
      if (round > 0) subject.times = subject.times.concat(times);
    }
  }
  if ((await solve.read()).state !== 'RUNNING') throw new Error('The solve ended too early.');

  const ratio = (percent: number): string =>
    (percentile(many.times, percent) / percentile(few.times, percent)).toFixed(2);
  print([
    `${count(clients, 'client')}, ${count(availableParallelism(), 'core')} of ${cpus()[0].model}`,
    '',
    '| Cycles stored | Requests a second | Median | 95th percentile | 99th |',
    '|---|---|---|---|---|',
    ...subjects.map(({ cycles, times }) => {
      const rate = Math.round(times.length / (rounds * ROUND_SECONDS));
      const spread = [50, 95, 99].map((percent) => `${percentile(times, percent).toFixed(1)} ms`);
      return `| ${[cycles, rate, ...spread].join(' | ')} |`;
    }),
    `| Ratio | | ${[50, 95, 99].map(ratio).join(' | ')} |`,
  ]);
}

await runBenchmark(HELP, measure);
