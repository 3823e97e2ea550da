// Turns a scenario's rows into its document, and entries into rows. The columns follow from the
// entities' fields: `place` is stored as `placeId`, and a list such as `depots` as `limitsDepots`
// with rows of its own.
import { randomUUID } from 'node:crypto';
import type * as Row from '../../db/generated/client.js';
import { isKeyedByContent, withContentKeys } from '../../files/document/content-keys.js';
import {
  CONTACT_FIELDS,
  emptyDocument,
  FIRST_RULES,
  nounOf,
  ROW_KINDS,
  type AnyEntry,
  type Entries,
  type Kind,
  type RowKind,
  type Rules,
  type ScenarioDocument,
  type Window,
} from '../../files/document/document.js';
import { fieldsOf, RULE_FIELDS, SERVICE_RULES } from '../../files/document/entities.js';
import type { Field } from '../../files/document/field.js';
import type { ScenarioRows, WholePin } from './read-rows.js';

/** The columns that no caller sets. */
export interface Identity {
  id: string;
  position: number;
  version: number;
}

export type AnyRow = Identity & { key?: string } & Record<string, unknown>;

/** What a document is made from. A part that is left out is empty in it. */
export interface Stored {
  rows: ScenarioRows;
  service?: Pick<Row.Service, 'timeZone' | 'locale'>;
  contacts?: Row.LenderContact[];
  matrices?: (Pick<Row.TravelMatrix, 'season' | 'source'> & {
    roads?: Row.RoadSegment[];
    corrections?: Row.TravelCorrection[];
  })[];
}

export const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

export const rowsOf = (rows: ScenarioRows, kind: RowKind): AnyRow[] =>
  rows[kind] as Identity[] as AnyRow[];

/** The fields that are in a kind's own row or its parts. */
export const storedFieldsOf = (kind: Kind): [string, Field][] =>
  Object.entries(fieldsOf(kind)).filter(([name]) => !CONTACT_FIELDS.includes(name));

/** For a list, the column that says whether it sets a limit. */
export function columnOf(name: string, { column, refers, items }: Field): string {
  if (items) return `limits${capitalised(name)}`;
  return column ?? (refers ? `${name}Id` : name);
}

const RULE_COLUMNS = Object.entries<Field>(RULE_FIELDS)
  .filter(([name]) => !SERVICE_RULES.includes(name))
  .map(([name, field]) => [name as keyof Rules, columnOf(name, field)] as const);

type RuleColumns = Omit<
  Row.Scenario,
  'id' | 'serviceId' | 'workingPlanId' | 'version' | 'revision' | 'createdAt'
>;

export function ruleColumnsOf(rules: Rules): RuleColumns {
  const columns = Object.fromEntries(RULE_COLUMNS.map(([name, column]) => [column, rules[name]]));
  const breakToleranceMinutes =
    rules.breakMinutes === null ? null : (rules.breakToleranceMinutes ?? 0);
  return { ...(columns as RuleColumns), breakToleranceMinutes };
}

export const rulesOf = (scenario: Row.Scenario): Omit<Rules, 'timeZone' | 'locale'> =>
  Object.fromEntries(
    RULE_COLUMNS.map(([name, column]) => [name, scenario[column as keyof RuleColumns]]),
  ) as unknown as Rules;

type KeyOf = (id: unknown) => string;

/** Each list is in the order of the stored rows. */
export function documentOf({
  rows,
  service,
  contacts = [],
  matrices = [],
}: Stored): ScenarioDocument {
  const keys = new Map<unknown, string | undefined>();
  for (const kind of ROW_KINDS) for (const { id, key } of rowsOf(rows, kind)) keys.set(id, key);
  const keyOf = ((id) => keys.get(id) ?? null) as KeyOf;
  const contactOf = new Map(contacts.map((contact) => [contact.lenderId, contact]));
  const extrasOf = (kind: RowKind, row: AnyRow): object | undefined => {
    if (kind === 'pins') return { days: pinnedDaysOf(row as unknown as WholePin, keyOf) };
    if (kind !== 'lenders') return undefined;
    const { person = null, phone = null, address = null } = contactOf.get(row.id) ?? {};
    return { person, phone, address };
  };
  const lists = ROW_KINDS.map((kind) => {
    const readers = storedFieldsOf(kind).map(
      ([name, field]) => [name, readerOf(name, field, keyOf)] as const,
    );
    const entries = rowsOf(rows, kind).map((row) => {
      const entry: Record<string, unknown> = {};
      for (const [name, read] of readers) entry[name] = read(row);
      return Object.assign(entry, extrasOf(kind, row));
    });
    return [kind, isKeyedByContent(kind) ? withContentKeys(kind, entries) : entries];
  });
  const { timeZone, locale } = service ?? FIRST_RULES;
  return {
    ...emptyDocument({ ...rulesOf(rows), timeZone, locale }),
    ...(Object.fromEntries(lists) as object),
    ...travelEntriesOf(matrices, keyOf),
  };
}

