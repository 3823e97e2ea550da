import type { Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';

const select = {
  id: true,
  scenarioId: true,
  parentId: true,
  sourceId: true,
  version: true,
  createdBy: true,
  createdAt: true,
  solve: { select: { startPlanId: true, depotKey: true, finishedAt: true } },
} as const;

/** A plan's place among the others, without its visits. */
export type PlanLink = Prisma.PlanGetPayload<{ select: typeof select }> & { scenarioId: string };

export async function readLinks(db: Transaction, scenarioIds: string[]): Promise<PlanLink[]> {
  return (await db.plan.findMany({
    where: { scenarioId: { in: scenarioIds } },
    select,
  })) as PlanLink[];
}

/** A plan, then the one that it was edited or solved from, and so on. */
export function lineOf(links: PlanLink[], id: string | null): PlanLink[] {
  const byId = new Map<string | null | undefined, PlanLink>(links.map((link) => [link.id, link]));
  const line: PlanLink[] = [];
  for (let link = byId.get(id); link; link = byId.get(link.parentId ?? link.solve?.startPlanId)) {
    line.push(link);
  }
  return line;
}
