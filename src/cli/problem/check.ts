import { checkPlan, parsePlan } from '../../../solver/index.js';
import { count } from '../../words.js';
import { type Command, ExitStatus, readArguments } from '../common/command.js';
import { readJsonFile } from '../io/input-file.js';
import { readProblemFile } from './problem-file.js';
import { PROBLEM_FILE_FLAGS, TIMETABLE_NOTE } from '../timetable/flags.js';
import { columns, print } from '../common/terminal.js';

export const command: Command = {
  help: `Usage: bokbuss check PROBLEM PLAN

Lists every rule of the problem file that the plan file breaks.

${TIMETABLE_NOTE}

Exit status: 0 valid, 1 a broken rule, 2 bad input or usage.`,

  async run(args) {
    const { values: flags, positionals } = readArguments(
      args,
      ['PROBLEM', 'PLAN'],
      PROBLEM_FILE_FLAGS,
    );
    const [problemPath, planPath] = positionals;
    const { problem } = await readProblemFile(problemPath, flags);
    const plan = await readJsonFile(planPath, parsePlan);
    const violations = checkPlan(problem, plan);
    if (violations.length === 0) {
      print([`The plan is valid: prize ${plan.prize}, elapsed ${plan.elapsed}.`]);
      return ExitStatus.done;
    }
    print([
      ...columns(violations.map(({ rule, message }) => [rule, message])),
      '',
      `The plan is invalid: ${count(violations.length, 'violation')}.`,
    ]);
    return ExitStatus.failed;
  },
};
