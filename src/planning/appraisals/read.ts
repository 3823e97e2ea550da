import type { Plan } from '../../../solver/index.js';
import { isId, type Database } from '../../db/client.js';
import type { Appraisal, Solve } from '../../db/generated/client.js';
import type { AppraisedOption, Outcome, Reference, Terms } from '../../files/exports/appraisal.js';
import { servicesWhere, type Actor } from '../actor.js';
import { thaw } from '../plans/frozen-problems.js';
import { findPlans } from '../plans/read.js';
import { archiveOf } from '../publishing/cycles.js';
import { hasEnded } from '../solves/queue.js';
import { nameOf } from '../text.js';
import { outcomeOf, type Audience } from './outcome.js';

export interface Option extends AppraisedOption {
  solve: Solve;
  /** In a trade of saving against moves: another option is at least as good on every count. */
  isDominated: boolean;
}

export async function findAppraisal(
  db: Database,
  actor: Actor,
  id: string,
): Promise<Appraisal | null> {
  if (!isId(id)) return null;
  return db.appraisal.findFirst({
    where: { id, scenario: { service: servicesWhere(actor, 'read') } },
  });
}

/** For a scenario that the actor has been given. The newest first. */
export const listAppraisals = (db: Database, scenarioId: string): Promise<Appraisal[]> =>
  db.appraisal.findMany({ where: { scenarioId }, orderBy: { id: 'desc' } });

export const referenceOf = ({ reference }: Appraisal): Reference =>
  reference as unknown as Reference;

const termsOf = ({ option }: Solve): Terms & { position: number } =>
  option as unknown as Terms & { position: number };

/** For an appraisal that the actor has been given. In the order in which they were asked for. */
export async function readOptions(
  db: Database,
  actor: Actor,
  appraisal: Appraisal,
): Promise<Option[]> {
  const solves = await db.solve.findMany({ where: { appraisalId: appraisal.id } });
  solves.sort((a, b) => termsOf(a).position - termsOf(b).position);
  const ended = solves.filter(hasEnded).flatMap(({ planId }) => planId ?? []);
  const plans = (await findPlans(db, actor, ended)).filter(
    ({ status }) => status === 'OPTIMAL' || status === 'FEASIBLE',
  );
  const problems = await thaw(
    db,
    plans.map(({ problemDigest }) => problemDigest),
  );
  const audience = await audienceOf(db, appraisal.scenarioId);
  const options = solves.map((solve) => {
    const at = plans.findIndex(({ id }) => id === solve.planId);
    const terms = termsOf(solve);
    const keepTo = solve.keepDocument as unknown as Plan;
    const outcome =
      at < 0
        ? null
        : outcomeOf(
            { problem: problems[at], plan: plans[at].document, keepTo, terms },
            referenceOf(appraisal),
            audience,
          );
    return { solve, terms, hasEnded: hasEnded(solve), outcome, prize: plans[at]?.prize };
  });
  const isDominated = dominated(
    options.map(({ outcome, prize }) => outcome && demeritsOf(outcome, prize)),
  );
  return options.map((option, index) => ({
    ...option,
    isDominated: appraisal.kind === 'MOVES' && isDominated[index],
  }));
}

const demeritsOf = (outcome: Outcome, prize: number): number[] => [
  -prize,
  outcome.runningCost ?? outcome.elapsedMinutes,
  outcome.lendersOnNewDay,
];

/** Of two that are equal on every count, the later is. */
export function dominated(points: (number[] | null)[]): boolean[] {
  const isNoWorse = (one: number[], other: number[]): boolean =>
    one.every((count, at) => count <= other[at]);
  return points.map(
    (point, index) =>
      point !== null &&
      points.some(
        (other, at) =>
          other !== null && isNoWorse(other, point) && (at < index || !isNoWorse(point, other)),
      ),
  );
}

/** Who is public is read now, since a lender that is made private must be gone from every paper at once. */
async function audienceOf(db: Database, scenarioId: string): Promise<Audience> {
  const { serviceId } = await db.scenario.findUniqueOrThrow({ where: { id: scenarioId } });
  const { hidden, service } = await archiveOf(db, serviceId);
  const lenders = await db.lender.findMany({
    where: { scenarioId, isPublic: true },
    select: { key: true, name: true },
  });
  const shown = lenders.filter(({ key }) => !hidden.has(key));
  return {
    locale: service.locale,
    publicNames: new Map(shown.map((lender) => [lender.key, nameOf(lender)])),
  };
}
