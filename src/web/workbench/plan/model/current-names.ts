import type { Plan } from './plan-query';
import type { ScenarioRows } from './scenario-rows';

type Named = { key: string; name: string };

function namer(rows: Named[]): <Item extends Named>(item: Item) => Item {
  const names = new Map(rows.map(({ key, name }) => [key, name]));
  return (item) => ({ ...item, name: names.get(item.key) ?? item.name });
}

/** A plan keeps the names that it was made with, and a new name does not outdate it. */
export function withCurrentNames(plan: Plan, rows: ScenarioRows): Plan {
  const vehicles = rows.runs.map((row) => row.vehicle);
  const [lender, run, vehicle, depot, hotel] = [
    rows.lenders,
    rows.runs,
    vehicles,
    rows.depots,
    rows.hotels,
  ].map(namer);
  return {
    ...plan,
    unserved: plan.unserved.map((left) => ({ ...left, lender: lender(left.lender) })),
    runs: plan.runs.map((driven) => ({
      ...run(driven),
      vehicle: vehicle(driven.vehicle),
      depot: depot(driven.depot),
      days: driven.days.map((day) => ({
        ...day,
        hotel: day.hotel && hotel(day.hotel),
        visits: day.visits.map((visit) => ({ ...visit, lender: lender(visit.lender) })),
      })),
    })),
  };
}
