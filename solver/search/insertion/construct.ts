import type { Draft } from '../state/draft.js';
import type { Inserter } from './inserter.js';

/** The share of the waiting lenders that goes in before their regrets are worked out again. */
const BATCH_SHARE = 0.15;

/**
 * Greedy insertion of everyone who is left out: required lenders before optional ones, repeating
 * ones before the rest, and within each kind those that would lose most by waiting.
 */
export function construct(draft: Draft, inserter: Inserter): void {
  const { tables } = draft.data;
  const kindOf = (lender: number): number =>
    (draft.assignment.needs(lender) ? 0 : 2) + (tables.repeats[lender] ? 0 : 1);

  for (let kind = 0; kind < 4; kind++) {
    let waiting = draft.assignment.unserved.toArray().filter((lender) => kindOf(lender) === kind);
    while (waiting.length > 0) {
      const queue = waiting
        .map((lender) => ({ lender, regret: regretOf(draft, inserter, lender) }))
        .sort((a, b) => b.regret - a.regret || a.lender - b.lender)
        .map(({ lender }) => lender);
      waiting = queue.splice(Math.ceil(BATCH_SHARE * queue.length));
      for (const lender of queue)
        if (kindOf(lender) === kind) inserter.insert(lender, 'everywhere');
    }
  }
}

/** What the lender would lose if its best day filled up; most where it has no other. */
function regretOf({ data }: Draft, { finder }: Inserter, lender: number): number {
  const { patterns } = data.instance.lenders[lender];
  const { estimates } = finder.shortlist;
  const hopeless = 4 * (data.instance.dayLength + 1) * patterns[0].length;
  let best = hopeless;
  let second = hopeless;
  for (let pattern = 0; pattern < patterns.length; pattern++) {
    finder.findInPattern(lender, pattern);
    if (finder.shortlist.size === 0) continue;
    second = Math.min(second, Math.max(best, estimates[0]));
    best = Math.min(best, estimates[0]);
  }
  // Among equals, a far lender should shape the days before a near one does.
  return best === hopeless ? -hopeless : second - best / 2;
}
