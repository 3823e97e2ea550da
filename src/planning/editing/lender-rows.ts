import { isDeepStrictEqual } from 'node:util';
import { put, remove } from '../../db/bulk.js';
import type { Transaction } from '../../db/client.js';
import type { WholeLender } from '../scenarios/contents.js';
import type { Identity } from './kind.js';
import type { LenderFields } from './lenders.js';

const PART_TABLES = [
  ['windows', 'Window'],
  ['depots', 'LenderDepot'],
  ['runs', 'LenderRun'],
] as const;

export interface LenderWrite extends Pick<LenderFields, 'contact'> {
  /** Absent for a new lender. */
  before?: WholeLender;
  after: WholeLender;
}

export function lenderRow(identity: Required<Identity>, fields: LenderFields): WholeLender {
  const { id: lenderId, scenarioId } = identity;
  const { name, placeId, durationMinutes, everyWeeks, optional, prize } = fields;
  const { windows, weekdays, depotIds, runIds } = fields;
  return {
    ...identity,
    name,
    placeId,
    durationMinutes,
    everyWeeks,
    optional,
    prize,
    isPublic: fields.public,
    limitsWindows: windows !== null,
    limitsWeekdays: weekdays !== null,
    limitsDepots: depotIds !== null,
    limitsRuns: runIds !== null,
    weekdays: weekdays ?? [],
    windows: (windows ?? []).map(({ earliest, latest }, position) => ({
      lenderId,
      position,
      earliestMinute: earliest,
      latestMinute: latest,
    })),
    depots: (depotIds ?? []).map((depotId, position) => ({
      scenarioId,
      lenderId,
      depotId,
      position,
    })),
    runs: (runIds ?? []).map((runId, position) => ({ scenarioId, lenderId, runId, position })),
  };
}

/** One statement, and two for each kind of part that changes, however many lenders there are. */
export async function writeLenders(db: Transaction, writes: LenderWrite[]): Promise<void> {
  const rowsOf = (some: LenderWrite[]): WholeLender[] => some.map(({ after }) => after);
  await put(db, 'Lender', rowsOf(writes));

  for (const [part, table] of PART_TABLES) {
    const owners = rowsOf(
      writes.filter(({ before, after }) => !isDeepStrictEqual(before?.[part] ?? [], after[part])),
    );
    const parts = owners.flatMap((owner): object[] => owner[part]);
    await remove(db, table, 'lenderId', owners);
    await put(db, table, parts);
  }

  const contacts = writes.flatMap(({ after, contact }) => {
    const { person = null, phone = null, address = null } = contact ?? {};
    return contact ? { lenderId: after.id, person, phone, address } : [];
  });
  const withNewContact = rowsOf(writes.filter(({ contact }) => contact !== undefined));
  await remove(db, 'LenderContact', 'lenderId', withNewContact);
  await put(db, 'LenderContact', contacts);
}
