import type { Fault } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { faultReasons } from '../files/reasons.js';
import { type Draft, itemsOf } from '../files/shape.js';

/** Pairs and groups of lenders that contradict themselves. */
export function* groupFaults({ alternating, apart, groups }: Draft<Problem>): Generator<Fault> {
  const pairs = [
    ...itemsOf(alternating).map(([index, pair]) => ({ path: ['alternating', index], pair })),
    ...itemsOf(apart).map(([index, { lenders }]) => ({
      path: ['apart', index, 'lenders'],
      pair: lenders,
    })),
  ];
  for (const { path, pair } of pairs) {
    if (pair?.[0] !== undefined && pair[0] === pair[1])
      yield { path, ...faultReasons.PAIRED_WITH_ITSELF(), value: pair };
  }
  for (const [index, { id, lenders, atLeast = 0, atMost = Infinity }] of itemsOf(groups)) {
    const members = new Set<string>();
    for (const [at, lender] of itemsOf(lenders)) {
      const path = ['groups', index, 'lenders', at];
      if (members.has(lender)) yield { path, ...faultReasons.TWICE_IN_GROUP(), value: lender };
      members.add(lender);
    }
    const path = ['groups', index, 'atLeast'];
    if (lenders && atLeast > lenders.length) {
      const reason = faultReasons.MINIMUM_ABOVE_GROUP_SIZE({ group: id, size: lenders.length });
      yield { path, ...reason, value: atLeast };
    } else if (atLeast > atMost) {
      const reason = faultReasons.MINIMUM_ABOVE_GROUP_MAXIMUM({ group: id, most: atMost });
      yield { path, ...reason, value: atLeast };
    }
  }
}
