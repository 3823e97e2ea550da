import type { Words } from '../edit/words.js';
import { simpleBound } from '../milp/bound/relaxation/simple-bound.js';
import type { Instance } from '../model/instance.js';
import { type Obstacle, provedObstacle } from './obstacle.js';
import { explainReasons } from './reasons.js';

/** R17, where even the simple bound on what is compulsory passes the budget. */
export function budgetObstacles(words: Words, instance: Instance): Obstacle[] {
  const { maxCost } = words.problem;
  if (maxCost === undefined) return [];
  const excess = simpleBound(instance, 0).cost - instance.maxCost;
  if (excess <= 0) return [];
  const reason = explainReasons.BUDGET_TOO_SMALL({
    budget: words.money(maxCost),
    least: words.money(maxCost + excess),
  });
  return [provedObstacle('OVER_BUDGET', reason, { limits: [{ kind: 'maxCost' }] })];
}
