import { sentence, Words } from '../edit/words.js';
import type { UnservedLender } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import type { Instance } from '../model/instance.js';
import { judgeAlone } from './alone.js';

/**
 * Every lender that the schedule leaves out, in the problem's order, with what is known of it
 * alone. That is worked out once for an instance, so this is cheap enough for every better plan.
 */
export function explainUnserved(
  problem: Problem,
  instance: Instance,
  schedule: readonly ({ lenders: number[] } | null)[],
): UnservedLender[] {
  const words = new Words(problem);
  const served = new Set(schedule.flatMap((day) => day?.lenders ?? []));
  const unserved = new Map<string, UnservedLender>();
  instance.lenders.forEach(({ id }, lender) => {
    if (!served.has(lender)) unserved.set(id, explainAlone(words, instance, lender));
  });
  return problem.lenders.flatMap(({ id }) => unserved.get(id) ?? []);
}

export function explainAlone(words: Words, instance: Instance, index: number): UnservedLender {
  const lender = instance.lenders[index].id;
  const verdict = judgeAlone(words, instance, index);
  if (verdict.kind === 'impossible') {
    const message = sentence(`${verdict.text} (${verdict.rule})`);
    return { lender, reason: 'IMPOSSIBLE_ALONE', message };
  }
  if (verdict.kind === 'fits') {
    return { lender, reason: 'CROWDED_OUT', message: 'It fits on a day of its own.' };
  }
  const message = 'It fits on no day of its own, but might beside other lenders.';
  return { lender, reason: 'UNKNOWN', message };
}

export function servedByPin(lender: string): UnservedLender {
  const message = 'A pinned run serves it, but this plan does not keep that pin.';
  return { lender, reason: 'UNKNOWN', message };
}
