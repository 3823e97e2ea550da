import { readdir, stat } from 'node:fs/promises';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { comparePlans, solve, type SolveOptions, timetableOf } from '../solver/index.js';
import {
  CommandError,
  readArguments,
  secondsFlag,
  wholeNumberFlag,
} from '../src/cli/common/command.js';
import { print } from '../src/cli/common/terminal.js';
import { readProblemFile } from '../src/cli/problem/problem-file.js';
import type { TimetableFile } from '../src/cli/timetable/file.js';
import { runBenchmark } from './run-benchmark.js';
import { isValid } from './verdict.js';

const HELP = `Usage: npm run bench:changes -- PATH [FLAGS]

Solves a timetable, or each one in a folder, as "bokbuss solve" does with no flags, on one thread.
Prints the driving saved against today's days timed again, and the share of lenders that are moved.

  --time-limit SECONDS  For each solve (default: 10)
  --iterations N        In place of the clock
  --seed N              Default: 1
  --compare             Also solve each with no regard for today's days`;

/** Percentages: the driving saved, the lenders on a new day, and the others at a new time. */
async function figuresOf(
  timetable: TimetableFile,
  options: SolveOptions,
): Promise<number[] | undefined> {
  const { problem } = timetable;
  const startFrom = timetable.baseline();
  const { plan } = await solve(problem, { ...options, startFrom, threads: 1 });
  if (!isValid(plan)) return undefined;
  const [before, after] = [startFrom, plan].map(
    (each) => timetableOf(problem, each).totals.driving,
  );
  const { lenders } = comparePlans({ problem, plan: timetable.listed() }, { problem, plan });
  const shares = [
    1 - after / before,
    lenders.newDay / lenders.shared,
    lenders.newTime / lenders.shared,
  ];
  return shares.map((share) => 100 * share);
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const row = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
const percent = (value: number): string => `${value.toFixed(1)}%`;

async function measure(args: string[]): Promise<void> {
  const { values: flags, positionals } = readArguments(args, ['PATH'], {
    'time-limit': { type: 'string' },
    iterations: { type: 'string' },
    seed: { type: 'string' },
    compare: { type: 'boolean' },
  });
  const options = {
    timeLimitSeconds: secondsFlag('--time-limit', flags['time-limit']) ?? 10,
    iterations: wholeNumberFlag('--iterations', flags.iterations, 0),
    seed: wholeNumberFlag('--seed', flags.seed, 0),
  };
  const [path] = positionals;
  const files = (await stat(path)).isDirectory()
    ? (await readdir(path)).sort().map((name) => join(path, name))
    : [path];
  const headings = ['Driving saved', 'New day', 'New time'];
  if (flags.compare) headings.push(...headings.map((heading) => `${heading}, with no regard`));
  const effort =
    options.iterations === undefined
      ? `${options.timeLimitSeconds} s`
      : `${options.iterations} iterations`;
  print([
    `${effort}, one thread of ${cpus().at(0)?.model}`,
    '',
    row(['Timetable', 'Lenders', ...headings]),
    row(['---', '--:', ...headings.map(() => '--:')]),
  ]);
  const results: number[][] = [];
  for (const file of files) {
    const read = await readProblemFile(file, {}).catch((error: unknown) => {
      if (!(error instanceof CommandError)) throw error;
    });
    const timetable = read?.timetable;
    if (!timetable) {
      print([row([basename(file), '', 'not read as a timetable'])]);
      continue;
    }
    const kept = await figuresOf(timetable, { ...options, keepTo: timetable.listed() });
    const free = kept && flags.compare ? await figuresOf(timetable, options) : [];
    const figures = kept && free && [...kept, ...free];
    if (figures) results.push(figures);
    const cells = figures?.map(percent) ?? ['no valid plan'];
    print([row([basename(file), timetable.problem.lenders.length, ...cells])]);
  }
  if (results.length === 0) throw new Error('No timetable got a valid plan.');
  const medians = headings.map((_, column) => median(results.map((figures) => figures[column])));
  print([row([`Median of ${results.length}`, '', ...medians.map(percent)])]);
}

await runBenchmark(HELP, measure);
