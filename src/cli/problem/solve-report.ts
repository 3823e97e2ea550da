import { moneyText } from '../../../solver/files/costs.js';
import { Lookup } from '../../../solver/files/lookup.js';
import {
  comparePlans,
  type Plan,
  type PlanStatus,
  type PolishReport,
  type Problem,
  type SolvedPlan,
  type SolveResult,
  timetableOf,
} from '../../../solver/index.js';
import { estimateNote } from '../../travel/estimated.js';
import { count } from '../../words.js';
import { columns } from '../common/terminal.js';
import { breakdown, duration, label, timetableLines } from './timetable-text.js';

const STATUS_MEANINGS: Record<PlanStatus, string> = {
  optimal: 'valid, and proved to be the best',
  feasible: 'valid',
  infeasible: 'proved to have no valid plan; this is the best partial one',
  unknown: 'no valid plan was found; this is the best partial one',
  invalid: 'the plan breaks a rule',
};

const STEP_NAMES: Record<PolishReport['step'], string> = {
  'set-partitioning': 'Set partitioning',
  'arc-model': 'Arc model',
};

/** The timetable first and the verdict last, where a long listing leaves the reader. */
export function solveReport(problem: Problem, result: SolveResult, former?: Plan): string[] {
  const { plan, cancelled, seconds, iterations, polishing, warnings } = result;
  const timetable = timetableOf(problem, plan);
  const { totals } = timetable;
  const estimate = estimateNote(problem)?.message;
  const effort = `${count(iterations, 'iteration')} in ${seconds.toFixed(1)} s`;
  return [
    problem.name,
    '',
    ...timetableLines(problem, timetable),
    ...leftOutLines(problem, plan),
    ...obstacleLines(result),
    ...columns([
      ['Status', `${plan.status}: ${STATUS_MEANINGS[plan.status]}`],
      ['Prize', `${plan.prize}: ${servedSummary(problem, plan)}`],
      ['Elapsed', `${count(plan.elapsed, 'period')}, ${duration(problem, plan.elapsed)}`],
      ['Of which', breakdown(problem, totals)],
      ...(plan.distance === undefined
        ? []
        : [['Distance', `${(plan.distance / 1000).toFixed(1)} km`]]),
      ...costRows(problem, plan),
      ...(former ? [['Moved', movesSummary(problem, former, plan)]] : []),
      ...(estimate ? [['Travel', estimate]] : []),
      ...boundRows(problem, plan),
      ['Search', cancelled ? `${effort}, then cancelled` : effort],
      ...polishing.map((report) => [STEP_NAMES[report.step], polishSummary(problem, report)]),
      ...warnings.map((warning) => ['Warning', warning]),
    ]),
  ];
}

function leftOutLines(problem: Problem, plan: SolvedPlan): string[] {
  const { lenders, runs } = new Lookup(problem);
  const driven = new Set(plan.runs.map(({ run }) => run));
  const rows = [
    ...problem.runs
      .filter(({ id, optional }) => !optional && !driven.has(id))
      .map(({ id }) => [`  Run ${label(runs, id)}`, 'compulsory', 'not driven']),
    ...plan.unserved.map(({ lender, reason, message }) => [
      `  ${label(lenders, lender)}`,
      lenders.get(lender)?.optional ? 'optional' : 'compulsory',
      `${reason}: ${message}`,
    ]),
  ];
  return rows.length === 0 ? [] : ['Left out', ...columns(rows), ''];
}

function obstacleLines({ plan, obstacles }: SolveResult): string[] {
  if (plan.status === 'unknown') return ['To see what clashes, run: bokbuss diagnose FILE', ''];
  if (obstacles.length === 0) return [];
  return ['Why there is no valid plan', ...obstacles.map(({ message }) => `  ${message}`), ''];
}

function servedSummary({ lenders }: Problem, plan: SolvedPlan): string {
  const unserved = new Set(plan.unserved.map(({ lender }) => lender));
  const [compulsory, optional] = [false, true].map((isOptional) => {
    const group = lenders.filter((lender) => (lender.optional ?? false) === isOptional);
    return `${group.filter(({ id }) => !unserved.has(id)).length} of ${group.length}`;
  });
  return `serves ${compulsory} compulsory and ${optional} optional lenders`;
}

function costRows({ currency, maxCost }: Problem, { cost }: Plan): string[][] {
  if (cost === undefined) return [];
  const budget = maxCost === undefined ? '' : `, of a budget of ${moneyText(currency, maxCost)}`;
  return [['Cost', moneyText(currency, cost) + budget]];
}

function movesSummary(problem: Problem, former: Plan, plan: Plan): string {
  const { lenders, lost } = comparePlans({ problem, plan: former }, { problem, plan });
  const moved = `${lenders.newDay} of ${count(lenders.shared, 'lender')} to a new day`;
  const dropped = lost.length > 0 ? `; ${lost.length} no longer served` : '';
  return `${moved}, and ${lenders.newTime} more to a new time${dropped}`;
}

function boundRows(
  problem: Problem,
  { bound, status, prize, elapsed, cost }: SolvedPlan,
): string[][] {
  if (!bound || status !== 'feasible') return [];
  const morePrize = bound.prize - prize;
  const [what, total, least, show] =
    cost === undefined || bound.cost === undefined
      ? ['time', elapsed, bound.elapsed, (periods: number) => duration(problem, periods)]
      : ['money', cost, bound.cost, (amount: number) => moneyText(problem.currency, amount)];
  const saving = total - least;
  const share = `${((100 * saving) / (total || 1)).toFixed(1)}%`;
  const prizeGap = morePrize > 0 ? `at most ${morePrize} more prize` : 'no more prize';
  const gap = saving > 0 ? `at most ${show(saving)} (${share})` : `no ${what}`;
  return [['Proved', `${prizeGap} can be had; with this prize, ${gap} can be saved`]];
}

function polishSummary(problem: Problem, report: PolishReport): string {
  const { models, seconds, prizeGained, elapsedSaved } = report;
  const time = duration(problem, Math.abs(elapsedSaved));
  const gains = [
    ...(prizeGained === 0 ? [] : [`gained ${prizeGained} prize`]),
    ...(elapsedSaved === 0 ? [] : [`${elapsedSaved > 0 ? 'saved' : 'added'} ${time}`]),
  ];
  return `${count(models, 'model')} in ${seconds.toFixed(1)} s: ${gains.join(', ') || 'no gain'}`;
}
