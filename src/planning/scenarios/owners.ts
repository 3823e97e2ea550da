// Which depots a scenario's entries belong to, by key: that is how members' rights name them.
import { membersOf } from '../../files/document/derived.js';
import type { AnyEntry, Entries, Kind, ScenarioDocument } from '../../files/document/document.js';
import { requireAnyDepot, requireDepots, requireEveryDepot, type Rights } from '../rights.js';
import type { ScenarioRows } from './read-rows.js';
import { documentOf } from './rows.js';

type Fleet = Record<'depots', { key: string }[]> &
  Record<'vehicles', { key: string; depot: string }[]> &
  Record<'runs', { key: string; vehicle: string }[]>;
type Limits = Pick<Entries['lenders'], 'depots' | 'vehicles' | 'runs'>;

/** The document is valid, so it is there. */
const entryOf = <Entry extends { key: string }>(entries: Entry[], key: string): Entry =>
  entries.find((entry) => entry.key === key) as Entry;

const depotOfVehicle = ({ vehicles }: Fleet, key: string): string => entryOf(vehicles, key).depot;

const depotOfRun = (fleet: Fleet, key: string): string =>
  depotOfVehicle(fleet, entryOf(fleet.runs, key).vehicle);

export function depotsThatMayServe(fleet: Fleet, { depots, vehicles, runs }: Limits): string[] {
  const byVehicle = vehicles?.map((key) => depotOfVehicle(fleet, key));
  const byRun = runs?.map((key) => depotOfRun(fleet, key));
  return fleet.depots
    .map(({ key }) => key)
    .filter((key) => [depots, byVehicle, byRun].every((limit) => limit?.includes(key) ?? true));
}

/** `all` of these depots' planners, or `any` one of them, may change an entry. */
type Owners = { all: string[] } | { any: string[] };

/** A lender that no depot may serve belongs to those that its limits name. */
function ownersOfLender(document: ScenarioDocument, lender: Limits): Owners {
  const serving = depotsThatMayServe(document, lender);
  return {
    any:
      serving.length > 0
        ? serving
        : depotsThatMayServe(document, { ...lender, vehicles: null, runs: null }),
  };
}

const ownersOfLenders = (document: ScenarioDocument, keys: string[]): Owners[] =>
  keys.map((key) => ownersOfLender(document, entryOf(document.lenders, key)));

export const lendersOfPin = ({ lender, days }: Entries['pins']): string[] =>
  lender === null ? days.flatMap(({ stops }) => stops.map((stop) => stop.lender)) : [lender];

/** The kinds that are left out bind every depot. */
const OWNERS: { [Each in Kind]?: (entry: Entries[Each], document: ScenarioDocument) => Owners[] } =
  {
    places: ({ key }, document) => [
      { all: document.depots.filter(({ place }) => place === key).map((depot) => depot.key) },
      ...document.lenders
        .filter(({ place }) => place === key)
        .map((lender) => ownersOfLender(document, lender)),
    ],
    depots: ({ key }) => [{ all: [key] }],
    vehicles: ({ depot }) => [{ all: [depot] }],
    hotels({ key }, document) {
      const guests = document.runs.filter(
        ({ days, hotels }) => days > 1 && (hotels?.includes(key) ?? true),
      );
      return [{ any: [...new Set(guests.map((run) => depotOfRun(document, run.key)))] }];
    },
    runs: ({ vehicle }, document) => [{ all: [depotOfVehicle(document, vehicle)] }],
    lenders: (lender, document) => [ownersOfLender(document, lender)],
    alternations: ({ first, second }, document) => ownersOfLenders(document, [first, second]),
    separations: ({ first, second }, document) => ownersOfLenders(document, [first, second]),
    groups: (group, document) => ownersOfLenders(document, membersOf(group, document)),
    pins: (pin, document) => [
      {
        all: [
          ...(pin.run === null ? [] : [depotOfRun(document, pin.run)]),
          ...(pin.depot === null ? [] : [pin.depot]),
        ],
      },
      ...ownersOfLenders(document, lendersOfPin(pin)),
    ],
  };

/** @param document One that has the entry. */
export function requireOwner(
  rights: Rights,
  document: ScenarioDocument,
  { of, entry }: { of: Kind; entry: AnyEntry },
  field: string,
): void {
  if (rights.depotKeys === null) return;
  const ownersOf = OWNERS[of] as
    ((entry: AnyEntry, document: ScenarioDocument) => Owners[]) | undefined;
  if (!ownersOf) return requireEveryDepot(rights, field);
  for (const owners of ownersOf(entry, document)) {
    if ('all' in owners) requireDepots(rights, owners.all, field);
    else requireAnyDepot(rights, owners.any, field);
  }
}

/** For the travel times from and to some places. */
export function requirePlaces(
  rights: Rights,
  rows: ScenarioRows,
  ids: Set<string>,
  field: string,
): void {
  if (rights.depotKeys === null) return;
  const document = documentOf({ rows });
  document.places.forEach((entry, index) => {
    if (ids.has(rows.places[index].id))
      requireOwner(rights, document, { of: 'places', entry: { ...entry } }, field);
  });
}
