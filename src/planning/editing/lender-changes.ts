import { isDeepStrictEqual } from 'node:util';
import { requireDepots } from '../rights.js';
import type { Edit } from '../scenarios/change.js';
import type { ScenarioRows, WholeLender } from '../scenarios/contents.js';
import { depotsThatMayServe, limitsOf } from '../scenarios/owners.js';
import { recordPrivacyChanges, visitingDepots } from '../timetable/privacy.js';

export interface LenderChange {
  before: WholeLender;
  /** Absent: it is deleted. */
  after?: WholeLender;
}

interface Options {
  /** Where the lenders lie in the caller's input. */
  field: string;
  /** The depots and runs after the change, if it changes those too. */
  fleet?: ScenarioRows;
  isImport?: boolean;
}

/** Call it before lenders are written. It guards other depots' visits, and hides or shows stops. */
export async function followLenders(
  edit: Edit,
  changes: LenderChange[],
  options: Options,
): Promise<void> {
  await requireLostDepots(edit, changes, options);
  const kept = changes.flatMap(({ before, after }) =>
    after ? { id: after.id, before, after } : [],
  );
  await recordPrivacyChanges(edit.transaction, edit.actor, edit.scenario, kept, {
    mayShow: !options.isImport,
  });
}

/** Only its own planner takes a lender from a depot that visits it, as planned or as published. */
async function requireLostDepots(
  { transaction, rights, scenario }: Edit,
  changes: LenderChange[],
  { field, fleet = scenario }: Options,
): Promise<void> {
  if (rights.depotKeys === null) return;
  const limited = changes.filter(
    ({ before, after }) => !after || !isDeepStrictEqual(limitsOf(before), limitsOf(after)),
  );
  if (limited.length === 0) return;
  const published = await visitingDepots(transaction, scenario.serviceId);
  const planned = await transaction.visit.findMany({
    where: {
      day: { planId: { in: scenario.workingPlanId ? [scenario.workingPlanId] : [] } },
      lenderKey: { in: limited.map(({ before }) => before.key) },
    },
    include: { day: true },
  });
  const lost = limited.flatMap(({ before, after }) => {
    const own = planned.filter(({ lenderKey }) => lenderKey === before.key);
    const visiting = [...published(before.key), ...own.map(({ day }) => day.depotKey)];
    const could = depotsThatMayServe(scenario, limitsOf(before));
    const may = after ? depotsThatMayServe(fleet, limitsOf(after)) : [];
    return visiting.filter((key) => (!after || could.includes(key)) && !may.includes(key));
  });
  requireDepots(rights, lost, field);
}
