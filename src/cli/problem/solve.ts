import {
  parsePlan,
  type Problem,
  solve,
  type SolveOptions,
  type SolveResult,
} from '../../../solver/index.js';
import { localTimeZone } from '../../travel/time-zone.js';
import { travelWarnings } from '../../travel/warnings.js';
import {
  type Command,
  ExitStatus,
  readArguments,
  secondsFlag,
  threadsFlag,
  UsageError,
  wholeNumberFlag,
} from '../common/command.js';
import { readJsonFile } from '../io/input-file.js';
import { isSameFile, prepareOutputFile } from '../io/output-file.js';
import { readProblemFile } from './problem-file.js';
import { ProgressDisplay } from './progress.js';
import { solveReport } from './solve-report.js';
import { print, printError } from '../common/terminal.js';
import { MAP_HELP, PROBLEM_FILE_FLAGS, TIMETABLE_NOTE } from '../timetable/flags.js';

const DEFAULT_SECONDS = 30;
const MAX_MOVE_PRICE = 1_000_000;
/** What is left for the solver when starting up has used the whole limit. */
const LEAST_SECONDS = 0.01;

export const command: Command = {
  help: `Usage: bokbuss solve FILE [--time-limit SECONDS] [--iterations N] [--seed N]
                     [--threads N] [--start-from PLAN] [--keep-to PLAN] [--move-price MINUTES]
                     [--arc-model] [--out PLAN]

Solves a problem file and prints its timetable. Progress goes to standard error.
Ctrl-C stops the search and keeps the best plan.

  --time-limit SECONDS  For the whole command, reading included (default: ${DEFAULT_SECONDS})
  --iterations N        Per thread, in place of every clock, so that a solve repeats exactly
  --seed N              Default: 1
  --threads N           Default: one a core
  --start-from PLAN     A plan file to improve. The result is never worse than a valid one.
  --keep-to PLAN        The plan that lenders know. Of plans that are equally good, the one that
                        keeps most of them on their day and time is preferred.
  --move-price MINUTES  With --start-from: what each moved visit must save. A visit is moved if it
                        gets another vehicle or day, or starts over 15 minutes earlier or later.
  --arc-model           Also polish with the paper's arc model, which seldom gains anything
  --out PLAN            Where to write the plan file
${MAP_HELP}

${TIMETABLE_NOTE}
On a timetable the search starts from today's plan and keeps to it, and the report ends with what
is saved and how many lenders are moved.

Exit status: 0 a valid plan, 1 no valid plan, 2 bad input or usage.`,

  async run(args) {
    const { values: flags, positionals } = readArguments(args, ['FILE'], {
      'time-limit': { type: 'string' },
      iterations: { type: 'string' },
      seed: { type: 'string' },
      threads: { type: 'string' },
      'start-from': { type: 'string' },
      'keep-to': { type: 'string' },
      'move-price': { type: 'string' },
      'arc-model': { type: 'boolean' },
      out: { type: 'string' },
      ...PROBLEM_FILE_FLAGS,
    });
    const seconds = secondsFlag('--time-limit', flags['time-limit']) ?? DEFAULT_SECONDS;
    const options: SolveOptions = {
      iterations: wholeNumberFlag('--iterations', flags.iterations, 0),
      seed: wholeNumberFlag('--seed', flags.seed, 0),
      threads: threadsFlag(flags.threads),
      arcModel: flags['arc-model'],
    };
    const movePriceMinutes = wholeNumberFlag(
      '--move-price',
      flags['move-price'],
      0,
      MAX_MOVE_PRICE,
    );
    if (flags.out && (await isSameFile(flags.out, positionals[0]))) {
      throw new UsageError('--out names the problem file, which would be lost.');
    }

    const { problem, timetable, notes = [] } = await readProblemFile(positionals[0], flags);
    if (movePriceMinutes !== undefined && !flags['start-from'] && !timetable) {
      throw new UsageError('--move-price needs --start-from, the plan that visits are moved from.');
    }
    printError(timetable?.notes ?? notes);
    // A file names no time zone, so this machine's stands in. A timetable's reader has checked it.
    const warnings = timetable ? [] : travelWarnings(problem, localTimeZone());
    printError(warnings.map(({ message }) => `bokbuss: warning: ${message}`));
    options.startFrom = flags['start-from']
      ? await readJsonFile(flags['start-from'], parsePlan)
      : timetable?.baseline();
    if (flags['keep-to']) options.keepTo = await readJsonFile(flags['keep-to'], parsePlan);
    else if (movePriceMinutes === undefined) options.keepTo = timetable?.listed();
    if (movePriceMinutes !== undefined) {
      options.movePrice = movePriceMinutes / (problem.clock?.periodMinutes ?? 1);
    }
    const out = flags.out ? await prepareOutputFile(flags.out) : undefined;
    if (flags.iterations && flags['time-limit']) {
      printError(['bokbuss: --iterations replaces every clock, so --time-limit has no effect.']);
    }

    options.timeLimitSeconds = Math.max(seconds - process.uptime(), LEAST_SECONDS);
    const result = await solveOnTerminal(problem, options);
    try {
      await out?.write(`${JSON.stringify(result.plan, null, 2)}\n`);
    } finally {
      const former = timetable ? undefined : (options.keepTo ?? options.startFrom);
      print([
        ...solveReport(problem, result, former),
        ...(timetable?.savingLines(result.plan) ?? []),
      ]);
    }
    const { status } = result.plan;
    return status === 'optimal' || status === 'feasible' ? ExitStatus.done : ExitStatus.failed;
  },
};

async function solveOnTerminal(problem: Problem, options: SolveOptions): Promise<SolveResult> {
  const cancellation = new AbortController();
  // These stay to the end, since npx passes on a Ctrl-C that the terminal has already delivered.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => cancellation.abort());
  const display = new ProgressDisplay();
  try {
    return await solve(problem, {
      ...options,
      signal: cancellation.signal,
      onProgress: (progress) => display.update(progress),
    });
  } finally {
    display.close();
  }
}
