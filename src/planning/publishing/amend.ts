import { showMinute } from '../../clock.js';
import { columnOf, showDay, type Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Amendment, Prisma } from '../../db/generated/client.js';
import type { Warned } from '../../reasons.js';
import type { Actor } from '../actor.js';
import { optionalTextCheck, textCheck } from '../checks.js';
import { invalid, refusal, Refusal, refuseIfAny } from '../refusal.js';
import { requireDepots, requireRight, rightsIn, type Rights } from '../rights.js';
import { validityOn, type Archive } from '../timetable/archive.js';
import { runsPlannedFor } from '../timetable/calendar.js';
import { visitsOf, type Dated, type DatedRun } from '../timetable/dated.js';
import { beginPublishing } from '../timetable/read-archive.js';
import {
  requireChange,
  requireDrivable,
  requireMoveInReach,
  type Located,
} from './amendment-rules.js';
import {
  nextAmendment,
  storeAmendment,
  withAmendment,
  type AmendmentDetails,
} from './amendments.js';
import { archiveOf, requireCycle } from './cycles.js';
import { fleetOf, type FleetVehicle } from './fleet.js';
import { moveWarnings } from './move-warnings.js';
import { publishingReasons } from './reasons.js';

export interface AmendmentInput {
  cycleId: string;
  runKey: string;
  plannedDate: Day;
  /** Absent: the whole run. */
  lenderKey?: string | null;
  reason: string;
  notice?: string | null;
  toDate?: Day | null;
  toStart?: number | null;
  /** Who takes the run over. */
  vehicleKey?: string;
  /** The minute from which the rest of the day is cancelled. */
  from?: number;
  /** Stores nothing. */
  dryRun?: boolean | null;
}

const ACTIONS = {
  CANCEL: 'datedRunCancel',
  CANCEL_REST: 'datedRunCancelRest',
  MOVE: 'datedRunMove',
  HAND_OVER: 'datedRunHandOver',
  REINSTATE: 'datedRunReinstate',
};

type Request = AmendmentInput & { kind: keyof typeof ACTIONS; vehicle?: FleetVehicle };

interface Outcome {
  amendment: Amendment;
  before: Located;
  after: Located;
}

/** Amends a dated run or one of its visits, and returns the run. */
export async function amend(
  db: Database,
  actor: Actor,
  kind: Request['kind'],
  input: AmendmentInput,
): Promise<Warned<DatedRun>> {
  const cycle = await requireCycle(db, actor, input.cycleId);
  const { serviceId } = cycle;
  const rights = await rightsIn(db, actor, serviceId);
  requireRight(rights, 'plan', 'cycleId');
  refuseIfAny([
    textCheck('reason', input.reason),
    optionalTextCheck('notice', input.notice ?? null),
  ]);
  const fleet = kind === 'HAND_OVER' ? await fleetOf(db, cycle) : undefined;
  const request = { ...input, kind, vehicle: fleet && requireVehicle(fleet, input.vehicleKey) };

  const { amendment, before, after } = input.dryRun
    ? outcomeOf(await archiveOf(db, serviceId), actor, rights, request)
    : await db.$transaction(async (transaction) => {
        const archive = await beginPublishing(transaction, serviceId);
        const outcome = outcomeOf(archive, actor, rights, request);
        await storeAmendment(transaction, actor, serviceId, outcome.amendment, {
          action: ACTIONS[kind],
          before: summaryOf(outcome.before.target),
          after: summaryOf(outcome.after.target, input.from),
        });
        return outcome;
      });
  const isCancellation = amendment.kind === 'CANCEL' || amendment.kind === 'CANCEL_REST';
  return { ...after.run, warnings: isCancellation ? [] : await moveWarnings(db, before, after) };
}

function requireVehicle(fleet: FleetVehicle[], key: string | undefined): FleetVehicle {
  const vehicle = fleet.find((one) => one.key === key);
  if (vehicle) return vehicle;
  const vehicleKeys = fleet.map((one) => one.key);
  const rule = publishingReasons.NOT_A_VEHICLE_OF_SERVICE({ vehicleKeys });
  throw new Refusal([invalid('vehicleKey', rule, key)]);
}

function outcomeOf(archive: Archive, actor: Actor, rights: Rights, request: Request): Outcome {
  const { kind, runKey, plannedDate, lenderKey = null, reason, notice = null, vehicle } = request;
  const before = locate(archive, request);
  requireDepots(rights, [before.run.day.depot.key], 'runKey');
  if (vehicle) requireDepots(rights, [vehicle.depotKey], 'vehicleKey');
  if (kind === 'MOVE') requireMoveInReach(archive, request);

  const amendment = nextAmendment(archive, before.run.validity.cycle, actor, {
    ...{ kind, runKey, date: columnOf(plannedDate), lenderKey, reason, notice },
    ...detailsOf(before, request),
  });
  const after = locate(withAmendment(archive, amendment), request);
  if (kind !== 'CANCEL' && kind !== 'CANCEL_REST') requireDrivable(before, after, amendment);
  requireChange(before, after, amendment);
  return { amendment, before, after };
}

function locate(archive: Archive, { cycleId, runKey, plannedDate, lenderKey }: Request): Located {
  const date = showDay(plannedDate);
  if (validityOn(archive, plannedDate)?.cycle.id !== cycleId) {
    throw refusal('CONFLICT', 'cycleId', publishingReasons.CYCLE_NOT_IN_FORCE({ date }));
  }
  const runs = runsPlannedFor(archive, { from: plannedDate, to: plannedDate });
  const run = runs.find(({ day }) => day.run.key === runKey);
  if (!run) {
    const runKeys = runs.map(({ day }) => day.run.key);
    const rule = publishingReasons.NOT_A_RUN_OF_DATE({ date, runKeys });
    throw new Refusal([invalid('runKey', rule, runKey)]);
  }
  if (typeof lenderKey !== 'string') return { archive, run, target: run };
  const target = visitsOf(run).find(({ lender }) => lender.key === lenderKey);
  if (target) return { archive, run, target };
  throw new Refusal([
    invalid('lenderKey', publishingReasons.NOT_VISITED_BY_RUN({ date }), lenderKey),
  ]);
}

function detailsOf({ run, target }: Located, request: Request): AmendmentDetails {
  const { kind, vehicle, toDate, toStart } = request;
  if (vehicle) return { vehicleKey: vehicle.key, vehicleName: vehicle.name };
  if (kind === 'CANCEL_REST') return { fromMinute: request.from };
  if (kind !== 'MOVE') return {};
  // What is not given stays as it now is. A visit on its run's date goes on following the run.
  const date = toDate ?? target.date;
  const followsRun = target !== run && date === run.date;
  return {
    movedToDate: followsRun ? null : columnOf(date),
    movedToMinute: toStart ?? target.start,
  };
}

const summaryOf = (dated: Dated, cancelledFrom?: number): Prisma.InputJsonObject => ({
  plannedDate: showDay(dated.plannedDate),
  date: showDay(dated.date),
  start: showMinute(dated.start),
  status: dated.status,
  ...(dated.vehicle.key !== dated.day.vehicle.key && { vehicle: dated.vehicle.name }),
  ...(cancelledFrom !== undefined && { cancelledFrom: showMinute(cancelledFrom) }),
});
