import type { Calendar, CalendarWishes } from '../../../solver/index.js';
import type { Database, Transaction } from '../../db/client.js';
import type { Scenario } from '../../db/generated/client.js';
import { changeOf } from '../../files/document/change.js';
import type { Entries } from '../../files/document/document.js';
import { blankEntry } from '../../files/document/entities.js';
import { validate } from '../../files/document/validate.js';
import type { Actor } from '../actor.js';
import { notFound, refuseIfAny, type UserError } from '../refusal.js';
import { requireDepots } from '../rights.js';
import { changeScenario, scenarioTarget } from '../scenarios/change.js';
import { revisionOf } from '../scenarios/watch.js';
import { callSolver } from '../threads/solver-tasks.js';
import { applyChange, eventOf, readDocument } from './apply.js';
import { errorOf, useOf } from './input.js';
import { editingReasons } from './reasons.js';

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
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const { transaction, scenario, rights } = edit;
    const proposal = await proposeCalendarFor(transaction, scenario, request);
    const before = await readDocument(edit);
    const keyOf = (id: string): string =>
      scenario.vehicles.find((row) => row.id === id)?.key as string;
    const vehicles = request.vehicles.map(({ vehicleId }) => keyOf(vehicleId));
    const depots = before.vehicles
      .filter(({ key }) => vehicles.includes(key))
      .map(({ depot }) => depot);
    requireDepots(rights, depots, 'vehicles');
    refuseIfAny(await changesTo(transaction, scenario, request, expectedCursor));

    const wanted = proposal.runs.map(({ id: key, vehicle, week, weekday, days = 1 }) => ({
      ...(blankEntry('runs') as unknown as Run),
      ...{ key, vehicle: keyOf(vehicle), week, weekday, days },
    }));
    const change = changeOf(before, { ...before, runs: merged(before.runs, vehicles, wanted) });
    const { faults, uses } = validate(change, true);
    refuseIfAny([
      ...faults.slice(0, 1).map((fault) => ({ ...errorOf(fault), field: ['vehicles'] })),
      ...uses.map((use): UserError => {
        const reason = editingReasons.PROPOSAL_LACKS_RUN({
          runKey: use.removed.key,
          ...useOf(before, use),
        });
        return { code: 'INVALID', field: ['vehicles'], ...reason };
      }),
    ]);
    const { written } = await applyChange(edit, change, { field: 'vehicles' });
    await edit.record(...written.map((run) => eventOf(run, 'calendarApply')));
    return scenario;
  });
}

type Run = Entries['runs'];

const slotOf = ({ vehicle, week, weekday, days }: Run): string =>
  JSON.stringify([vehicle, week, weekday, days]);

/** A new run takes no key that another has or had, so that nothing which names one is misled. */
function merged(existing: Run[], vehicles: string[], wanted: Run[]): Run[] {
  const [had, wants] = [existing, wanted].map((runs) => new Set(runs.map(slotOf)));
  const taken = new Set(existing.map(({ key }) => key));
  const added = wanted
    .filter((run) => !had.has(slotOf(run)))
    .map((run) => {
      let { key } = run;
      for (let copy = 2; taken.has(key); copy++) key = `${run.key}-${copy}`;
      taken.add(key);
      return { ...run, key };
    });
  return [
    ...existing.filter((run) => !vehicles.includes(run.vehicle) || wants.has(slotOf(run))),
    ...added,
  ];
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
    ...editingReasons.RUN_CHANGED_SINCE({ actorName, runKey: entityKey as string }),
    field: ['expectedCursor'],
  }));
}
