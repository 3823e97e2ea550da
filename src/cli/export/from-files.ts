import { checkPlan, parsePlan, type Plan, type Problem } from '../../../solver/index.js';
import { MINUTES_A_DAY } from '../../clock.js';
import { exportFile, type ExportedFile } from '../../planning/exporting/catalogue.js';
import { layOut } from '../../planning/exporting/layout.js';
import { readOptions } from '../../planning/exporting/options.js';
import { DRAFT_FILES, planLabel, type Draft } from '../../planning/exporting/plan-files.js';
import { localTimeZone } from '../../travel/time-zone.js';
import { CommandError, UsageError } from '../common/command.js';
import { printable, printError } from '../common/terminal.js';
import { readJsonFile } from '../io/input-file.js';
import { readProblemFile } from '../problem/problem-file.js';
import type { Order } from './order.js';

export async function exportFromFiles(
  { kind, kindName, options: { locale, ...options } }: Order,
  problemPath: string,
  planPath: string,
): Promise<ExportedFile> {
  if (!DRAFT_FILES[kind]) throw new UsageError(`"${kindName}" is not made from files.`);
  const { problem, timetable } = await readProblemFile(problemPath, {});
  if (timetable) {
    // Its clock depends on the flags, so the plan's times could be shown wrong with no sign of it.
    const fix = `Make one with the flags that solve had: bokbuss convert ${problemPath} --out problem.json`;
    throw new CommandError(printable(`${problemPath} is no problem file. ${fix}`));
  }
  const plan = await readJsonFile(planPath, parsePlan);
  const stranger = firstStranger(problem, plan);
  if (stranger) {
    const message = `${planPath} is not a plan for ${problemPath}, which has no ${stranger}.`;
    throw new CommandError(printable(message));
  }
  const isValid = checkPlan(problem, plan).length === 0;
  if (!isValid) printError(['The plan breaks a rule. "bokbuss check" says which.']);

  const layout = layOut(problem, plan);
  if (layout.pattern.days.some(({ end }) => end > MINUTES_A_DAY)) {
    throw new CommandError('the plan has a day that passes midnight, which no timetable can show.');
  }

  const service = {
    name: problem.name,
    locale: readOptions({ locale }, ['locale']).locale ?? 'en',
    timeZone: localTimeZone() ?? 'UTC',
  };
  const draft: Draft = {
    ...layout,
    service,
    label: planLabel(service, layout.pattern.travelIsEstimated),
    standing: isValid ? 'DRAFT' : 'INVALID',
    contacts: new Map(),
  };
  return exportFile(DRAFT_FILES, draft, kind, options);
}

/** The first thing in the plan that the problem knows nothing of. */
function firstStranger({ runs, lenders, hotels = [] }: Problem, plan: Plan): string | undefined {
  const lenderIds = new Set(lenders.map(({ id }) => id));
  for (const { run: runId, days } of plan.runs) {
    const run = runs.find(({ id }) => id === runId);
    if (!run) return `run "${runId}"`;
    if (days.length > (run.days ?? 1)) return `day ${days.length} of run "${runId}"`;
    for (const { stops, hotel } of days) {
      const stop = stops.find(({ lender }) => !lenderIds.has(lender));
      if (stop) return `lender "${stop.lender}"`;
      if (hotel !== undefined && !hotels.some(({ id }) => id === hotel)) return `hotel "${hotel}"`;
    }
  }
  return undefined;
}
