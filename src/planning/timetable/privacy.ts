// When a stop leaves public view, and when it comes back. Hiding is easy; showing takes intent.
import type { Problem } from '../../../solver/index.js';
import type { Transaction } from '../../db/client.js';
import type { Actor } from '../actor.js';
import { refusal } from '../refusal.js';
import { plansFor, rightsIn, type Rights } from '../rights.js';
import { addRecords, type NewRecord } from './add-records.js';
import { validitiesToCome, type Archive } from './archive.js';
import type { Cycle } from './cycle.js';
import { beginPublishing, readArchive } from './read-archive.js';
import { timetableReasons } from './reasons.js';
import type { RecordContent } from './records.js';

interface Privacy {
  key: string;
  isPublic: boolean;
}

/** A lender of a scenario, before and after a change to it. */
export interface LenderChange {
  id: string;
  before: Privacy;
  after: Privacy;
}

const depotsIn = (cycles: Cycle[], lenderKey: string): string[] => [
  ...new Set(
    cycles.flatMap(({ pattern }) =>
      (pattern.lenders.get(lenderKey)?.days ?? []).map(({ depot }) => depot.key),
    ),
  ),
];

const cyclesToCome = (archive: Archive): Cycle[] =>
  validitiesToCome(archive).map(({ cycle }) => cycle);

/** The depots that visit a lender from today on, or else those that last did. */
export function depotsAnsweringFor(archive: Archive, lenderKey: string): string[] {
  const visiting = depotsIn(cyclesToCome(archive), lenderKey);
  const last = archive.cycles.findLast(({ pattern }) => pattern.lenders.has(lenderKey));
  return visiting.length > 0 || !last ? visiting : depotsIn([last], lenderKey);
}

/** For a lender's key, the keys of the depots that visit it in the cycle in force or one to come. */
export async function visitingDepots(
  transaction: Transaction,
  serviceId: string,
): Promise<(lenderKey: string) => string[]> {
  const cycles = cyclesToCome(await readArchive(transaction, serviceId));
  return (lenderKey) => depotsIn(cycles, lenderKey);
}

export function requireMayHide(archive: Archive, rights: Rights, key: string, field: string): void {
  const depots = depotsAnsweringFor(archive, key);
  if (depots.length === 0 || depots.some((depot) => plansFor(rights, depot))) return;
  throw refusal('FORBIDDEN', field, timetableReasons.NOT_YOURS_TO_HIDE({ lender: key, depots }));
}

export function visibilityRecords(content: RecordContent & { lenderKeys: string[] }): NewRecord[] {
  const { kind, lenderKeys } = content;
  const action = kind === 'HIDE' ? 'stopHide' : 'stopShow';
  const key = lenderKeys.length === 1 ? lenderKeys[0] : undefined;
  return lenderKeys.length > 0 ? [{ action, key, content }] : [];
}

/**
 * Call it in every transaction that updates lenders, with the scenario locked. It reads nothing
 * unless a key or `isPublic` has changed. A new lender needs no call: only publishing reveals it.
 * @param mayShow True for an edit of the lender itself. False for an import, since an old file
 * that says "public" is no decision to show a household again.
 */
export async function recordPrivacyChanges(
  transaction: Transaction,
  actor: Actor,
  { id: scenarioId, serviceId }: { id: string; serviceId: string },
  changes: LenderChange[],
  { mayShow }: { mayShow: boolean },
): Promise<void> {
  const madePrivate = changes.filter(({ before, after }) => before.isPublic && !after.isPublic);
  const madePublic = changes.filter(({ before, after }) => !before.isPublic && after.isPublic);
  const renamed = changes.filter(({ before, after }) => before.key !== after.key);
  if (madePrivate.length + madePublic.length + renamed.length === 0) return;
  const archive = await beginPublishing(transaction, serviceId);
  if (archive.cycles.length === 0 && archive.hidden.size === 0) return;

  const rights = await rightsIn(transaction, actor, serviceId);
  const toHide = await everyKeyOf(transaction, madePrivate);
  for (const key of toHide.filter((one) => !archive.hidden.has(one))) {
    requireMayHide(archive, rights, key, 'public');
  }
  const stayHidden = renamed.filter(({ before }) => archive.hidden.has(before.key));
  const toShow = (mayShow ? await everyKeyOf(transaction, madePublic) : []).filter(
    (key) =>
      archive.hidden.has(key) &&
      depotsAnsweringFor(archive, key).every((depot) => plansFor(rights, depot)),
  );
  // A scenario that nothing was published from is a "what if", and can only undo its own hiding.
  const where = { serviceId, plan: { scenarioId } };
  const isPublished = toShow.length > 0 && (await transaction.publishedCycle.count({ where })) > 0;
  const showsNow = (key: string): boolean =>
    isPublished || archive.hidden.get(key)?.hiddenIn === scenarioId;

  await addRecords(transaction, actor, archive, [
    ...visibilityRecords({ kind: 'HIDE', lenderKeys: stayHidden.map(({ after }) => after.key) }),
    ...visibilityRecords({ kind: 'HIDE', lenderKeys: toHide, scenarioId }),
    ...visibilityRecords({ kind: 'SHOW', lenderKeys: toShow.filter(showsNow) }),
    ...visibilityRecords({
      kind: 'SHOW_ON_PUBLISHING',
      lenderKeys: toShow.filter((key) => !showsNow(key)),
      scenarioId,
    }),
  ]);
}

/**
 * A lender that the public has seen is hidden in every cycle once it is published as private. One
 * that was made public in this scenario, by someone with the right, is shown now.
 */
export function recordsOnPublishing(
  { cycles, hidden }: Archive,
  scenarioId: string,
  { lenders }: Problem,
): NewRecord[] {
  const wasPublic = (key: string): boolean =>
    cycles.some(({ pattern }) => pattern.lenders.get(key)?.lender.isPublic);
  const toHide = lenders.filter((one) => !one.public && !hidden.has(one.id) && wasPublic(one.id));
  const toShow = lenders.filter(
    (one) => one.public && hidden.get(one.id)?.shownByPublishing.includes(scenarioId),
  );
  return [
    ...visibilityRecords({ kind: 'HIDE', lenderKeys: toHide.map(({ id }) => id), scenarioId }),
    ...visibilityRecords({ kind: 'SHOW', lenderKeys: toShow.map(({ id }) => id) }),
  ];
}

/** A lender may have been published under an earlier key, which the audit trail remembers. */
async function everyKeyOf(transaction: Transaction, lenders: LenderChange[]): Promise<string[]> {
  if (lenders.length === 0) return [];
  const earlier = await transaction.$queryRaw<{ key: string }[]>`
    select distinct event.before->>'key' as key
    from "AuditEvent" event join "Lender" lender on lender.id = event."entityId"
    where lender.id = any(${lenders.map(({ id }) => id)}::uuid[]) and event.before->>'key' is not null
      and not exists (
        select from "Lender" other
        where other."scenarioId" = lender."scenarioId" and other.key = event.before->>'key')`;
  const keys = lenders.flatMap(({ before, after }) => [before.key, after.key]);
  return [...new Set([...keys, ...earlier.map(({ key }) => key)])];
}
