import { randomUUID } from 'node:crypto';
import type { Database, Transaction } from '../../db/client.js';
import type { Prisma } from '../../db/generated/client.js';
import type { Actor } from '../actor.js';
import type { Change } from '../audit.js';
import { textCheck, withChanges, type Changes, type Check } from '../checks.js';
import { invalid, notFound, refuseIfAny, refuseIfUsed, requireVersion } from '../refusal.js';
import { changeScenario, scenarioTarget, type Edit, type Target } from '../scenarios/change.js';
import type { ScenarioRows } from '../scenarios/contents.js';

type Noun = 'place' | 'depot' | 'vehicle' | 'hotel' | 'run' | 'lender' | 'alternation';

/** The columns that no caller sets, or only once. */
export interface Identity {
  id: string;
  scenarioId: string;
  position: number;
  version: number;
  /** An alternation has none. */
  key?: string;
}

/** All that differs between the kinds of row that a planner creates, changes and deletes. */
export interface Kind<Row extends Identity, Fields extends object> {
  noun: Noun;
  /** A new row's fields. Those that must be given hold a placeholder. */
  defaults: Fields;
  fieldsOf: (row: Row) => Fields;
  checks: (fields: Fields, scenario: ScenarioRows, identity: Identity) => Check[];
  /** Asked both of what a row was and of what it becomes. */
  authorise: (edit: Edit, fields: Fields, identity: Identity, field: string) => void;
  /** Inserts the row, or replaces it. */
  write: (
    transaction: Transaction,
    identity: Required<Identity>,
    fields: Fields,
    before?: Row,
  ) => Promise<Row>;
  /** Asked before a row is replaced. */
  beforeUpdate?: (
    edit: Edit,
    before: Row,
    identity: Required<Identity>,
    fields: Fields,
  ) => Promise<void>;
  /** Brings what depends on a row up to date, once it is written. */
  follow?: (edit: Edit) => Promise<void>;
  /** What the audit event says besides the row. Asked before the row is written. */
  remarks?: (edit: Edit, id: string, fields: Fields) => Promise<object>;
  usesOf: (row: Row, scenario: ScenarioRows) => string[];
  remove: (edit: Edit, row: Row) => Promise<unknown>;
}

export function createRow<Row extends Identity, Fields extends object>(
  kind: Kind<Row, Fields>,
  db: Database,
  actor: Actor,
  input: Changes<Fields> & { scenarioId: string; key?: string },
): Promise<Row> {
  const { scenarioId, key } = input;
  return changeScenario(db, actor, scenarioTarget(scenarioId), async (edit) => {
    const rows = rowsOf(kind, edit.scenario);
    const position = (rows.at(-1)?.position ?? -1) + 1;
    const identity = { id: randomUUID(), scenarioId, key, position, version: 1 };
    const fields = withChanges(kind.defaults, input);
    const isTaken = key !== undefined && rows.some((row) => row.key === key);
    refuseIfAny([
      key !== undefined && textCheck('key', key),
      isTaken && invalid('key', `is taken by another ${kind.noun}`, key),
      ...kind.checks(fields, edit.scenario, identity),
    ]);
    kind.authorise(edit, fields, identity, 'scenarioId');
    return save(kind, edit, identity, fields);
  });
}

export function updateRow<Row extends Identity, Fields extends object>(
  kind: Kind<Row, Fields>,
  db: Database,
  actor: Actor,
  id: string,
  input: Changes<Fields> & { expectedVersion: number },
): Promise<Row> {
  return changeScenario(db, actor, targetOf(kind.noun, id), (edit) => {
    const { identity, fields, before } = checkUpdate(kind, edit, id, input);
    return save(kind, edit, identity, fields, before);
  });
}

