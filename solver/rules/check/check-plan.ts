import type { Plan, PlanRun } from '../../files/plan.js';
import type { Problem } from '../../files/problem.js';
import { checkApart } from './apart.js';
import { checkBudget } from './budget.js';
import { checkGroups } from './groups.js';
import { Inspection } from './inspection.js';
import { checkAlternation, checkVisits } from './lenders.js';
import { checkPins } from './pins.js';
import { ruleReasons } from './reasons.js';
import { checkAverageDays, checkRun, checkRunList, checkStays } from './runs.js';
import type { Violation, Violations } from './violation.js';
import { checkWeeks } from './week.js';

export interface CheckOptions {
  /** Lets the plan leave out compulsory and pinned lenders and runs, and miss a group's minimum. */
  partial?: boolean;
}

/** Every rule that the plan breaks: none if it is valid. The problem must be a sound one. */
export function checkPlan(problem: Problem, plan: Plan, options: CheckOptions = {}): Violation[] {
  const inspection = new Inspection(problem, plan.runs, options.partial ?? false);
  return [
    ...checkRunList(inspection),
    ...checkEachRun(inspection),
    ...checkAverageDays(inspection),
    ...checkStays(inspection),
    ...checkVisits(inspection),
    ...checkAlternation(inspection),
    ...checkWeeks(inspection),
    ...checkApart(inspection),
    ...checkGroups(inspection),
    ...checkBudget(inspection),
    ...checkPins(inspection),
    ...checkTotals(inspection, plan),
  ];
}

/** The rules that a run breaks whatever the other runs do. */
export function checkRunAlone(problem: Problem, run: PlanRun): Violation[] {
  const inspection = new Inspection(problem, [run], true);
  // A run lies within one week, so a second visit (R8) is always one too many.
  const repeats = [...checkVisits(inspection)].filter(({ rule }) => rule === 'R8');
  return [...checkEachRun(inspection), ...repeats];
}

/** The limits that some runs pass together, and that no further run can mend. */
export function checkSharedLimits(problem: Problem, runs: PlanRun[]): Violation[] {
  if (runs.length === 0) return [];
  const inspection = new Inspection(problem, runs, true);
  return [checkWeeks, checkApart, checkGroups, checkBudget].flatMap((check) => [
    ...check(inspection),
  ]);
}

function* checkEachRun(inspection: Inspection): Violations {
  for (const driven of inspection.driven.values()) yield* checkRun(inspection, driven);
}

/** R12. */
function* checkTotals(inspection: Inspection, plan: Plan): Violations {
  const prize = inspection.problem.lenders
    .filter(({ id, optional }) => optional && inspection.visitsTo(id).length > 0)
    .reduce((sum, lender) => sum + (lender.prize ?? 1), 0);
  if (plan.prize !== prize) {
    const reason = ruleReasons.WRONG_PRIZE({ stated: plan.prize, prize });
    yield { rule: 'R12', ...reason, actual: plan.prize, limit: prize };
  }

  const elapsed = [...inspection.driven.values()]
    .flatMap(({ days }) => days)
    .reduce((sum, { start, end }) => sum + end - start, 0);
  if (plan.elapsed !== elapsed) {
    const reason = ruleReasons.WRONG_ELAPSED({
      stated: plan.elapsed,
      statedLength: inspection.minutes(plan.elapsed),
      elapsed,
      length: inspection.minutes(elapsed),
    });
    yield { rule: 'R12', ...reason, actual: plan.elapsed, limit: elapsed };
  }

  const cost = plan.cost === undefined ? undefined : inspection.cost();
  if (plan.cost !== cost) {
    const reason = ruleReasons.WRONG_COST({ stated: plan.cost, cost });
    yield { rule: 'R12', ...reason, actual: plan.cost, limit: cost };
  }

  const distance = plan.distance === undefined ? undefined : inspection.distanceOf(plan.runs);
  if (distance !== undefined && plan.distance !== distance) {
    const reason = ruleReasons.WRONG_DISTANCE({ stated: plan.distance, distance });
    yield { rule: 'R12', ...reason, actual: plan.distance, limit: distance };
  }
}
