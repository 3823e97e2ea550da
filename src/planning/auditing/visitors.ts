import type { Day, DateRange } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { PublishedLender } from '../../files/pattern.js';
import { groupBy, sumBy } from '../../lists.js';
import type { Warned } from '../../reasons.js';
import { firstFew } from '../../words.js';
import type { Actor } from '../actor.js';
import { deliveryReasons } from '../delivery/reasons.js';
import { applyUpdates } from '../editing/bulk-updates.js';
import { originalsOf } from '../plans/twins.js';
import { notFound, refusal } from '../refusal.js';
import { rightsIn, requireDepots, requireRight, plansFor } from '../rights.js';
import { changeScenario, scenarioTarget } from '../scenarios/change.js';
import { findScenario } from '../scenarios/find.js';
import type { WholeLender } from '../scenarios/read-rows.js';
import { documentOf } from '../scenarios/rows.js';
import { nameOf } from '../text.js';
import { visitsPlannedFor } from '../timetable/calendar.js';
import { goesAhead } from '../timetable/dated.js';
import { type Period, periodOf } from './period.js';

export interface LenderVisitors {
  /** As it was last published. */
  lender: PublishedLender;
  depotKeys: string[];
  /** One for each visit that was made and counted, by date. */
  counts: { date: Day; visitors: number }[];
  mean: number;
}

/** The lenders that have a count, the busiest first. */
export async function visitorsByLender(period: Period): Promise<LenderVisitors[]> {
  const outcomes = await period.outcomes();
  const counted = visitsPlannedFor(period.archive, period)
    .filter(goesAhead)
    .flatMap((visit) => {
      const visitors = outcomes.reportOf(visit)?.visitors;
      return typeof visitors === 'number' ? { visit, visitors } : [];
    });
  return groupBy(counted, ({ visit }) => visit.lender.key)
    .map((own) => ({
      lender: own[own.length - 1].visit.lender,
      depotKeys: [...new Set(own.map(({ visit }) => visit.day.depot.key))],
      counts: own.map(({ visit, visitors }) => ({ date: visit.date, visitors })),
      mean: sumBy(own, ({ visitors }) => visitors) / own.length,
    }))
    .sort((one, other) => other.mean - one.mean);
}

/** Sets each lender's `visitors` to its mean over some dates. A depot's planner sets those of their depots. */
export async function adoptVisitors(
  db: Database,
  actor: Actor,
  { scenarioId, ...range }: DateRange & { scenarioId: string },
): Promise<Warned<WholeLender[]>> {
  const scenario = await findScenario(db, actor, scenarioId);
  if (!scenario) throw notFound('scenarioId', 'scenario', scenarioId);
  const rights = await rightsIn(db, actor, scenario.serviceId);
  requireRight(rights, 'plan', 'scenarioId');
  const counted = await visitorsByLender(await periodOf(db, scenario.serviceId, range));
  const own = counted.filter(({ depotKeys }) => depotKeys.some((key) => plansFor(rights, key)));
  if (own.length === 0)
    requireDepots(
      rights,
      counted.flatMap(({ depotKeys }) => depotKeys),
      'scenarioId',
    );
  const means = new Map(
    own
      // A stop that anyone comes to is worth something.
      .map(({ lender, mean }) => [lender.key, Math.max(Math.round(mean), Math.sign(mean))]),
  );

  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const { lenders } = edit.scenario;
    const document = documentOf({ rows: edit.scenario });
    const originals = originalsOf({
      groups: document.groups,
      lenders: document.lenders.map(({ key, place }) => ({ id: key, place })),
    });
    const meanOf = ({ key }: WholeLender): number | undefined =>
      means.get(originals.get(key) ?? key);
    const known = lenders.filter((lender) => meanOf(lender) !== undefined);
    if (known.length === 0)
      throw refusal('INVALID', 'from', deliveryReasons.NO_VISITORS_REPORTED());
    const updates = known
      .filter((lender) => lender.visitors !== meanOf(lender))
      .map((lender) => ({
        lenderId: lender.id,
        expectedVersion: lender.version,
        visitors: meanOf(lender),
      }));
    const uncounted = lenders.filter(
      (one) => one.optional && (meanOf(one) ?? one.visitors) === null,
    );
    const names = firstFew(uncounted.map(nameOf));
    const warnings =
      uncounted.length > 0
        ? [deliveryReasons.WORTH_NOT_COUNTED({ count: uncounted.length, names })]
        : [];
    return Object.assign(await applyUpdates(edit, 'lenders', updates), { warnings });
  });
}
