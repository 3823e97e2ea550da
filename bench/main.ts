import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SolveOptions } from '../solver/index.js';
import {
  CommandError,
  ExitStatus,
  readArguments,
  secondsFlag,
  wholeNumberFlag,
} from '../src/cli/common/command.js';
import { print, printError } from '../src/cli/common/terminal.js';
import { prepareOutputFile } from '../src/cli/io/output-file.js';
import { count } from '../src/words.js';
import { readCases } from './cases.js';
import { type Contender, jsonOutputOf } from './measurement.js';
import { MILP_SETTINGS } from './milp-settings.js';
import { findPyvrp } from './peers/pyvrp.js';
import { report } from './report.js';
import { runTrials } from './trials.js';
import { longCycle, priced, withoutBreak } from './variants.js';
import { failuresOf } from './verdict.js';

const HELP = `Usage: npm run bench -- FOLDER [FLAGS]

Solves each problem in FOLDER (*.json, and TOPTW or TSPTW *.txt), checks every plan, and prints
a Markdown table. Best-known values come from best-known.csv or optimal.csv in the same folder,
or else from the plan of the same name in FOLDER/best.

  --time-limit SECONDS  For each solve, once its problem is read (default: 10)
  --seeds N             Seeds 1 to N (default: 3)
  --jobs N              Solves side by side (default: 1)
  --threads N           For each solve (default: the cores, shared among the jobs)
  --only NAME,…         File names without their ending
  --runs N,…            The numbers of runs for TOPTW files (default: 1,2,3,4)
  --priced              Give the vehicles mixed costs by hour, kilometre and day, and a range
  --no-break            Leave the break out
  --long-cycle          Make the cycle 12 weeks, with lenders every 2, 3 and 4 weeks
  --against CHECKOUT    Also run the Bokbuss that is built there
  --their-time SECONDS  For that one and PyVRP (default: the time limit)
  --python PATH         A Python that has PyVRP (default: python3, if it has)
  --no-peer             Leave PyVRP out
  --milp SETTING,…      Run Bokbuss once for each: all (the default steps), none,
                        set-partitioning, arc-model, whole-arc-model or bound (the search with
                        that step alone), or paper (no search: the paper's model in HiGHS).
                        Default: all
  --json FILE           Write every measurement and plan

Exit status: 0 done, 1 an invalid plan, a wrong proof or a crash, 2 bad input or usage.`;

function bokbuss(options: SolveOptions, milp: string, checkout?: string): Contender {
  const script = checkout
    ? resolve(checkout, 'dist/bench/measure-solve.js')
    : fileURLToPath(new URL('measure-solve.js', import.meta.url));
  return {
    name: milp === 'all' && !checkout ? 'Bokbuss' : `Bokbuss (${checkout ?? milp})`,
    canSolve: () => true,
    measure: (path, seed) =>
      jsonOutputOf(process.execPath, [script, path, JSON.stringify({ ...options, seed }), milp]),
  };
}

async function main(args: string[]): Promise<ExitStatus> {
  if (args.includes('--help')) {
    print(HELP.split('\n'));
    return ExitStatus.done;
  }
  const { values: flags, positionals } = readArguments(args, ['FOLDER'], {
    'time-limit': { type: 'string' },
    seeds: { type: 'string' },
    jobs: { type: 'string' },
    threads: { type: 'string' },
    only: { type: 'string' },
    runs: { type: 'string', default: '1,2,3,4' },
    priced: { type: 'boolean' },
    'no-break': { type: 'boolean' },
    'long-cycle': { type: 'boolean' },
    against: { type: 'string' },
    'their-time': { type: 'string' },
    python: { type: 'string' },
    'no-peer': { type: 'boolean' },
    milp: { type: 'string', default: 'all' },
    json: { type: 'string' },
  });
  const timeLimitSeconds = secondsFlag('--time-limit', flags['time-limit']) ?? 10;
  const theirSeconds = secondsFlag('--their-time', flags['their-time']) ?? timeLimitSeconds;
  const seeds = wholeNumberFlag('--seeds', flags.seeds, 1) ?? 3;
  const jobs = wholeNumberFlag('--jobs', flags.jobs, 1) ?? 1;
  const cores = availableParallelism();
  const threads =
    wholeNumberFlag('--threads', flags.threads, 1) ?? Math.max(1, Math.floor(cores / jobs));
  const runCounts = flags.runs
    .split(',')
    .flatMap((runs) => wholeNumberFlag('--runs', runs, 1) ?? []);

  const settings = flags.milp.split(',');
  const unknown = settings.find((setting) => !MILP_SETTINGS.includes(setting));
  if (unknown !== undefined) {
    throw new CommandError(`--milp takes ${MILP_SETTINGS.join(', ')}, but got "${unknown}".`);
  }

  const read = await readCases(positionals[0], { only: flags.only?.split(','), runCounts });
  const variants = [
    flags['long-cycle'] && longCycle,
    flags['no-break'] && withoutBreak,
    flags.priced && priced,
  ].flatMap((variant) => variant || []);
  // A variant has no best-known value.
  const cases = variants.reduce(
    (some, vary) => some.map(({ name, problem }) => ({ name, problem: vary(problem) })),
    read,
  );
  const out = flags.json ? await prepareOutputFile(flags.json) : undefined;
  const peer = flags['no-peer'] ? undefined : await findPyvrp(flags.python, theirSeconds);
  const contenders = [
    ...settings.map((milp) => bokbuss({ timeLimitSeconds, threads }, milp)),
    ...(flags.against
      ? [bokbuss({ timeLimitSeconds: theirSeconds, threads }, 'all', flags.against)]
      : []),
    ...(peer ? [peer] : []),
  ];

  const { outcomes, crashes } = await runTrials({ cases, contenders, seeds, jobs });
  const failures = [...crashes, ...outcomes.flatMap(failuresOf)];
  const method =
    `${timeLimitSeconds} s${theirSeconds === timeLimitSeconds ? '' : ` against ${theirSeconds} s`}, ${count(seeds, 'seed')}, ${count(threads, 'thread')}` +
    `${peer ? ' (PyVRP has one)' : ''}, ${jobs} at a time; ` +
    `${count(cores, 'core')} of ${cpus().at(0)?.model}, Node ${process.version}.`;
  print([method, '', ...report(outcomes)]);
  printError(failures.flatMap((failure) => `FAILED ${failure}`.split('\n')));
  const results = outcomes.map(({ name, best, trials }) => ({
    name,
    best,
    trials: Object.fromEntries(trials),
  }));
  await out?.write(`${JSON.stringify({ method, failures, results })}\n`);
  return failures.length === 0 ? ExitStatus.done : ExitStatus.failed;
}

process.exitCode = await main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof CommandError)) throw error;
  printError(`bench: ${error.message}`.split('\n'));
  return error.status;
});
