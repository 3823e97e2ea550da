import { diagnose, findClash, parsePlan } from '../../../solver/index.js';
import { type Command, ExitStatus, readArguments, secondsFlag } from '../common/command.js';
import { readJsonFile } from '../io/input-file.js';
import { readProblemFile } from './problem-file.js';
import { columns, print, printError } from '../common/terminal.js';
import { PROBLEM_FILE_FLAGS, TIMETABLE_NOTE } from '../timetable/flags.js';

const DEFAULT_SECONDS = 30;

export const command: Command = {
  help: `Usage: bokbuss diagnose FILE [--time-limit SECONDS] [--start-from PLAN]

Says why a problem file has no valid plan: all that can be proved at once, or else a small set
of lenders, runs, pins and limits that clash.

  --time-limit SECONDS  For finding a clash (default: ${DEFAULT_SECONDS})
  --start-from PLAN     The best partial plan of a solve, which speeds that up

${TIMETABLE_NOTE}

Exit status: 0 a valid plan exists, 1 none was found, 2 bad input or usage.`,

  async run(args) {
    const { values: flags, positionals } = readArguments(args, ['FILE'], {
      'time-limit': { type: 'string' },
      'start-from': { type: 'string' },
      ...PROBLEM_FILE_FLAGS,
    });
    const timeLimitSeconds = secondsFlag('--time-limit', flags['time-limit']) ?? DEFAULT_SECONDS;
    const { problem, timetable, notes = [] } = await readProblemFile(positionals[0], flags);
    printError(timetable?.notes ?? notes);
    const startFrom = flags['start-from']
      ? await readJsonFile(flags['start-from'], parsePlan)
      : timetable?.baseline();

    const obstacles = diagnose(problem);
    const clash = obstacles.length === 0 && findClash(problem, { timeLimitSeconds, startFrom });
    if (clash) obstacles.push(clash);
    if (obstacles.length === 0) {
      print(['The problem has a valid plan.']);
      return ExitStatus.done;
    }
    print(
      columns(obstacles.map(({ proved, message }) => [proved ? 'Proved' : 'Not proved', message])),
    );
    return ExitStatus.failed;
  },
};
