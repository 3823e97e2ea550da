import { dayOfColumn, showDay, todayIn } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { Refusal } from '../refusal.js';
import { requireDepots, rightsIn } from '../rights.js';
import { withdrawalOf } from '../timetable/archive.js';
import { beginPublishing } from '../timetable/read-archive.js';
import { nextAmendment, requireReason, storeAmendment } from './amendments.js';
import { cycleIn, requireCycle, stateOf, type ArchivedCycle } from './cycles.js';

export interface Withdrawal {
  cycleId: string;
  reason: string;
}

/** The timetable becomes what it would have been without the cycle. The record of it stays. */
export async function withdrawCycle(
  db: Database,
  actor: Actor,
  { cycleId, reason }: Withdrawal,
): Promise<ArchivedCycle> {
  const { serviceId, pattern } = await requireCycle(db, actor, cycleId);
  const depotKeys = pattern.depots.map(({ key }) => key);
  requireDepots(await rightsIn(db, actor, serviceId), depotKeys, 'cycleId');
  requireReason(reason);

  await db.$transaction(async (transaction) => {
    const archive = await beginPublishing(transaction, serviceId);
    const cycle = cycleIn(archive, cycleId) as ArchivedCycle;
    const startsOn = dayOfColumn(cycle.startsOn);
    if (withdrawalOf(cycle)) {
      const message = 'The cycle is already withdrawn.';
      throw new Refusal([{ code: 'CONFLICT', message, field: ['cycleId'] }], cycle);
    }
    if (startsOn <= todayIn(archive.service.timeZone)) {
      const message = `The cycle began on ${showDay(startsOn)}. Amend it, or publish another.`;
      throw new Refusal([{ code: 'INVALID', message, field: ['cycleId'] }]);
    }
    const amendment = nextAmendment(cycle, actor, { kind: 'WITHDRAW', reason });
    await storeAmendment(transaction, actor, cycle, amendment, {
      action: 'cycleWithdraw',
      before: { state: stateOf(cycle) },
      after: { state: 'WITHDRAWN' },
    });
  });
  return requireCycle(db, actor, cycleId);
}
