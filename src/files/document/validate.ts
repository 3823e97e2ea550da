// The one validator of a scenario. Its callers say where in their own input each fault lies.
import { isDeepStrictEqual } from 'node:util';
import type { Reason } from '../../reasons.js';
import type { DocumentChange } from './change.js';
import {
  CONTACT_FIELDS,
  entriesOf,
  KINDS,
  type AnyEntry,
  type Kind,
  type ScenarioDocument,
} from './document.js';
import { fieldsOf } from './entities.js';
import { RULE_FIELDS } from './rule-fields.js';
import { entryRules, type Breach } from './entry-rules.js';
import { scenarioRules } from './scenario-rules.js';
import type { Field } from './field.js';
import { documentReasons } from './reasons.js';

export interface DocumentFault extends Breach {
  of: Kind | 'rules';
  /** Absent for the rules. */
  entry?: AnyEntry;
}

/** An entry that is removed, though another still names it. */
export interface BrokenUse {
  removed: { of: Kind; key: string };
  /** The entry that names it. Absent for the rules. */
  of: Kind | 'rules';
  entry?: AnyEntry;
  field: string;
}

export interface Verdict {
  faults: DocumentFault[];
  uses: BrokenUse[];
}

type Values = Record<string, unknown>;

/**
 * What is wrong with the scenario after a change. It was sound before, so only what the change
 * touches is looked at.
 * @param isTyped The values come from a form or the API, where the limits are narrower.
 */
export function validate(change: DocumentChange, isTyped: boolean): Verdict {
  const { before, after } = change;
  const hasNewRules = before.rules !== after.rules;
  const keys = keysOf(after);
  const [oldRules, newRules] = [{ ...before.rules }, { ...after.rules }];
  const ruleFaults = hasNewRules
    ? [
        ...fieldFaults(RULE_FIELDS, oldRules, newRules, isTyped),
        ...unknownKeys('rules', oldRules, newRules, keys),
      ]
    : [];
  const faults: DocumentFault[] = firstOfEachField(ruleFaults, scenarioRules(change)).map(
    (breach) => ({ ...breach, of: 'rules' }),
  );
  // Entries would only be held against rules that cannot stand.
  if (hasNewRules && faults.some(({ field }) => field === 'weeks')) return { faults, uses: [] };

  const changed = new Map(change.entries.map((one) => [one.after, one]));
  const rulesOf = entryRules(change, isTyped);
  for (const of of KINDS) {
    for (const entry of entriesOf(after, of)) {
      const own = changed.get(entry);
      if (!own && !hasNewRules) continue;
      const found = own
        ? [
            ...fieldFaults(fieldsOf(of), own.before, entry, isTyped),
            ...unknownKeys(of, own.before, entry, keys),
          ]
        : [];
      const breaches = firstOfEachField(
        found,
        rulesOf(of, entry, own?.before ?? (own ? undefined : entry)),
      );
      faults.push(...inFormOrder(of, breaches).map((breach) => ({ ...breach, of, entry })));
    }
  }
  return { faults, uses: brokenUses(change) };
}

/** Single values first, then lists, then contact details. */
function inFormOrder(of: Kind, breaches: Breach[]): Breach[] {
  const fields = fieldsOf(of);
  const rankOf = ({ field }: Breach): number =>
    (CONTACT_FIELDS.includes(field) ? 200 : fields[field]?.items ? 100 : 0) +
    Object.keys(fields).indexOf(field);
  return breaches.sort((one, other) => rankOf(one) - rankOf(other));
}

/** A rule between fields says nothing of use about a field that is at fault in itself. */
const firstOfEachField = (own: Breach[], between: Iterable<Breach>): Breach[] => [
  ...own,
  ...[...between].filter(({ field }) => !own.some((other) => other.field === field)),
];

function fieldFaults(
  fields: Record<string, Field>,
  before: Values | undefined,
  after: Values,
  isTyped: boolean,
): Breach[] {
  return Object.entries(fields).flatMap(([field, own]): Breach[] => {
    const value = after[field];
    if (value === null && own.blank === null) return [];
    if (before && isDeepStrictEqual(before[field], value)) return [];
    if (!own.items) {
      const rule = own.fault?.(value, isTyped);
      return rule ? [{ field, rule, value }] : [];
    }
    const items = value as unknown[];
    const mayRepeat = own.items !== 'keys' && !isTyped;
    return items.flatMap((item, index) => {
      const isRepeat = !mayRepeat && items.indexOf(item) < index;
      const rule: Reason | undefined = isRepeat
        ? documentReasons.LISTED_TWICE()
        : own.fault?.(item, isTyped);
      return rule ? { field, index, rule, value: item } : [];
    });
  });
}

type Reference = { field: string; index?: number; refers: Kind; key: string };

function referencesIn(of: Kind | 'rules', entry: Values): Reference[] {
  const own = Object.entries<Field>(of === 'rules' ? RULE_FIELDS : fieldsOf(of)).flatMap(
    ([field, { refers, items, blank }]): Reference[] => {
      const value = entry[field];
      if (!refers || ((value ?? null) === null && blank === null)) return [];
      if (!items) return [{ field, refers, key: value as string }];
      return (value as string[]).map((key, index) => ({ field, index, refers, key }));
    },
  );
  const days = of === 'pins' ? (entry as unknown as ScenarioDocument['pins'][number]).days : [];
  return own.concat(
    days.flatMap(({ hotel, stops }): Reference[] => [
      ...(hotel === null ? [] : [{ field: 'run', refers: 'hotels' as const, key: hotel }]),
      ...stops.map(({ lender }) => ({ field: 'run', refers: 'lenders' as const, key: lender })),
    ]),
  );
}

function keysOf(document: ScenarioDocument): (kind: Kind) => Set<string> {
  const known: Partial<Record<Kind, Set<string>>> = {};
  return (kind) => (known[kind] ??= new Set(document[kind].map(({ key }) => key)));
}

function unknownKeys(
  of: Kind | 'rules',
  before: Values | undefined,
  entry: Values,
  keys: ReturnType<typeof keysOf>,
): Breach[] {
  // What it named before has been removed, which `brokenUses` reports.
  const isOld = ({ refers, key }: Reference): boolean =>
    !!before && referencesIn(of, before).some((old) => old.refers === refers && old.key === key);
  return referencesIn(of, entry)
    .filter((one) => !keys(one.refers).has(one.key) && !isOld(one))
    .map(({ field, index, key: value }) => ({
      field,
      index,
      value,
      rule: documentReasons.NOT_IN_SCENARIO(),
      code: 'NOT_FOUND',
    }));
}

function brokenUses({ after, entries }: DocumentChange): BrokenUse[] {
  const removed = new Set(entries.flatMap((one) => (one.after ? [] : `${one.of} ${one.key}`)));
  if (removed.size === 0) return [];
  const usesIn = (of: Kind | 'rules', entry?: AnyEntry): BrokenUse[] =>
    referencesIn(of, entry ?? { ...after.rules })
      .filter(({ refers, key }) => removed.has(`${refers} ${key}`))
      .map(({ refers, key, field }) => ({ removed: { of: refers, key }, of, entry, field }));
  return [
    ...usesIn('rules'),
    ...KINDS.flatMap((of) => entriesOf(after, of).flatMap((entry) => usesIn(of, entry))),
  ];
}
