import { Lookup } from '../../../solver/files/lookup.js';
import {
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
export function solveReport(problem: Problem, result: SolveResult): string[] {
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

function boundRows(problem: Problem, { bound, status, prize, elapsed }: SolvedPlan): string[][] {
  if (!bound || status !== 'feasible') return [];
  const morePrize = bound.prize - prize;
  const saving = elapsed - bound.elapsed;
  const share = `${((100 * saving) / (elapsed || 1)).toFixed(1)}%`;
  const prizeGap = morePrize > 0 ? `at most ${morePrize} more prize` : 'no more prize';
  const timeGap = saving > 0 ? `at most ${duration(problem, saving)} (${share})` : 'no time';
  return [['Proved', `${prizeGap} can be had; with this prize, ${timeGap} can be saved`]];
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
