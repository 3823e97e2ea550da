// Whose visits a closure, notice or set of school terms is for, and who may therefore make it.
import type { DateRange } from '../../../dates.js';
import type { Transaction } from '../../../db/client.js';
import { LIMITS } from '../../../limits.js';
import { listChecks, optionalTextCheck, textCheck, type Check } from '../../checks.js';
import { invalid, refusal, refuseIfAny } from '../../refusal.js';
import { requireDepots, type Rights } from '../../rights.js';
import { validitiesToCome, type Archive } from '../../timetable/archive.js';
import { overlaps, runsOfAmendedWeeks, widened } from '../../timetable/calendar.js';
import { isInScope } from '../../timetable/calendar-entries.js';
import { subjectOf } from '../../timetable/dated.js';
import type { Scope } from '../../timetable/records.js';
import { publishingReasons } from '../reasons.js';

export type ScopeInput = { [Name in keyof Scope]?: Scope[Name] | null };

interface Context {
  transaction: Transaction;
  archive: Archive;
  rights: Rights;
}

export const lengthCheck = (field: string, list: unknown[], most: number): Check =>
  list.length === 0
    ? invalid(field, publishingReasons.EMPTY_LIST(), list)
    : list.length > most && invalid(field, publishingReasons.LIST_TOO_LONG({ most }), list.length);

/** Refuses a key that the service has never had, since a typing error would close nothing. */
export async function readScope(context: Context, input: ScopeInput): Promise<Scope> {
  const { depotKey = null, vehicleKey = null, lenderKeys = null } = input;
  if ([depotKey, vehicleKey, lenderKeys].filter((part) => part !== null).length > 1) {
    throw refusal('INVALID', 'depotKey', publishingReasons.MORE_THAN_ONE_SCOPE());
  }
  refuseIfAny([
    optionalTextCheck('depotKey', depotKey),
    optionalTextCheck('vehicleKey', vehicleKey),
    lenderKeys !== null && lengthCheck('lenderKeys', lenderKeys, LIMITS.places),
    ...listChecks('lenderKeys', lenderKeys, (key) => textCheck('lenderKeys', key)),
  ]);
  if (depotKey !== null) await requireKnown(context, 'depot', [depotKey], 'depotKey');
  if (vehicleKey !== null) await requireKnown(context, 'vehicle', [vehicleKey], 'vehicleKey');
  if (lenderKeys !== null) await requireKnown(context, 'lender', lenderKeys, 'lenderKeys');
  return {
    depotKey: depotKey ?? undefined,
    vehicleKey: vehicleKey ?? undefined,
    lenderKeys: lenderKeys ?? undefined,
  };
}

export async function requireKnown(
  { transaction, archive }: Context,
  kind: 'depot' | 'vehicle' | 'lender',
  keys: string[],
  field: string,
): Promise<void> {
  const published = archive.cycles.flatMap(({ pattern }) => {
    if (kind === 'lender') return [...pattern.lenders.keys()];
    return (kind === 'depot' ? pattern.depots : pattern.days.map((day) => day.vehicle)).map(
      ({ key }) => key,
    );
  });
  const query = {
    where: { key: { in: keys }, scenario: { serviceId: archive.service.id } },
    select: { key: true },
  };
  const rows = await {
    depot: () => transaction.depot.findMany(query),
    vehicle: () => transaction.vehicle.findMany(query),
    lender: () => transaction.lender.findMany(query),
  }[kind]();
  const known = new Set([...published, ...rows.map(({ key }) => key)]);
  refuseIfAny(
    keys
      .filter((key) => !known.has(key))
      .slice(0, 10)
      .map((key) => ({
        ...invalid(field, publishingReasons.UNKNOWN_TO_SERVICE(), key),
        code: 'NOT_FOUND',
      })),
  );
}

/** Needs a planner for every depot whose visits it would concern. */
export async function requireScope(
  context: Context,
  scope: Scope & Partial<DateRange>,
  field: string,
): Promise<void> {
  if (context.rights.depotKeys === null) return;
  const parts = scope.lenderKeys?.map((key) => ({ ...scope, lenderKeys: [key] })) ?? [scope];
  const depots = parts.map((part) => publishedDepots(context.archive, part));
  const unpublished = parts.filter((_, index) => depots[index].length === 0);
  const planned = unpublished.length > 0 ? await plannedDepots(context, unpublished) : [];
  requireDepots(context.rights, [...depots.flat(), ...planned], field);
}

/** A cycle that is to come may be withdrawn, so those before it count too. */
function publishedDepots(archive: Archive, scope: Scope & Partial<DateRange>): string[] {
  const range = { from: scope.from ?? -Infinity, to: scope.to ?? Infinity };
  if (scope.depotKey !== undefined) return [scope.depotKey];
  const lenderKey = scope.lenderKeys?.[0];
  const validities = archive.validities.filter((validity) => overlaps(validity, range));
  const planned = [...validities, ...validitiesToCome(archive)]
    .flatMap(({ cycle: { pattern } }) =>
      lenderKey === undefined ? pattern.days : (pattern.lenders.get(lenderKey)?.days ?? []),
    )
    .map((day) => ({ day, vehicle: day.vehicle }));
  const handedOver =
    scope.vehicleKey === undefined ? [] : runsOfAmendedWeeks(archive, widened(range));
  return [...planned, ...handedOver]
    .filter((run) => isInScope(scope, { ...subjectOf(run), lenderKey }))
    .map(({ day }) => day.depot.key);
}

/** For what no cycle has yet: a vehicle's own depot, or else all those of its scenarios. */
async function plannedDepots({ transaction, archive }: Context, parts: Scope[]): Promise<string[]> {
  const [{ vehicleKey, lenderKeys }] = parts;
  const key = { in: parts.flatMap((part) => part.lenderKeys ?? []) };
  const depots = await transaction.depot.findMany({
    where: {
      scenario: { serviceId: archive.service.id, lenders: lenderKeys && { some: { key } } },
      vehicles: vehicleKey === undefined ? undefined : { some: { key: vehicleKey } },
    },
  });
  return depots.map((depot) => depot.key);
}
