import type { Inspection } from './inspection.js';
import { ruleReasons } from './reasons.js';
import type { Violations } from './violation.js';

/** R16. A partial plan may fall short of a minimum. */
export function* checkGroups(inspection: Inspection): Violations {
  for (const group of inspection.problem.groups ?? []) {
    const { id, name = id, lenders, atLeast = 0, atMost = Infinity } = group;
    const actual = lenders.filter((lender) => inspection.visitsTo(lender).length > 0).length;
    const isOver = actual > atMost;
    if (!isOver && (actual >= atLeast || inspection.partial)) continue;
    const limit = isOver ? atMost : atLeast;
    const reason = ruleReasons.WRONG_COUNT_IN_GROUP({ group: name, count: actual, isOver, limit });
    yield { rule: 'R16', ...reason, group: id, actual, limit };
  }
}
