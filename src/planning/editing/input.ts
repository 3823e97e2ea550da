// The API names entries by id, and some fields otherwise than a document does.
import { showMinute } from '../../clock.js';
import {
  CONTACT_FIELDS,
  entriesOf,
  labelOf,
  nounOf,
  type AnyEntry,
  type Kind,
  type RowKind,
  type ScenarioDocument,
  type Window,
} from '../../files/document/document.js';
import { fieldsOf } from '../../files/document/entities.js';
import type { Field } from '../../files/document/field.js';
import { documentReasons } from '../../files/document/reasons.js';
import { RULE_FIELDS } from '../../files/document/rule-fields.js';
import type { BrokenUse, DocumentFault } from '../../files/document/validate.js';
import type { Use } from '../reasons.js';
import { invalid, Refusal, type UserError } from '../refusal.js';
import type { ScenarioRows } from '../scenarios/read-rows.js';
import { rowsOf } from '../scenarios/rows.js';

export type Input = Record<string, unknown>;

const PAIR = ['first', 'second'];

const isPair = (kind: Kind): boolean => kind === 'alternations' || kind === 'separations';

/** Where in a mutation's input a field lies. */
export function inputPathOf(kind: Kind, name: string): UserError['field'] {
  if (CONTACT_FIELDS.includes(name)) return ['contact', name];
  if (isPair(kind) && name !== 'days')
    return PAIR.includes(name) ? ['lenderIds', PAIR.indexOf(name)] : ['lenderIds'];
  const { input, refers, items } = fieldsOf(kind)[name];
  return [input ?? (refers ? (items ? `${nounOf(refers)}Ids` : `${name}Id`) : name)];
}

/** No key has a NUL, so an unknown id stays unknown even if it is spelt like a key. */
const UNKNOWN = '\0';

/** A field that the input leaves out stays as it is, and null clears it. */
export function withInput(
  rows: ScenarioRows,
  kind: RowKind,
  entry: AnyEntry,
  input: Input,
): AnyEntry {
  const { lenderIds } = input as { lenderIds?: string[] | null };
  if (isPair(kind) && lenderIds !== undefined && lenderIds?.length !== 2) {
    throw new Refusal([invalid('lenderIds', documentReasons.NOT_TWO_LENDERS(), lenderIds)]);
  }
  const given = Object.entries(fieldsOf(kind)).flatMap(([name, field]) => {
    const [first, second] = inputPathOf(kind, name);
    if (input[first] === undefined) return [];
    const value =
      second === undefined ? input[first] : ((input[first] as Input | null)?.[second] ?? null);
    return [
      [
        name,
        value === null ? (field.items ? field.blank : null) : valueOf(rows, field, value),
      ] as const,
    ];
  });
  return { ...entry, ...Object.fromEntries(given) };
}

export type WindowInput = Record<'earliest' | 'latest', number>;

export const windowOf = ({ earliest, latest }: WindowInput): Window => [earliest, latest];

function valueOf(rows: ScenarioRows, { refers, items, isSpan }: Field, value: unknown): unknown {
  if (isSpan) return windowOf(value as WindowInput);
  if (items === 'windows') return (value as WindowInput[]).map(windowOf);
  if (items === 'weekdayWindows')
    return (value as (WindowInput & Input)[]).map((window) => [
      window.weekday,
      ...windowOf(window),
    ]);
  if (!refers) return value;
  const keyOf = (id: string): string =>
    rowsOf(rows, refers as RowKind).find((row) => row.id === id)?.key ?? UNKNOWN + id;
  return items ? (value as string[]).map(keyOf) : keyOf(value as string);
}

export function errorOf(fault: DocumentFault): UserError {
  const { of, field, index, rule, value } = fault;
  const code = fault.code ?? 'INVALID';
  if (code === 'TOO_LARGE') return { code, field: ['scenarioId'], ...rule };
  const path = of === 'rules' ? [field] : inputPathOf(of, field);
  const name = path.findLast((step) => typeof step === 'string') as string;
  const fields: Record<string, Field | undefined> = of === 'rules' ? RULE_FIELDS : fieldsOf(of);
  const { items, isSpan } = fields[field] ?? {};
  const isTimes = isSpan ?? (items === 'windows' || items === 'weekdayWindows');
  const shown = isTimes
    ? (value as number[]).map((part, at, { length }) => (at < length - 2 ? part : showMinute(part)))
    : value;
  const found =
    code === 'NOT_FOUND' && typeof value === 'string' ? value.replace(UNKNOWN, '') : shown;
  return {
    ...invalid(name, rule, found),
    code,
    field: index === undefined ? path : [...path, index],
  };
}

/** What keeps an entry from being deleted, by the name that a planner knows it by. */
export function useOf(document: ScenarioDocument, { of, entry, removed }: BrokenUse): Use {
  const nameOf = (kind: Kind, key: unknown): string => {
    const named = entriesOf(document, kind).find((other) => other.key === key);
    return named ? labelOf(named) : String(key);
  };
  if (of === 'rules' || !entry) return { kind: 'break', name: document.rules.name };
  const kind = nounOf(of) as Use['kind'];
  if (isPair(of)) {
    return {
      kind,
      name: nameOf('lenders', entry.first === removed.key ? entry.second : entry.first),
    };
  }
  if (of !== 'pins') return { kind, name: labelOf(entry) };
  return {
    kind,
    name: entry.lender === null ? nameOf('runs', entry.run) : nameOf('lenders', entry.lender),
  };
}