function readerOf(name: string, field: Field, keyOf: KeyOf): (row: AnyRow) => unknown {
  const { items, refers } = field;
  const column = columnOf(name, field);
  if (!items) return refers ? (row) => keyOf(row[column]) : (row) => row[column];
  const itemOf = {
    keys: (link: AnyRow) => keyOf(link[`${nounOf(refers as Kind)}Id`]),
    windows: (window: AnyRow) => [window.earliestMinute, window.latestMinute],
    weekdays: (weekday: unknown) => weekday,
  }[items];
  return (row) => (row[column] ? (row[name] as AnyRow[]).map((item) => itemOf(item)) : null);
}

const pinnedDaysOf = ({ days }: WholePin, keyOf: KeyOf): Entries['pins']['days'] =>
  days.map(({ startMinute, endMinute, hotelId, visits }) => ({
    start: startMinute,
    end: endMinute,
    hotel: keyOf(hotelId),
    stops: visits.map(({ lenderId, startMinute: start, breakAfter }) => ({
      lender: keyOf(lenderId),
      start,
      breakAfter,
    })),
  }));

function travelEntriesOf(
  matrices: NonNullable<Stored['matrices']>,
  keyOf: KeyOf,
): Pick<ScenarioDocument, 'seasons' | 'roads' | 'corrections'> {
  const roads = matrices.flatMap(({ season, roads: own = [] }) =>
    own.map(({ fromKey: from, toKey: to, seconds, oneWay, isClosed }) => ({
      season,
      from,
      to,
      seconds,
      oneWay,
      isClosed,
    })),
  );
  const corrections = matrices.flatMap(({ season, corrections: own = [] }) =>
    own.map(({ fromId, toId, seconds }) => ({
      season,
      from: keyOf(fromId),
      to: keyOf(toId),
      seconds,
    })),
  );
  return {
    seasons: matrices.map(({ season, source }) => ({ key: season, source })),
    roads: withContentKeys('roads', roads),
    corrections: withContentKeys('corrections', corrections),
  };
}

export type IdOf = (kind: Kind, key: unknown) => string | null;

/** An entry's row with its parts, as it would be read back. */
export function rowOf(
  kind: RowKind,
  entry: AnyEntry,
  identity: Identity & { scenarioId: string },
  idOf: IdOf,
): AnyRow {
  const row: AnyRow = { ...identity };
  const { id, scenarioId } = identity;
  const owner = { [`${nounOf(kind)}Id`]: id };
  for (const [name, field] of storedFieldsOf(kind)) {
    const [value, { items, refers }] = [entry[name], field];
    row[columnOf(name, field)] = items ? value !== null : refers ? idOf(refers, value) : value;
    if (!items) continue;
    row[name] = ((value ?? []) as unknown[]).map((item, position) => {
      if (refers)
        return { scenarioId, ...owner, position, [`${nounOf(refers)}Id`]: idOf(refers, item) };
      if (items === 'weekdays') return item;
      const [earliestMinute, latestMinute] = item as Window;
      return { ...owner, position, earliestMinute, latestMinute };
    });
  }
  if (kind === 'pins')
    row.days = pinnedRowsOf(entry.days as Entries['pins']['days'], identity, idOf);
  return row;
}

const pinnedRowsOf = (
  days: Entries['pins']['days'],
  { id: pinId, scenarioId }: Identity & { scenarioId: string },
  idOf: IdOf,
): object[] =>
  days.map(({ start, end, hotel, stops }, position) => {
    const id = randomUUID();
    const visits = stops.map(({ lender, start: startMinute, breakAfter }, turn) => ({
      ...{ scenarioId, dayId: id, position: turn, startMinute, breakAfter },
      lenderId: idOf('lenders', lender),
    }));
    return {
      id,
      scenarioId,
      pinId,
      position,
      startMinute: start,
      endMinute: end,
      hotelId: idOf('hotels', hotel),
      visits,
    };
  });
