import type { Transaction } from '../../db/client.js';
import type { Frozen } from '../../frozen.js';
import { nameOf, sortByName } from '../text.js';
import type { ArchivedCycle } from './cycles.js';

export interface FleetVehicle extends Frozen {
  depotKey: string;
}

/** Those that can take over a cycle's runs: its own, and any that its scenario has now, as a spare. */
export async function fleetOf(db: Transaction, cycle: ArchivedCycle): Promise<FleetVehicle[]> {
  const current = await db.vehicle.findMany({
    where: { scenario: { plans: { some: { id: cycle.planId } } } },
    include: { depot: true },
  });
  const vehicles = [
    ...current.map((row) => ({ key: row.key, name: nameOf(row), depotKey: row.depot.key })),
    ...cycle.pattern.days.map(({ vehicle, depot }) => ({ ...vehicle, depotKey: depot.key })),
  ];
  const byKey = new Map(vehicles.map((vehicle) => [vehicle.key, vehicle]));
  return sortByName([...byKey.values()], cycle.archive.service.locale);
}
