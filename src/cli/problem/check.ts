import { Lookup } from '../../../solver/files/lookup.js';
import { checkPlan, hasCosts, parsePlan } from '../../../solver/index.js';
import { count } from '../../words.js';
import { type Command, ExitStatus, readArguments } from '../common/command.js';
import { columns, print } from '../common/terminal.js';
import { readJsonFile } from '../io/input-file.js';
import { PROBLEM_FILE_FLAGS, TIMETABLE_NOTE } from '../timetable/flags.js';
import { readProblemFile } from './problem-file.js';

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
      const cost = hasCosts(problem) ? `, cost ${new Lookup(problem).costOf(plan.runs)}` : '';
      print([`The plan is valid: prize ${plan.prize}, elapsed ${plan.elapsed}${cost}.`]);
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
