import type { Transaction } from '../../db/client.js';
import type { Solve } from '../../db/generated/client.js';
import { OPERATOR, type Actor } from '../actor.js';
import { Refusal } from '../refusal.js';
import { requireDepots, requireEveryDepot } from '../rights.js';
import { adopt, forkOf } from './change.js';
import { openDesk } from './desk.js';

/**
 * Begins to merge a solve's plan into the working plan, with the rights that its starter has now.
 * Call it before the plan is stored, whose hold on the scenario could deadlock with another merge,
 * and what it returns afterwards. That gives the reasons if the plan stays a proposal.
 */
export async function beginAdoption(
  transaction: Transaction,
  solve: Solve,
): Promise<(planId: string) => Promise<string[]>> {
  const desk = await openDesk(transaction, await starterOf(transaction, solve), solve.scenarioId);
  return async (planId) => {
    const stays = (why: string): string => `The plan was not adopted, and stays a proposal. ${why}`;
    const { status } = await transaction.plan.findUniqueOrThrow({ where: { id: planId } });
    if (status !== 'OPTIMAL' && status !== 'FEASIBLE') return [stays('It is not valid.')];
    const atStart = desk.history.find(({ version }) => version === solve.workingVersion);
    try {
      if (solve.depotKey === null) requireEveryDepot(desk.rights, 'adopt');
      else requireDepots(desk.rights, [solve.depotKey], 'adopt');
      await adopt(desk, planId, forkOf(desk, solve.startPlanId) ?? atStart?.id, solve.depotKey);
      return [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return error.errors.map(({ message }) => stays(message));
    }
  };
}

async function starterOf(db: Transaction, { startedBy, startedById }: Solve): Promise<Actor> {
  if (startedById === null) return OPERATOR;
  const account = await db.account.findUnique({ where: { id: startedById } });
  return { name: startedBy, accountId: startedById, isOperator: account?.isOperator ?? false };
}
