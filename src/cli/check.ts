import { checkPlan, parsePlan, parseProblem } from '../../solver/index.js';
import { type Command, ExitStatus, readArguments } from './command.js';
import { readJsonFile } from './input-file.js';
import { columns, count, print } from './terminal.js';

export const command: Command = {
  help: `Usage: bokbuss check PROBLEM PLAN

Lists every rule of the problem file that the plan file breaks.

Exit status: 0 valid, 1 a broken rule, 2 bad input or usage.`,

  async run(args) {
    const [problemPath, planPath] = readArguments(args, ['PROBLEM', 'PLAN'], {}).positionals;
    const problem = await readJsonFile(problemPath, parseProblem);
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
