// Which depots a scenario's rows belong to, by key: that is how members' rights name them.
import type { Transaction } from '../../db/client.js';
import { requireAnyDepot, requireDepots, type Rights } from '../rights.js';
import type { ScenarioRows, WholeLender, WholePin } from './contents.js';

type Fleet = Pick<ScenarioRows, 'depots' | 'vehicles' | 'runs'>;

export interface LenderLimits {
  depotIds: string[] | null;
  runIds: string[] | null;
}

/** The row has passed a foreign key or a `referenceCheck`. */
export const rowOf = <Row extends { id: string }>(rows: Row[], id: string): Row =>
  rows.find((row) => row.id === id) as Row;

export const depotOfVehicle = ({ depots, vehicles }: Omit<Fleet, 'runs'>, id: string): string =>
  rowOf(depots, rowOf(vehicles, id).depotId).key;

export const depotOfRun = (fleet: Fleet, id: string): string =>
  depotOfVehicle(fleet, rowOf(fleet.runs, id).vehicleId);

export const limitsOf = (lender: WholeLender): LenderLimits => ({
  depotIds: lender.limitsDepots ? lender.depots.map(({ depotId }) => depotId) : null,
  runIds: lender.limitsRuns ? lender.runs.map(({ runId }) => runId) : null,
});

export function depotsThatMayServe(fleet: Fleet, { depotIds, runIds }: LenderLimits): string[] {
  const allowed = fleet.depots
    .filter(({ id }) => depotIds?.includes(id) ?? true)
    .map(({ key }) => key);
  const byRun = runIds?.map((id) => depotOfRun(fleet, id));
  return allowed.filter((key) => byRun?.includes(key) ?? true);
}

/** A lender that no depot may serve belongs to those that its limits name. */
export function requireLender(
  rights: Rights,
  fleet: Fleet,
  limits: LenderLimits,
  field: string,
): void {
  const serving = depotsThatMayServe(fleet, limits);
  const named = depotsThatMayServe(fleet, { ...limits, runIds: null });
  requireAnyDepot(rights, serving.length > 0 ? serving : named, field);
}

/** A place is the actor's if the depots and lenders there are. */
export function requirePlace(
  rights: Rights,
  scenario: ScenarioRows,
  id: string,
  field: string,
): void {
  if (rights.depotKeys === null) return;
  const isHere = ({ placeId }: { placeId: string }): boolean => placeId === id;
  requireDepots(
    rights,
    scenario.depots.filter(isHere).map(({ key }) => key),
    field,
  );
  for (const lender of scenario.lenders.filter(isHere)) {
    requireLender(rights, scenario, limitsOf(lender), field);
  }
}

/** For what would take a lender's visits in the working plan away from their depot. */
export async function requirePlannedVisits(
  {
    transaction,
    rights,
    scenario,
  }: { transaction: Transaction; rights: Rights; scenario: ScenarioRows },
  lenderKey: string,
  field: string,
): Promise<void> {
  if (scenario.workingPlanId === null) return;
  const where = { planId: scenario.workingPlanId, visits: { some: { lenderKey } } };
  const days = await transaction.planDay.findMany({ where });
  requireDepots(
    rights,
    days.map(({ depotKey }) => depotKey),
    field,
  );
}

export async function requirePin(
  edit: Parameters<typeof requirePlannedVisits>[0],
  { runId, depotId, lenderId, days }: WholePin,
  field: string,
): Promise<void> {
  const { rights, scenario } = edit;
  if (runId !== null) requireDepots(rights, [depotOfRun(scenario, runId)], field);
  if (depotId !== null) requireDepots(rights, [rowOf(scenario.depots, depotId).key], field);
  const visited = days.flatMap(({ visits }) => visits.map((visit) => visit.lenderId));
  for (const id of rights.depotKeys === null ? [] : lenderId === null ? visited : [lenderId]) {
    const lender = rowOf(scenario.lenders, id);
    requireLender(rights, scenario, limitsOf(lender), field);
    await requirePlannedVisits(edit, lender.key, field);
  }
}
