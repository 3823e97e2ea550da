import { Words } from '../edit/words.js';
import type { UnservedLender } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import type { Reason } from '../files/template.js';
import type { Instance } from '../model/instance.js';
import { judgeAlone } from './alone.js';
import { fullGroupOf } from './groups.js';
import { explainReasons } from './reasons.js';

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
    if (!served.has(lender))
      unserved.set(id, inPlan(explainAlone(words, instance, lender, served)));
  });
  return problem.lenders.flatMap(({ id }) => unserved.get(id) ?? []);
}

/** With the code and values of its message, which a plan file does not hold. */
export type WhyUnserved = UnservedLender & { cause: Reason };

export const inPlan = ({ lender, reason, message }: WhyUnserved): UnservedLender => ({
  lender,
  reason,
  message,
});

export const because = (
  lender: string,
  reason: UnservedLender['reason'],
  cause: Reason,
): WhyUnserved => ({ lender, reason, message: cause.message, cause });

export function explainAlone(
  words: Words,
  instance: Instance,
  index: number,
  served: ReadonlySet<number>,
): WhyUnserved {
  const { id, required, prize, groups } = instance.lenders[index];
  const verdict = judgeAlone(words, instance, index);
  if (verdict.kind === 'impossible') {
    return because(
      id,
      'IMPOSSIBLE_ALONE',
      explainReasons.IMPOSSIBLE_EVEN_ALONE({ why: verdict.text, rule: verdict.rule }),
    );
  }
  const full = fullGroupOf(words, instance, served, index);
  if (full) return because(id, verdict.kind === 'fits' ? 'CROWDED_OUT' : 'UNKNOWN', full);
  const isLacked = groups.some((group) => {
    const { lenders, atLeast } = instance.groups[group];
    return lenders.filter((other) => served.has(other)).length < atLeast;
  });
  if (!required && !isLacked && prize === 0)
    return because(id, 'UNKNOWN', explainReasons.WORTH_NOTHING());
  if (verdict.kind === 'fits') return because(id, 'CROWDED_OUT', explainReasons.FITS_ALONE());
  return because(id, 'UNKNOWN', explainReasons.FITS_NOT_ALONE());
}

export const servedByPin = (lender: string): WhyUnserved =>
  because(lender, 'UNKNOWN', explainReasons.SERVED_BY_BROKEN_PIN());
