import { dayOfColumn, showDay, todayIn } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { textCheck } from '../checks.js';
import { refusal, refuseIfAny } from '../refusal.js';
import { requireDepots, rightsIn } from '../rights.js';
import { widened } from '../timetable/calendar.js';
import { withdrawalOf } from '../timetable/cycle.js';
import { signOffsOf } from '../timetable/hash-chain.js';
import { beginPublishing } from '../timetable/read-archive.js';
import { nextAmendment, storeAmendment, withAmendment } from './amendments.js';
import { requireNoNewClash } from './clashes.js';
import { cycleIn, requireCycle, stateOf, type ArchivedCycle } from './cycles.js';
import { publishingReasons } from './reasons.js';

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
  const found = await requireCycle(db, actor, cycleId);
  const { serviceId } = found;
  const depotKeys = signOffsOf(found).map(({ depotKey }) => depotKey);
  requireDepots(await rightsIn(db, actor, serviceId), depotKeys, 'cycleId');
  refuseIfAny([textCheck('reason', reason)]);

  await db.$transaction(async (transaction) => {
    const archive = await beginPublishing(transaction, serviceId);
    const cycle = cycleIn(archive, cycleId) as ArchivedCycle;
    const startsOn = dayOfColumn(cycle.startsOn);
    if (withdrawalOf(cycle)) {
      throw refusal('CONFLICT', 'cycleId', publishingReasons.ALREADY_WITHDRAWN(), cycle);
    }
    const date = showDay(startsOn);
    if (startsOn <= todayIn(archive.service.timeZone)) {
      throw refusal('INVALID', 'cycleId', publishingReasons.CYCLE_HAS_BEGUN({ date }));
    }
    const amendment = nextAmendment(archive, cycle, actor, { kind: 'WITHDRAW', reason });
    const dates = widened({ from: startsOn, to: Infinity });
    const blame = { code: 'CONFLICT', field: 'cycleId' } as const;
    requireNoNewClash(archive, withAmendment(archive, amendment), dates, blame);
    await storeAmendment(transaction, actor, serviceId, amendment, {
      action: 'cycleWithdraw',
      before: { state: stateOf(cycle) },
      after: { state: 'WITHDRAWN', startsOn: date },
    });
  });
  return requireCycle(db, actor, cycleId);
}
