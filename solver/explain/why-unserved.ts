import { openPlan } from '../edit/days.js';
import { unknownId } from '../edit/edit-faults.js';
import { Words } from '../edit/words.js';
import { InputError } from '../files/faults.js';
import type { Plan, UnservedLender } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import type { Reason } from '../files/template.js';
import { reasonOf } from '../files/wording.js';
import { compile } from '../model/compile.js';
import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import type { Rule } from '../rules/check/violation.js';
import { judgeAlone } from './alone.js';
import { explainReasons } from './reasons.js';
import { Remedies, type Remedy } from './remedies.js';
import { because, explainAlone, inPlan, servedByPin, type WhyUnserved } from './unserved.js';

/** In days scanned and timed: for one lender that is asked about, and for all those of a solve. */
const EFFORT_ON_DEMAND = 60_000;
const EFFORT_AFTER_SOLVE = 20_000;

export interface Explanation extends WhyUnserved {
  /** What makes it `IMPOSSIBLE_ALONE`. */
  rule?: Rule;
  /** The cheapest change found within the rules, then the least rise in a vehicle's limits. */
  remedies: Remedy[];
}

/**
 * Why a plan leaves a lender out, and what would let it in. Null if the plan serves it.
 * @throws InputError if the problem has no such lender.
 */
export function whyUnserved(problem: Problem, plan: Plan, lenderId: string): Explanation | null {
  const words = new Words(problem);
  const faults = [...unknownId(words, 'lender', lenderId)];
  if (faults.length > 0) throw new InputError(faults);
  const stops = plan.runs
    .flatMap(({ run, days }) => (words.runs.has(run) ? days : []))
    .flatMap((day) => day.stops);
  if (stops.some(({ lender }) => lender === lenderId)) return null;

  const compiled = compile(problem);
  const lender = compiled.lenders.findIndex(({ id }) => id === lenderId);
  if (lender < 0) return { ...servedByPin(lenderId), remedies: [] };
  const { instance, schedule } = openPlan(compiled, plan);
  const finder = new Remedies(words, instance, schedule);
  const verdict = judgeAlone(words, compiled, lender);
  const alone = explainAlone(words, compiled, lender, servedIn(schedule));
  const lifted = finder.byRaisingLimits(lender);
  if (verdict.kind === 'impossible') {
    return { ...alone, rule: verdict.rule, remedies: isRemedy(lifted) ? [lifted] : [] };
  }
  const cheapest = finder.withinRules(lender, EFFORT_ON_DEMAND);
  const remedies = [cheapest, lifted].filter(isRemedy);
  return { ...withRemedy(alone, cheapest, lifted), remedies };
}

/** Puts a remedy into the messages of a solve's last plan, as far as effort and time allow. */
export function addRemedies(
  problem: Problem,
  instance: Instance,
  schedule: Schedule,
  unserved: UnservedLender[],
  isOutOfTime: () => boolean,
): UnservedLender[] {
  const words = new Words(problem);
  const finder = new Remedies(words, instance, schedule);
  const served = servedIn(schedule);
  const effort = EFFORT_AFTER_SOLVE / unserved.length;
  return unserved.map((alone) => {
    const lender = instance.lenders.findIndex(({ id }) => id === alone.lender);
    const isSpent = finder.effort > 2 * EFFORT_AFTER_SOLVE || isOutOfTime();
    if (lender < 0 || alone.reason === 'IMPOSSIBLE_ALONE' || isSpent) return alone;
    const cheapest = finder.withinRules(lender, effort, isOutOfTime);
    const lifted = cheapest ? undefined : finder.byRaisingLimits(lender);
    return inPlan(withRemedy(explainAlone(words, instance, lender, served), cheapest, lifted));
  });
}

const servedIn = (schedule: Schedule): Set<number> =>
  new Set(schedule.flatMap((day) => day?.lenders ?? []));

const isRemedy = (found: Reason | undefined): found is Remedy =>
  found !== undefined && 'edits' in found;

function withRemedy(alone: WhyUnserved, cheapest?: Remedy, lifted?: Reason): WhyUnserved {
  const { lender, reason, cause } = alone;
  if (cause.reason === 'WORTH_NOTHING') return alone;
  if (cheapest) return because(lender, 'CROWDED_OUT', reasonOf(cheapest));
  if (cause.reason === 'GROUP_IS_FULL') return alone;
  return because(
    lender,
    reason,
    lifted ? reasonOf(lifted) : explainReasons.NO_REMEDY({ alone: cause }),
  );
}
