import type { Transaction } from '../../db/client.js';
import type { Solve } from '../../db/generated/client.js';
import { type Reason, reasonOf } from '../../reasons.js';
import { OPERATOR, type Actor } from '../actor.js';
import { Refusal } from '../refusal.js';
import { requireDepots, requireEveryDepot } from '../rights.js';
import { adopt, forkOf, offerOf } from './adopt.js';
import { lockWorkingPlan } from './open.js';
import { workingPlanReasons } from './reasons.js';

/**
 * Begins to merge a solve's plan into the working plan, with the rights that its starter has now.
 * Call it before the plan is stored, since storing first could deadlock with another merge. Call
 * the function that it returns afterwards: that says why, if the plan stays a proposal.
 */
export async function beginAdoption(
  transaction: Transaction,
  solve: Solve,
): Promise<(planId: string) => Promise<Reason[]>> {
  const working = await lockWorkingPlan(
    transaction,
    await starterOf(transaction, solve),
    solve.scenarioId,
  );
  return async (planId) => {
    const stays = (why: Reason): Reason => workingPlanReasons.NOT_ADOPTED({ why });
    const { status } = await transaction.plan.findUniqueOrThrow({ where: { id: planId } });
    if (status !== 'OPTIMAL' && status !== 'FEASIBLE')
      return [stays(workingPlanReasons.PROPOSAL_INVALID())];
    const atStart = working.history.find(({ version }) => version === solve.workingVersion);
    try {
      if (solve.depotKey === null) requireEveryDepot(working.rights, 'adopt');
      else requireDepots(working.rights, [solve.depotKey], 'adopt');
      const baseId = forkOf(working, solve.startPlanId) ?? atStart?.id;
      await adopt(working, await offerOf(working, planId, baseId, solve.depotKey));
      return [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return error.errors.map((one) => stays(reasonOf(one)));
    }
  };
}

async function starterOf(db: Transaction, { startedBy, startedById }: Solve): Promise<Actor> {
  if (startedById === null) return OPERATOR;
  const account = await db.account.findUnique({ where: { id: startedById } });
  return { name: startedBy, accountId: startedById, isOperator: account?.isOperator ?? false };
}
