import { isDeepStrictEqual } from 'node:util';
import type { ChangedEntry, DocumentChange } from '../../files/document/change.js';
import type { Entries } from '../../files/document/document.js';
import { Refusal } from '../refusal.js';
import { requireDepots, requireEveryDepot } from '../rights.js';
import type { Edit } from '../scenarios/change.js';
import { depotsThatMayServe, lendersOfPin, requireOwner } from '../scenarios/owners.js';
import { visitingDepots } from '../timetable/privacy.js';

/** Where a change came from. */
export interface Source {
  /** The caller's input that a lack of rights is blamed on. */
  field: string;
  /** Says where in that input a refused entry lies. */
  locate?: (refusal: Refusal, entry: ChangedEntry) => Refusal;
  isImport?: boolean;
}

type Lender = Entries['lenders'];

/** A planner must own each entry both as it was and as it becomes. */
export async function authorise(
  edit: Edit,
  change: DocumentChange,
  { field, locate }: Source,
): Promise<void> {
  const { rights } = edit;
  if (rights.depotKeys === null) return;
  if (change.before.rules !== change.after.rules) requireEveryDepot(rights, field);
  const depotsLosing = await lossesIn(edit, change);
  for (const changed of change.entries) {
    const { of, before, after } = changed;
    // Places and hotels belong to those who use them now, and a new one to nobody.
    const isShared = of === 'places' || of === 'hotels';
    try {
      if (before) requireOwner(rights, change.before, { of, entry: before }, field);
      if (after && !isShared) requireOwner(rights, change.after, { of, entry: after }, field);
      requireDepots(rights, depotsLosing(changed), field);
    } catch (error) {
      throw error instanceof Refusal && locate ? locate(error, changed) : error;
    }
  }
}

/**
 * The depots whose visits an entry's change may take away: those in the working plan for a pin, and
 * those that are published too for a lender that is deleted or limited to others.
 */
async function lossesIn(
  { transaction, scenario }: Edit,
  change: DocumentChange,
): Promise<(changed: ChangedEntry) => string[]> {
  const pinnedBy = ({ of, before, after }: ChangedEntry): string[] =>
    of === 'pins'
      ? [before, after].flatMap((pin) =>
          pin ? lendersOfPin(pin as unknown as Entries['pins']) : [],
        )
      : [];
  const isLimited = ({ of, before, after }: ChangedEntry): boolean =>
    of === 'lenders' &&
    !!before &&
    !isDeepStrictEqual(
      [before.depots, before.vehicles, before.runs],
      after && [after.depots, after.vehicles, after.runs],
    );
  const limited = change.entries.filter(isLimited).map(({ key }) => key);
  const lenderKeys = [...limited, ...change.entries.flatMap(pinnedBy)];
  if (lenderKeys.length === 0) return () => [];

  const published =
    limited.length > 0 ? await visitingDepots(transaction, scenario.serviceId) : () => [];
  const planIds = scenario.workingPlanId ? [scenario.workingPlanId] : [];
  const visits = await transaction.visit.findMany({
    where: { day: { planId: { in: planIds } }, lenderKey: { in: lenderKeys } },
    include: { day: true },
  });
  const planned = (key: string): string[] =>
    visits.filter(({ lenderKey }) => lenderKey === key).map(({ day }) => day.depotKey);
  return (changed) => {
    if (!isLimited(changed)) return pinnedBy(changed).flatMap(planned);
    const { key, before, after } = changed;
    const visiting = [...planned(key), ...published(key)];
    if (!after) return visiting;
    const could = depotsThatMayServe(change.before, before as unknown as Lender);
    const may = depotsThatMayServe(change.after, after as unknown as Lender);
    return visiting.filter((depot) => could.includes(depot) && !may.includes(depot));
  };
}
