// The one writer of a scenario's rows. It takes a few statements, however many entries change.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { idsOf, put, remove } from '../../db/bulk.js';
import type { Transaction } from '../../db/client.js';
import { Prisma } from '../../db/generated/client.js';
import type { ChangedEntry, DocumentChange } from '../../files/document/change.js';
import {
  CONTACT_FIELDS,
  nounOf,
  ROW_KINDS,
  type Kind,
  type RowKind,
} from '../../files/document/document.js';
import type { ScenarioRows } from './read-rows.js';
import {
  capitalised,
  rowOf,
  rowsOf,
  storedFieldsOf,
  type AnyRow,
  type Identity,
  type IdOf,
} from './rows.js';
import { NO_WAY } from './travel.js';

/** By kind and key, for each entry of a document. */
export type Identities = Record<RowKind, Map<string, Identity>>;

export interface Written {
  of: RowKind;
  entry: ChangedEntry;
  before?: AnyRow;
  after?: AnyRow;
  contactChanged: boolean;
}

export const modelOf = (kind: Kind): Prisma.ModelName =>
  capitalised(nounOf(kind)) as Prisma.ModelName;

/**
 * An entry that was there keeps its id and position, and a new one goes last.
 * @param stored The rows that `before` was made from. Absent for a new scenario.
 */
export function identitiesOf(
  { before, after, entries }: DocumentChange,
  stored?: ScenarioRows,
): Identities {
  const changed = new Set<unknown>(entries.map((entry) => entry.after));
  const lists = ROW_KINDS.map((kind) => {
    const rows = stored ? rowsOf(stored, kind) : [];
    const known = new Map(before[kind].map(({ key }, index) => [key, rows[index]]));
    let next = (rows.at(-1)?.position ?? -1) + 1;
    const identities = after[kind].map((entry) => {
      const { id, position, version } = known.get(entry.key) ?? {
        id: randomUUID(),
        position: next++,
        version: 0,
      };
      return [entry.key, { id, position, version: version + Number(changed.has(entry)) }] as const;
    });
    return [kind, new Map(identities)];
  });
  return Object.fromEntries(lists) as Identities;
}

/** The rows before and after, for each changed entry but those of travel. Nothing is stored. */
export function rowChangesOf(
  change: DocumentChange,
  identities: Identities,
  scenarioId: string,
  stored?: ScenarioRows,
): Written[] {
  const idOf: IdOf = (kind, key) => identities[kind as RowKind].get(key as string)?.id ?? null;
  return ROW_KINDS.flatMap((of) => {
    const entries = change.entries.filter((entry) => entry.of === of);
    if (entries.length === 0) return [];
    const rows = stored ? rowsOf(stored, of) : [];
    const earlier = new Map(change.before[of].map(({ key }, index) => [key, rows[index]]));
    return entries.map((entry) => {
      const { key, before, after } = entry;
      return {
        of,
        entry,
        before: earlier.get(key),
        after:
          after && rowOf(of, after, { ...(identities[of].get(key) as Identity), scenarioId }, idOf),
        contactChanged:
          !!after &&
          CONTACT_FIELDS.some((name) => (before?.[name] ?? null) !== (after[name] ?? null)),
      };
    });
  });
}

const befores = (written: Written[]): AnyRow[] => written.flatMap(({ before }) => before ?? []);
const afters = (written: Written[]): AnyRow[] => written.flatMap(({ after }) => after ?? []);

export async function writeRows(db: Transaction, written: Written[]): Promise<void> {
  const ofKind = (kind: RowKind): Written[] => written.filter(({ of }) => of === kind);
  if (ofKind('runs').length > 1 && befores(ofKind('runs')).length > 0) {
    // Two runs may trade days, and no two may ever share one.
    await db.$executeRaw`update "Run" set week = week + 1000 where id = any (${idsOf(befores(ofKind('runs')))}::uuid[])`;
  }
  for (const kind of ROW_KINDS) {
    await put(db, modelOf(kind), afters(ofKind(kind)));
    await writeParts(
      db,
      kind,
      ofKind(kind).filter(({ after }) => after),
    );
  }
  await writeContacts(
    db,
    written.filter(({ contactChanged }) => contactChanged),
  );
  await writePinnedDays(db, ofKind('pins'));

  const removed = (kind: RowKind): AnyRow[] => befores(ofKind(kind).filter(({ after }) => !after));
  for (const kind of ROW_KINDS.toReversed()) await remove(db, modelOf(kind), 'id', removed(kind));
  await forgetDrivesTo(db, removed('places'));
}

async function writeParts(db: Transaction, kind: RowKind, written: Written[]): Promise<void> {
  for (const [name, { items, refers }] of storedFieldsOf(kind)) {
    if (!items || items === 'weekdays') continue;
    const model = (
      refers ? modelOf(kind) + modelOf(refers) : capitalised(items).slice(0, -1)
    ) as Prisma.ModelName;
    const owners = written.filter(
      ({ entry: { before, after } }) =>
        !isDeepStrictEqual(before?.[name] ?? [], after?.[name] ?? []),
    );
    await remove(db, model, `${nounOf(kind)}Id`, befores(owners));
    await put(
      db,
      model,
      afters(owners).flatMap((row) => row[name] as object[]),
    );
  }
}

async function writeContacts(db: Transaction, lenders: Written[]): Promise<void> {
  const contacts = lenders.flatMap(({ entry, after }) => {
    const details = CONTACT_FIELDS.map((name) => [name, entry.after?.[name] ?? null] as const);
    return details.some(([, detail]) => detail !== null)
      ? { lenderId: after?.id, ...Object.fromEntries(details) }
      : [];
  });
  await remove(db, 'LenderContact', 'lenderId', befores(lenders));
  await put(db, 'LenderContact', contacts);
}

async function writePinnedDays(db: Transaction, pins: Written[]): Promise<void> {
  const days = afters(pins).flatMap((pin) => pin.days as { visits: object[] }[]);
  await remove(db, 'PinnedDay', 'pinId', befores(pins));
  await put(db, 'PinnedDay', days);
  await put(
    db,
    'PinnedVisit',
    days.flatMap((day) => day.visits),
  );
}

/** A later place may get the position of one that is gone, and must not inherit the drives to it. */
async function forgetDrivesTo(db: Transaction, gone: AnyRow[]): Promise<void> {
  if (gone.length === 0) return;
  const [{ scenarioId, position }] = gone;
  const matrices = Prisma.sql`"matrixId" in (select id from "TravelMatrix" where "scenarioId" = ${scenarioId}::uuid)`;
  for (const name of ['seconds', 'metres']) {
    const cells = Prisma.raw(name);
    // Setting one cell is many times quicker than building each row again.
    await (gone.length === 1
      ? db.$executeRaw`
      update "TravelRow" set ${cells}[${position + 1}::int] = ${NO_WAY}::int
      where cardinality(${cells}) > ${position}::int and ${matrices}`
      : db.$executeRaw`
      update "TravelRow" set ${cells} = array(
        select case when gone.position is null then leg.cell else ${NO_WAY}::int end
        from unnest(${cells}) with ordinality as leg (cell, turn)
        left join unnest(${gone.map((place) => place.position)}::int[]) as gone (position)
          on gone.position = leg.turn - 1
        order by leg.turn)
      where cardinality(${cells}) > 0 and ${matrices}`);
  }
}