/** What an update would make of a row, unless it is refused. Nothing is written. */
export function checkUpdate<Row extends Identity, Fields extends object>(
  kind: Kind<Row, Fields>,
  edit: Edit,
  id: string,
  input: Changes<Fields> & { expectedVersion: number },
): { identity: Required<Identity>; fields: Fields; before: Row } {
  const before = claim(kind, edit, id, input.expectedVersion);
  const { scenarioId, key, position, version } = before;
  const identity = { id, scenarioId, key, position, version: version + 1 };
  const fields = withChanges(kind.fieldsOf(before), input);
  const errorsOf = (own: Fields): Exclude<Check, false | undefined>[] =>
    kind.checks(own, edit.scenario, identity).filter((error) => typeof error === 'object');
  // A file may hold what cannot be typed in, such as a blank name. That blocks no other change.
  const imported = new Set(errorsOf(kind.fieldsOf(before)).map(({ message }) => message));
  refuseIfAny(errorsOf(fields).filter(({ message }) => !imported.has(message)));
  kind.authorise(edit, fields, identity, `${kind.noun}Id`);
  return { identity: identity as Required<Identity>, fields, before };
}

/** Returns the row as it was. */
export function deleteRow<Row extends Identity, Fields extends object>(
  kind: Kind<Row, Fields>,
  db: Database,
  actor: Actor,
  id: string,
  expectedVersion: number,
): Promise<Row> {
  return changeScenario(db, actor, targetOf(kind.noun, id), async (edit) => {
    const before = claim(kind, edit, id, expectedVersion);
    const what = `${kind.noun} ${JSON.stringify(before.key)}`;
    refuseIfUsed(`${kind.noun}Id`, what, kind.usesOf(before, edit.scenario));
    await kind.remove(edit, before);
    await edit.record({ ...eventOf(kind.noun, 'Delete', before), before: before as object });
    return before;
  });
}

export function targetOf(noun: Noun | 'pin', id: string): Target {
  return { field: `${noun}Id`, noun, id, where: { [`${noun}s`]: { some: { id } } } };
}

function rowsOf<Row extends Identity, Fields extends object>(
  { noun }: Kind<Row, Fields>,
  scenario: ScenarioRows,
): Row[] {
  return scenario[`${noun}s`] as Identity[] as Row[];
}

/** The row, if it is the actor's to change and still as the actor saw it. */
function claim<Row extends Identity, Fields extends object>(
  kind: Kind<Row, Fields>,
  edit: Edit,
  id: string,
  expectedVersion: number,
): Row {
  const row = rowsOf(kind, edit.scenario).find((candidate) => candidate.id === id);
  if (!row) throw notFound(`${kind.noun}Id`, kind.noun, id);
  kind.authorise(edit, kind.fieldsOf(row), row, `${kind.noun}Id`);
  requireVersion(row, expectedVersion);
  return row;
}

async function save<Row extends Identity, Fields extends object>(
  kind: Kind<Row, Fields>,
  edit: Edit,
  identity: Identity,
  fields: Fields,
  before?: Row,
): Promise<Row> {
  if (before) await kind.beforeUpdate?.(edit, before, identity as Required<Identity>, fields);
  const remarks = await kind.remarks?.(edit, identity.id, fields);
  const after = await kind.write(edit.transaction, identity as Required<Identity>, fields, before);
  await kind.follow?.(edit);
  const event = eventOf(kind.noun, before ? 'Update' : 'Create', after);
  await edit.record({
    ...event,
    before: before as object | undefined,
    after: { ...(after as object), ...remarks },
  });
  return after;
}

export function eventOf(noun: Noun, verb: string, { id, key }: Identity): Change {
  const entityType = (noun[0].toUpperCase() + noun.slice(1)) as Prisma.ModelName;
  return { action: noun + verb, entityType, entityId: id, entityKey: key };
}

/** The arguments of an upsert that leaves a row with just these columns. */
export function replacing<Columns extends { id: string }>(
  columns: Columns,
): { where: { id: string }; create: Columns; update: Columns } {
  return { where: { id: columns.id }, create: columns, update: columns };
}
