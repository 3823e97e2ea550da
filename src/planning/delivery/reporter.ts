// Who may report on which visits.
import { isId, type Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import { type Actor, servicesWhere } from '../actor.js';
import { forbidden, notFound, refuseIfAny, invalid } from '../refusal.js';
import { type Rights, plansFor, requireDepots, rightsIn, requireRight } from '../rights.js';
import type { Dated } from '../timetable/dated.js';
import { deliveryReasons } from './reasons.js';

export const drives = ({ vehicleKeys }: Rights, vehicleKey: string): boolean =>
  vehicleKeys?.includes(vehicleKey) ?? false;

/** A driver of its vehicle, after any hand-over, or a planner for its depot. */
export const mayReport = (rights: Rights, { vehicle, day }: Dated): boolean =>
  drives(rights, vehicle.key) || plansFor(rights, day.depot.key);

export function requireMayReport(rights: Rights, dated: Dated, field: string): void {
  if (mayReport(rights, dated)) return;
  const { vehicleKeys } = rights;
  if (vehicleKeys) throw forbidden(field, deliveryReasons.NOT_YOUR_VEHICLE({ vehicleKeys }));
  requireDepots(rights, [dated.day.depot.key], field);
}

/** A driver may read nothing of a service, and an auditor may not report, but both know of it. */
export const knownTo = (actor: Actor): Prisma.ServiceWhereInput => ({
  OR: [servicesWhere(actor, 'read'), servicesWhere(actor, 'report')],
});

export async function requireReporter(
  db: Transaction,
  actor: Actor,
  id: string,
  field = 'serviceId',
): Promise<Rights> {
  const isKnown = isId(id) && (await db.service.count({ where: { id, ...knownTo(actor) } })) > 0;
  if (!isKnown) throw notFound(field, 'service', id);
  const rights = await rightsIn(db, actor, id);
  requireRight(rights, 'report', field);
  return rights;
}

/** A sender's clock may be this far ahead. */
const CLOCK_TOLERANCE_MS = 5 * 60_000;

/** Never later than now, since no correction could then count until that time. */
export function timeOfReport(reportedAt: Date | null | undefined, now: Date): Date {
  if (!reportedAt) return now;
  const ahead = reportedAt.getTime() - now.getTime();
  refuseIfAny([
    ahead > CLOCK_TOLERANCE_MS &&
      invalid('reportedAt', deliveryReasons.REPORTED_IN_FUTURE(), reportedAt),
  ]);
  return ahead > 0 ? now : reportedAt;
}
