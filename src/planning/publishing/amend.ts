import { showMinute } from '../../clock.js';
import { columnOf, showDay, type Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Amendment, Prisma } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { invalid, Refusal, refuseIfAny } from '../refusal.js';
import { requireDepots, requireRight, rightsIn } from '../rights.js';
import { validitiesOf, validityOn, type Archive } from '../timetable/archive.js';
import { runsPlannedFor } from '../timetable/calendar.js';
import { visitsOf, type Dated, type DatedRun } from '../timetable/dated.js';
import { beginPublishing } from '../timetable/read-archive.js';
import { requireDrivable, requireMoveInReach } from './amendment-rules.js';
import { nextAmendment, requireReason, storeAmendment } from './amendments.js';
import { archiveOf, requireCycle } from './cycles.js';

export interface AmendmentInput {
  cycleId: string;
  runKey: string;
  plannedDate: Day;
  /** Absent: the whole run. */
  lenderKey?: string | null;
  reason: string;
  toDate?: Day | null;
  toStart?: number | null;
}

type Kind = keyof typeof ACTIONS;

const ACTIONS = { CANCEL: 'datedRunCancel', MOVE: 'datedRunMove', REINSTATE: 'datedRunReinstate' };

/** Cancels, moves or reinstates a dated run or one of its visits, and returns the run. */
export async function amend(
  db: Database,
  actor: Actor,
  kind: Kind,
  input: AmendmentInput,
): Promise<DatedRun> {
  const { serviceId } = await requireCycle(db, actor, input.cycleId);
  const rights = await rightsIn(db, actor, serviceId);
  requireRight(rights, 'plan', 'cycleId');
  requireReason(input.reason);

  await db.$transaction(async (transaction) => {
    const archive = await beginPublishing(transaction, serviceId);
    const { run, target } = locate(archive, input);
    requireDepots(rights, [run.day.depot.key], 'runKey');
    if (kind === 'MOVE') requireMoveInReach(archive, input);

    const { cycle } = run.validity;
    const amendment = nextAmendment(cycle, actor, {
      kind,
      runKey: input.runKey,
      date: columnOf(input.plannedDate),
      lenderKey: input.lenderKey ?? null,
      reason: input.reason,
      ...(kind === 'MOVE' && destinationOf(run, target, input)),
    });
    const amended = withAmendment(archive, amendment);
    const result = locate(amended, input);
    const [before, after] = [target, result.target].map(summaryOf);
    if (JSON.stringify(before) === JSON.stringify(after)) throw noChange(run, target);
    if (kind !== 'CANCEL') requireDrivable(amended, result.run, amendment);
    await storeAmendment(transaction, actor, cycle, amendment, {
      action: ACTIONS[kind],
      before,
      after,
    });
  });
  const archive = await archiveOf(db, serviceId);
  return locate(archive, input).run;
}

function locate(
  archive: Archive,
  { cycleId, runKey, plannedDate, lenderKey }: AmendmentInput,
): { run: DatedRun; target: Dated } {
  const date = showDay(plannedDate);
  if (validityOn(archive, plannedDate)?.cycle.id !== cycleId) {
    const message = `That cycle is not the one in force on ${date}.`;
    throw new Refusal([{ code: 'CONFLICT', message, field: ['cycleId'] }]);
  }
  const runs = runsPlannedFor(archive, { from: plannedDate, to: plannedDate });
  const run = runs.find(({ day }) => day.run.key === runKey);
  if (!run) {
    const keys = runs.map(({ day }) => day.run.key).join(', ') || 'there is none';
    throw new Refusal([invalid('runKey', `must be a run planned for ${date}: ${keys}`, runKey)]);
  }
  if (typeof lenderKey !== 'string') return { run, target: run };
  const target = visitsOf(run).find(({ lender }) => lender.key === lenderKey);
  refuseIfAny([
    !target && invalid('lenderKey', `must be visited by that run on ${date}`, lenderKey),
  ]);
  return { run, target: target as Dated };
}

/** What is not given stays as it now is. A visit on its run's date goes on following the run. */
function destinationOf(
  run: DatedRun,
  target: Dated,
  { toDate, toStart }: AmendmentInput,
): Pick<Amendment, 'movedToDate' | 'movedToMinute'> {
  const date = toDate ?? target.date;
  const followsRun = target !== run && date === run.date;
  return {
    movedToDate: followsRun ? null : columnOf(date),
    movedToMinute: toStart ?? target.start,
  };
}

function withAmendment(archive: Archive, amendment: Amendment): Archive {
  const cycles = archive.cycles.map((cycle) =>
    cycle.id === amendment.cycleId
      ? { ...cycle, amendments: [...cycle.amendments, amendment] }
      : cycle,
  );
  return { ...archive, cycles, validities: validitiesOf(cycles) };
}

const summaryOf = ({ plannedDate, date, start, status }: Dated): Prisma.InputJsonObject => ({
  plannedDate: showDay(plannedDate),
  date: showDay(date),
  start: showMinute(start),
  status,
});

function noChange(run: DatedRun, target: Dated): Refusal {
  const state = `${target.status.toLowerCase()}, for ${showDay(target.date)} at ${showMinute(target.start)}`;
  const followsRun = target !== run && run.status !== 'PLANNED' && run.status === target.status;
  const message =
    `That would change nothing: the ${target === run ? 'run' : 'visit'} is ${state}` +
    (followsRun ? ', with its run.' : '.');
  return new Refusal([{ code: 'CONFLICT', message, field: ['plannedDate'] }], run);
}
