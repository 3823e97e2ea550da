// One solve in a process of its own: measure-solve.js PROBLEM OPTIONS_AS_JSON MILP_SETTING
import { existsSync, readFileSync } from 'node:fs';
import { parseProblem, type SolveOptions } from '../solver/index.js';
import { readJsonFile } from '../src/cli/io/input-file.js';
import type { Measurement } from './measurement.js';
import { solveWith } from './milp-settings.js';
import { isValid } from './verdict.js';

/** On Linux `maxRSS` starts from the parent's size, so the kernel's own mark is preferred. */
function peakKilobytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const [problemPath, options, milp] = process.argv.slice(2);
let firstValidSeconds: number | null = null;
const result = await solveWith(milp, await readJsonFile(problemPath, parseProblem), {
  ...(JSON.parse(options) as SolveOptions),
  onProgress({ plan }) {
    if (plan && isValid(plan)) firstValidSeconds ??= process.uptime();
  },
});
if (isValid(result.plan)) firstValidSeconds ??= process.uptime();

const measurement: Measurement = {
  ...result,
  firstValidSeconds,
  peakMegabytes: peakKilobytes() / 1024,
};
process.stdout.write(JSON.stringify(measurement));
