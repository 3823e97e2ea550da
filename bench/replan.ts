import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parsePlan, parseProblem, solve } from '../solver/index.js';
import {
  CommandError,
  ExitStatus,
  readArguments,
  secondsFlag,
  wholeNumberFlag,
} from '../src/cli/common/command.js';
import { readJsonFile } from '../src/cli/io/input-file.js';
import { print, printError } from '../src/cli/common/terminal.js';
import { count } from '../src/words.js';
import { apiResponseTable } from './replan/api-responses.js';
import { replanningTable } from './replan/replanning.js';
import { responseTable } from './replan/responses.js';

const HELP = `Usage: npm run bench:replan -- FOLDER [FLAGS]

Starts from the best plan of a problem, and prints three Markdown tables: how quickly a planner's
questions are answered by the library, and through the API of a server that it starts on loopback,
and what re-planning moves and costs beside a solve from nothing.
The best plan is FOLDER/best/NAME.json, or else it is solved for first.

  --problem NAME        FOLDER/NAME.json (default: county)
  --season NAME         The problem to switch to (default: county-winter)
  --prices MINUTES,…    For a moved visit (default: 5,15,60)
  --time-limit SECONDS  For each solve (default: 10)
  --seeds N             Seeds 1 to N, each with its own five new lenders (default: 3)
  --threads N           Default: one a core
  --api-only            Only the timings through the API

Exit status: 0 done, 2 bad input or usage.`;

async function main(args: string[]): Promise<ExitStatus> {
  if (args.includes('--help')) {
    print(HELP.split('\n'));
    return ExitStatus.done;
  }
  const { values: flags, positionals } = readArguments(args, ['FOLDER'], {
    problem: { type: 'string', default: 'county' },
    season: { type: 'string', default: 'county-winter' },
    prices: { type: 'string', default: '5,15,60' },
    'time-limit': { type: 'string' },
    seeds: { type: 'string' },
    threads: { type: 'string' },
    'api-only': { type: 'boolean' },
  });
  const timeLimitSeconds = secondsFlag('--time-limit', flags['time-limit']) ?? 10;
  const seeds = wholeNumberFlag('--seeds', flags.seeds, 1) ?? 3;
  const threads = wholeNumberFlag('--threads', flags.threads, 1) ?? availableParallelism();
  const prices = flags.prices
    .split(',')
    .flatMap((price) => wholeNumberFlag('--prices', price, 0) ?? []);

  const [folder] = positionals;
  const problem = await readJsonFile(join(folder, `${flags.problem}.json`), parseProblem);
  const seasonPath = join(folder, `${flags.season}.json`);
  const season = flags['api-only'] ? undefined : await readJsonFile(seasonPath, parseProblem);
  const options = { timeLimitSeconds, threads };
  const bestPath = join(folder, 'best', `${flags.problem}.json`);
  const plan = existsSync(bestPath)
    ? await readJsonFile(bestPath, parsePlan)
    : (await solve(problem, options)).plan;

  print([
    `${timeLimitSeconds} s, ${count(seeds, 'seed')}, ${count(threads, 'thread')}; ` +
      `${count(availableParallelism(), 'core')} of ${cpus().at(0)?.model}, Node ${process.version}. ` +
      `The start has prize ${plan.prize} and elapsed ${plan.elapsed}.`,
    '',
  ]);
  if (season) print([...responseTable(problem, plan), '']);
  print(await apiResponseTable(problem, plan));
  if (season)
    print(['', ...(await replanningTable({ problem, plan, season, prices, seeds, options }))]);
  return ExitStatus.done;
}

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof CommandError)) throw error;
  printError(`bench: ${error.message}`.split('\n'));
  return error.status;
});
