// Turns a scenario's rows into its document, and entries into rows. The columns follow from the
// entities' fields: `place` is stored as `placeId`, and a list such as `depots` as `limitsDepots`
// with rows of its own.
import { randomUUID } from 'node:crypto';
import type * as Row from '../../db/generated/client.js';
import { isKeyedByContent, withContentKeys } from '../../files/document/content-keys.js';
import { tidyRules } from '../../files/document/derived.js';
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
  type WeekdayWindow,
  type Window,
} from '../../files/document/document.js';
import { fieldsOf } from '../../files/document/entities.js';
import { RULE_FIELDS, SERVICE_RULES } from '../../files/document/rule-fields.js';
import type { Field } from '../../files/document/field.js';
import type { ScenarioRows, WholePin } from './read-rows.js';
import { type SeasonColumns, seasonOf } from './season-rows.js';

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
  matrices?: (SeasonColumns & {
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

/** A list that cannot be null needs no column to say whether it is. */
export const hasColumn = ({ items, blank }: Field): boolean => !items || blank === null;

const STORED_RULES = Object.entries<Field>(RULE_FIELDS).filter(
  ([name]) => !SERVICE_RULES.includes(name),
);

type RuleColumns = Omit<
  Row.Scenario,
  'id' | 'serviceId' | 'workingPlanId' | 'version' | 'revision' | 'createdAt'
>;

/** The places of the break are kept by their keys, in the scenario's own row. */
export function ruleColumnsOf(given: Rules): RuleColumns {
  const rules = tidyRules(given, given);
  const columns = STORED_RULES.flatMap(([name, field]): [string, unknown][] => {
    const [column, value] = [columnOf(name, field), rules[name as keyof Rules]];
    if (!field.items) return [[column, field.isSpan ? (value ?? []) : value]];
    return [
      [column, value !== null],
      [name, value ?? []],
    ];
  });
  return Object.fromEntries(columns) as RuleColumns;
}

export const rulesOf = (scenario: Row.Scenario): Omit<Rules, 'timeZone' | 'locale'> =>
  Object.fromEntries(
    STORED_RULES.map(([name, field]) => {
      const value = scenario[columnOf(name, field) as keyof RuleColumns];
      if (field.items) return [name, value ? scenario[name as keyof RuleColumns] : null];
      return [name, field.isSpan ? spanOf(value as number[]) : value];
    }),
  ) as unknown as Rules;

export const spanOf = (column: number[]): Window | null =>
  column.length > 0 ? (column as Window) : null;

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
    const {
      person = null,
      phone = null,
      address = null,
      note = null,
    } = contactOf.get(row.id) ?? {};
    return { person, phone, address, note };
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
  if (field.isSpan) return (row) => spanOf(row[column] as number[]);
  if (!items) return refers ? (row) => keyOf(row[column]) : (row) => row[column];
  const itemOf = {
    keys: (link: AnyRow) => keyOf(link[`${nounOf(refers as Kind)}Id`]),
    windows: (window: AnyRow) => [window.earliestMinute, window.latestMinute],
    weekdayWindows: (window: AnyRow) => [
      window.weekday,
      window.earliestMinute,
      window.latestMinute,
    ],
    weekdays: (weekday: unknown) => weekday,
  }[items];
  return (row) =>
    row[column] !== false ? (row[name] as AnyRow[]).map((item) => itemOf(item)) : null;
}

const pinnedDaysOf = ({ days }: WholePin, keyOf: KeyOf): Entries['pins']['days'] =>
  days.map(({ startMinute, endMinute, hotelId, visits }) => ({
    start: startMinute,
    end: endMinute,
    hotel: keyOf(hotelId),
    stops: visits.map(({ lenderId, startMinute: start, breakAfter, breakStartMinute }) => ({
      lender: keyOf(lenderId),
      start,
      breakAfter,
      breakStart: breakStartMinute,
    })),
  }));

function travelEntriesOf(
  matrices: NonNullable<Stored['matrices']>,
  keyOf: KeyOf,
): Pick<ScenarioDocument, 'seasons' | 'roads' | 'corrections'> {
  const roads = matrices.flatMap(({ season, roads: own = [] }) =>
    own.map(({ fromKey: from, toKey: to, seconds, oneWay, isClosed, metres }) => ({
      season,
      from,
      to,
      seconds,
      oneWay,
      isClosed,
      metres,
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
    seasons: matrices.map(seasonOf),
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
    const own = refers && !items ? idOf(refers, value) : field.isSpan ? (value ?? []) : value;
    if (hasColumn(field)) row[columnOf(name, field)] = items ? value !== null : own;
    if (!items) continue;
    row[name] = ((value ?? []) as unknown[]).map((item, position) => {
      if (refers)
        return { scenarioId, ...owner, position, [`${nounOf(refers)}Id`]: idOf(refers, item) };
      if (items === 'weekdays') return item;
      const [earliestMinute, latestMinute] = (item as Window | WeekdayWindow).slice(-2);
      const day = items === 'weekdayWindows' && { weekday: (item as WeekdayWindow)[0] };
      return { ...owner, position, ...day, earliestMinute, latestMinute };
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
    const visits = stops.map(({ lender, start: startMinute, breakAfter, breakStart }, turn) => ({
      ...{ scenarioId, dayId: id, position: turn, startMinute, breakAfter },
      breakStartMinute: breakStart,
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
