import type { Calendar, CalendarWishes } from '../../../solver/index.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import { beginChange } from '../audit.js';
import { invalid, notFound, refuseIfAny, type UserError } from '../refusal.js';
import { requireDepots, rightsIn } from '../rights.js';
import { callSolver } from '../threads/solver-tasks.js';
import { revisionOf } from '../scenarios/watch.js';
import { inOrder, PARTS, type WholeRun } from '../scenarios/contents.js';
import { findScenario } from '../scenarios/find.js';

export interface CalendarRequest {
  everyWeeks?: number | null;
  vehicles: (Omit<CalendarWishes['vehicles'][number], 'vehicle'> & { vehicleId: string })[];
}

/** Its runs name their vehicles by id. The same request always gives the same calendar. */
export async function proposeCalendarFor(
  db: Transaction,
  { id: scenarioId, weeks }: Scenario,
  request: CalendarRequest,
): Promise<Calendar> {
  const known = await db.vehicle.findMany({ where: { scenarioId } });
  const vehicles = request.vehicles.map(({ vehicleId, weekdays, runs }) => {
    const vehicle = known.find(({ id }) => id === vehicleId);
    if (!vehicle) throw notFound('vehicles', 'vehicle of this scenario', vehicleId);
    return { vehicle: vehicle.key, weekdays, runs };
  });
  const wishes = { weeks, everyWeeks: request.everyWeeks ?? undefined, vehicles };
  const calendar = await callSolver('proposeCalendar', [wishes], (path) =>
    path.map((step) => (step === 'vehicle' ? 'vehicleId' : step)),
  );
  const idOf = new Map(known.map(({ key, id }) => [key, id]));
  return {
    ...calendar,
    runs: calendar.runs.map((run) => ({ ...run, vehicle: idOf.get(run.vehicle) as string })),
  };
}

/** Replaces the runs of the named vehicles. A run that the proposal has too is kept as it is. */
export function applyCalendar(
  db: Database,
  actor: Actor,
  {
    scenarioId,
    expectedCursor,
    ...request
  }: CalendarRequest & { scenarioId: string; expectedCursor: string },
): Promise<Scenario> {
  return db.$transaction(async (transaction) => {
    const read = async (): Promise<Scenario> => {
      const scenario = await findScenario(transaction, actor, scenarioId, 'plan');
      if (!scenario) throw notFound('scenarioId', 'scenario', scenarioId);
      return scenario;
    };
    const record = await beginChange(transaction, actor, (await read()).id);
    // Read again, now that nobody else can change it.
    const scenario = await read();
    const proposal = await proposeCalendarFor(transaction, scenario, request);
    const depots = await transaction.depot.findMany({
      where: {
        vehicles: { some: { id: { in: request.vehicles.map(({ vehicleId }) => vehicleId) } } },
      },
    });
    const rights = await rightsIn(transaction, actor, scenario.serviceId);
    requireDepots(
      rights,
      depots.map(({ key }) => key),
      'vehicles',
    );
    refuseIfAny(await changesTo(transaction, scenario, request, expectedCursor));
    const wanted = proposal.runs.map(
      ({ id: key, vehicle: vehicleId, week, weekday, days = 1 }) => ({
        key,
        vehicleId,
        week,
        weekday,
        days,
      }),
    );

    refuseIfAny([
      scenario.monthly &&
        wanted.some(({ days }) => days > 1) &&
        invalid('vehicles', 'must have runs of one day in a monthly cycle', request.vehicles),
    ]);

    const existing = await transaction.run.findMany({
      where: { scenarioId },
      include: PARTS.run,
      ...inOrder,
    });
    const slotOf = (run: (typeof wanted)[number]): string =>
      [run.vehicleId, run.week, run.weekday, run.days].join();
    const outgoing = existing
      .filter((run) => request.vehicles.some(({ vehicleId }) => vehicleId === run.vehicleId))
      .filter((run) => !wanted.some((other) => slotOf(other) === slotOf(run)));
    refuseIfAny(await usesOf(transaction, outgoing));
    for (const before of outgoing) {
      await transaction.run.delete({ where: { id: before.id } });
      await record({
        action: 'calendarApply',
        entityType: 'Run',
        entityId: before.id,
        entityKey: before.key,
        before,
      });
    }

    const taken = new Set(existing.filter((run) => !outgoing.includes(run)).map(({ key }) => key));
    let position = existing.at(-1)?.position ?? -1;
    for (const run of wanted.filter(
      (own) => !existing.some((other) => slotOf(other) === slotOf(own)),
    )) {
      let { key } = run;
      for (let copy = 2; taken.has(key); copy++) key = `${run.key}-${copy}`;
      taken.add(key);
      const data = { ...run, key, scenarioId, position: ++position };
      const after = await transaction.run.create({ data, include: PARTS.run });
      await record({
        action: 'calendarApply',
        entityType: 'Run',
        entityId: after.id,
        entityKey: key,
        after,
      });
    }
    return scenario;
  });
}

/** The runs of the request's vehicles that someone has changed since the cursor. */
async function changesTo(
  db: Transaction,
  scenario: Scenario,
  { vehicles }: CalendarRequest,
  cursor: string,
): Promise<UserError[]> {
  const events = await db.auditEvent.findMany({
    where: {
      scenarioId: scenario.id,
      entityType: 'Run',
      revision: { gt: revisionOf(scenario, cursor, 'expectedCursor') },
      OR: vehicles.flatMap(({ vehicleId }) => {
        const isOfVehicle = { path: ['vehicleId'], equals: vehicleId };
        return [{ before: isOfVehicle }, { after: isOfVehicle }];
      }),
    },
    distinct: 'entityId',
  });
  return events.map(({ entityKey, actorName }) => ({
    code: 'CONFLICT',
    message: `${actorName} has changed run "${entityKey}" since. Read the scenario again first.`,
    field: ['expectedCursor'],
  }));
}

/** The lenders and pins that still name runs which are to go. */
async function usesOf(db: Transaction, runs: WholeRun[]): Promise<UserError[]> {
  const where = { runId: { in: runs.map(({ id }) => id) } };
  const limits = await db.lenderRun.findMany({ where, include: { lender: true, run: true } });
  const pins = await db.pin.findMany({ where, include: { run: true } });
  return [
    ...limits.map(({ run, lender }) => [run.key, `lender "${lender.key}" is limited to it`]),
    ...pins.map(({ run, kind }) => [run?.key, `it has a ${kind} pin`]),
  ].map(([key, use]) => ({
    code: 'INVALID',
    message: `The proposal has no place for run "${key}", but ${use}. Change that first.`,
    field: ['vehicles'],
  }));
}
