import { fileURLToPath } from 'node:url';
import { Lookup } from '../../solver/files/lookup.js';
import { hasCosts, parseProblem, type Problem } from '../../solver/index.js';
import { CommandError } from '../../src/cli/common/command.js';
import { printError } from '../../src/cli/common/terminal.js';
import { readJsonFile } from '../../src/cli/io/input-file.js';
import { type Contender, jsonOutputOf, type Measurement } from '../measurement.js';

// -P keeps the script's folder off Python's path, where the script would hide the package.
const SCRIPT = ['-P', fileURLToPath(new URL('../../../bench/peers/pyvrp.py', import.meta.url))];

/** PyVRP as a contender. That it is missing is an error only if a Python was named. */
export async function findPyvrp(
  namedPython: string | undefined,
  seconds: number,
): Promise<Contender | undefined> {
  const python = namedPython ?? 'python3';
  try {
    const version = await jsonOutputOf<string>(python, [...SCRIPT, '--version']);
    return {
      name: `PyVRP ${version}`,
      canSolve: canExpress,
      async measure(path, seed) {
        const measurement = await jsonOutputOf<Measurement>(python, [
          ...SCRIPT,
          path,
          `${seconds}`,
          `${seed}`,
        ]);
        const { plan } = measurement;
        // PyVRP does not round the cost of each leg.
        const lookup = new Lookup(await readJsonFile(path, parseProblem));
        return { ...measurement, plan: { ...plan, ...lookup.costAndDistanceOf(plan.runs) } };
      },
    };
  } catch (error) {
    const reason = (error as Error).message.trim().split('\n').at(-1);
    if (namedPython) throw new CommandError(`${python} cannot run PyVRP: ${reason}`);
    printError([`Running without PyVRP, which ${python} does not have.`]);
    return undefined;
  }
}

/** Whether the model in pyvrp.py is the whole problem, and no easier one. */
export function canExpress(problem: Problem): boolean {
  const { lenders, runs, vehicles, weeks, dayLength } = problem;
  // PyVRP may leave any vehicle unused, but not the only one that could serve a compulsory lender.
  const isDrivenAnyway = runs.length === 1 && lenders.some((lender) => !lender.optional);
  return (
    !problem.break &&
    !problem.alternating?.length &&
    !problem.pins?.length &&
    !problem.apart?.length &&
    !problem.groups?.length &&
    problem.maxCost === undefined &&
    // The weight that puts prize first is worked out from time alone.
    !(hasCosts(problem) && lenders.some((lender) => lender.optional)) &&
    runs.every(({ hours, maxDay }) => !hours && maxDay === undefined) &&
    vehicles.every(({ hours, maxWeek }) => !hours && maxWeek === undefined) &&
    runs.length > 0 &&
    runs.every(({ days = 1, optional }) => days === 1 && (optional || isDrivenAnyway)) &&
    vehicles.every(({ maxDay = dayLength, maxAverageDay = maxDay }) => maxAverageDay >= maxDay) &&
    lenders.every(
      (lender) =>
        (lender.everyWeeks ?? weeks) === weeks &&
        lender.windows?.length !== 0 &&
        !(
          lender.depots ??
          lender.vehicles ??
          lender.runs ??
          lender.weekdays ??
          lender.weekdayWindows
        ),
    )
  );
}
