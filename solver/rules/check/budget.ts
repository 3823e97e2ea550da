import type { Inspection } from './inspection.js';
import { ruleReasons } from './reasons.js';
import type { Violations } from './violation.js';

/** R17. */
export function* checkBudget(inspection: Inspection): Violations {
  const limit = inspection.problem.maxCost;
  if (limit === undefined) return;
  const actual = inspection.cost();
  if (actual <= limit) return;
  const reason = ruleReasons.PLAN_OVER_BUDGET({
    cost: inspection.money(actual),
    budget: inspection.money(limit),
    excess: inspection.money(actual - limit),
  });
  yield { rule: 'R17', ...reason, actual, limit };
}
