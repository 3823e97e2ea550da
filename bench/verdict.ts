import { checkPlan, type Plan } from '../solver/index.js';
import type { Case, Score } from './cases.js';
import type { Measurement } from './measurement.js';

export interface Trial extends Measurement {
  seed: number;
}

/** A case with each contender's trials, by the contender's name. */
export interface Outcome extends Case {
  trials: Map<string, Trial[]>;
}

/** What the plan says of itself. `failuresOf` holds it to that. */
export function isValid({ status }: Plan): boolean {
  return status === 'feasible' || status === 'optimal';
}

/** Plans that break a rule, and proofs that a known plan refutes. */
export function failuresOf({ name, problem, best, trials }: Outcome): string[] {
  const checked = [...trials].flatMap(([contender, own]) =>
    own.map(({ plan, seed }) => ({
      plan,
      title: `${name}, ${contender}, seed ${seed}`,
      violations: checkPlan(problem, plan, { partial: !isValid(plan) }),
    })),
  );
  const found = checked.filter(({ plan, violations }) => isValid(plan) && violations.length === 0);
  const known: Score[] = [...(best ? [best] : []), ...found.map(({ plan }) => plan)];

  return checked.flatMap(({ plan, title, violations }) => {
    const failures = violations.map(({ rule, message }) => `${rule}: ${message}`);
    const witness = known.find((score) => refutes(score, plan));
    if (witness) {
      const claim = `${plan.status}, with bound ${JSON.stringify(plan.bound ?? null)}`;
      const score = `prize ${witness.prize}, elapsed ${witness.elapsed ?? 'unknown'}`;
      failures.push(`it claims ${claim}, but a plan is known with ${score}.`);
    }
    return failures.map((failure) => `${title}: ${failure}`);
  });
}

function refutes({ prize, elapsed = Infinity, cost = Infinity }: Score, plan: Plan): boolean {
  if (plan.status === 'infeasible') return true;
  // The cheapest plan need not be the quickest.
  const optimum = plan.cost === undefined ? plan : { ...plan, elapsed: 0 };
  return [plan.bound, plan.status === 'optimal' ? optimum : undefined].some(
    (bound) =>
      bound &&
      (prize > bound.prize ||
        (prize >= plan.prize && (elapsed < bound.elapsed || cost < (bound.cost ?? 0)))),
  );
}
