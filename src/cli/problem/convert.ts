import type { Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import { ExitStatus, readArguments, UsageError, type Command } from '../common/command.js';
import { printError, UNPRINTABLE } from '../common/terminal.js';
import { isSameFile, prepareOutputFile } from '../io/output-file.js';
import { TABLE_HELP } from '../io/upload.js';
import { MAP_HELP, PROBLEM_FILE_FLAGS, TIMETABLE_HELP } from '../timetable/flags.js';
import { noteLines, todayLines } from '../timetable/report.js';
import { readProblemFile } from './problem-file.js';

export const command: Command = {
  help: `Usage: bokbuss convert FILE [--out PROBLEM] [--baseline PLAN] [FLAGS]

Prints a timetable, a list of stops or a scenario's workbook as a problem file. It reads CSV, xlsx,
GeoJSON, KML and Esri JSON. What was assumed, and where a timetable contradicts itself, goes to
standard error. The flags are for a timetable, and those that say how to read a file also for a list.

  --out PROBLEM        Where to write it. Default: standard output
  --baseline PLAN      Where to write today's days and order as a plan file. It may be invalid
  --keys-from FILE     An earlier problem file or timetable, whose keys the same stops keep
${MAP_HELP}
${TIMETABLE_HELP}
${TABLE_HELP}

Exit status: 0 done, 2 bad input or usage.`,

  async run(args) {
    const { values: flags, positionals } = readArguments(args, ['FILE'], {
      out: { type: 'string' },
      baseline: { type: 'string' },
      ...PROBLEM_FILE_FLAGS,
    });
    const [path] = positionals;
    for (const flag of ['out', 'baseline'] as const) {
      if (flags[flag] && (await isSameFile(flags[flag], path))) {
        throw new UsageError(`--${flag} names ${path}, which would be lost.`);
      }
    }
    const out = flags.out && flags.out !== '-' ? await prepareOutputFile(flags.out) : undefined;
    const { problem, timetable, notes } = await readProblemFile(path, flags);
    if (notes) printError(notes);
    if (timetable) {
      const baseline = timetable.baseline();
      const file = flags.baseline ? await prepareOutputFile(flags.baseline) : undefined;
      await file?.write(`${JSON.stringify(baseline, null, 2)}\n`);
      const today = todayLines({
        timetableMinutes: timetable.today.timetableMinutes,
        retimedMinutes: baseline.elapsed * periodsOf(problem.clock).periodMinutes,
        baselineDays: baseline.runs.length,
        baselineIsValid: baseline.status !== 'invalid',
      });
      printError([...noteLines(timetable), ...today]);
    } else if (flags.baseline) {
      throw new UsageError("--baseline is for a timetable: no other file has today's plan.");
    }
    if (out) await out.write(problemText(problem));
    else process.stdout.write(problemText(problem));
    return ExitStatus.done;
  },
};

/** One line for each lender, place or row of the matrix. */
function problemText(problem: Problem): string {
  const fields = Object.entries(problem).map(([name, value]) => {
    const isList = Array.isArray(value) && value.length > 0;
    const lines = isList ? value.map((item) => `    ${json(item)}`) : [];
    return `  "${name}": ${isList ? `[\n${lines.join(',\n')}\n  ]` : json(value)}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}

/** Also escapes the controls that JSON lets through, since this may go to a terminal. */
const json = (value: unknown): string =>
  JSON.stringify(value).replace(
    UNPRINTABLE,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
