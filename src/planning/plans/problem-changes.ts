import { isDeepStrictEqual } from 'node:util';
import { withDefaults, type Problem } from '../../../solver/index.js';
import { theKind } from '../../files/document/document.js';
import { valueAt } from '../../files/document/from-problem.js';
import { problemFieldsOf } from '../../files/document/to-problem.js';
import type { Reason } from '../../reasons.js';
import { term } from '../../words.js';
import { digestOf } from '../threads/shared-values.js';
import { problemDigestOf } from './frozen-problems.js';
import { planReasons } from './reasons.js';

/** One way in which what the solver reads differs between two problems. */
export interface ProblemChange extends Reason {
  subject:
    | 'RULES'
    | 'TRAVEL'
    | 'DEPOT'
    | 'VEHICLE'
    | 'HOTEL'
    | 'RUN'
    | 'LENDER'
    | 'ALTERNATION'
    | 'SEPARATION'
    | 'GROUP'
    | 'PIN';
  kind: 'ADDED' | 'REMOVED' | 'CHANGED';
  key?: string;
  /** As a problem file names them. */
  fields: string[];
}

const RULES: Record<string, string[]> = {
  clock: ['the start of the day or the time step', 'dagens start eller tidssteget'],
  weeks: ['the weeks', 'ukene'],
  dayLength: ['the length of the day', 'dagens lengde'],
  break: ['the break', 'pausen'],
  maxCost: ['the budget', 'budsjettet'],
};

const NOUNS = ['depot', 'vehicle', 'hotel', 'run', 'lender', 'group'] as const;

/** What the solver reads of a kind. Names and privacy are not among it. */
const fieldsRead = (noun: (typeof NOUNS)[number]): string[] =>
  problemFieldsOf(`${noun}s`)
    .filter(({ field }) => !field.isIgnoredBySolver)
    .map(({ inProblem }) => inProblem);

export function problemChanges(before: Problem, after: Problem): ProblemChange[] {
  if (problemDigestOf(before) === problemDigestOf(after)) return [];
  const written = [before, after];
  const filled = written.map(withDefaults);
  const rules = differing(Object.keys(RULES), written, filled);
  const changes: ProblemChange[] = [];
  if (rules.length > 0) {
    const reason = planReasons.RULES_CHANGED({
      fields: rules,
      labels: rules.map((rule) => term(RULES[rule])),
    });
    changes.push({ subject: 'RULES', kind: 'CHANGED', fields: rules, ...reason });
  }
  const pairs = filled.map(({ alternating = [] }) => alternating.map((pair) => pair.toSorted()));
  return [
    ...changes,
    ...legChanges('travel', before, after),
    ...(readsDistances(after) ? legChanges('distances', before, after) : []),
    ...NOUNS.flatMap((kind) => [...entityChanges(kind, written, filled)]),
    ...setChanges('ALTERNATION', pairs, (pair) => planReasons.THE_ALTERNATION({ pair })),
    ...setChanges(
      'SEPARATION',
      filled.map(({ apart = [] }) =>
        apart.map(({ lenders, days }) => ({ pair: lenders.toSorted(), days })),
      ),
      planReasons.THE_SEPARATION,
    ),
    ...setChanges(
      'PIN',
      filled.map(({ pins = [] }) => pins),
      (pin) =>
        planReasons.A_PIN_ON({ kind: pin.kind, key: 'lender' in pin ? pin.lender : pin.run }),
    ),
  ];
}

/** Both forms must differ: a new run changes the default of every lender's `runs`, but no lender. */
function differing(fields: string[], written: object[], filled: object[]): string[] {
  return fields.filter((field) =>
    [written, filled].every(
      ([was, is]) => !isDeepStrictEqual(valueAt(was, field), valueAt(is, field)),
    ),
  );
}

function* entityChanges(
  noun: (typeof NOUNS)[number],
  written: Problem[],
  filled: Problem[],
): Generator<ProblemChange> {
  const byKey = (problem: Problem): Map<string, { name?: string }> =>
    new Map((problem[`${noun}s`] ?? []).map((entity) => [entity.id, entity]));
  const [writtenByKey, filledByKey] = [written.map(byKey), filled.map(byKey)];
  const [before, after] = writtenByKey;
  const read = fieldsRead(noun);
  const subject = noun.toUpperCase() as ProblemChange['subject'];

  for (const [key, { name = key }] of new Map([...before, ...after])) {
    const about = planReasons.THE_ENTRY({ kind: theKind(`${noun}s`), name });
    if (!before.has(key) || !after.has(key)) {
      const kind = after.has(key) ? 'ADDED' : 'REMOVED';
      yield { subject, kind, key, fields: [], ...addedOrRemoved(about, kind) };
      continue;
    }
    const both = (maps: typeof writtenByKey): object[] => maps.map((map) => map.get(key) ?? {});
    const fields = differing(read, both(writtenByKey), both(filledByKey));
    if (fields.length === 0) continue;
    const labels = problemFieldsOf(`${noun}s`)
      .filter(({ inProblem }) => fields.includes(inProblem))
      .map(({ field }) => term(field.names));
    const reason = planReasons.ENTRY_CHANGED({ about, fields, labels });
    yield { subject, kind: 'CHANGED', key, fields, ...reason };
  }
}

function* setChanges<Item>(
  subject: ProblemChange['subject'],
  lists: Item[][],
  describe: (item: Item) => Reason,
): Generator<ProblemChange> {
  const [before, after] = lists;
  for (const [kind, items, others] of [
    ['REMOVED', before, after],
    ['ADDED', after, before],
  ] as const) {
    for (const item of items) {
      if (others.some((other) => isDeepStrictEqual(item, other))) continue;
      yield { subject, kind, fields: [], ...addedOrRemoved(describe(item), kind) };
    }
  }
}

const readsDistances = ({ vehicles }: Problem): boolean =>
  vehicles.some(({ costs, maxDistance }) => !!costs?.kilometre || maxDistance !== undefined);

/** Only between places that are in use in both: the solver drives to no other. */
function legChanges(
  field: 'travel' | 'distances',
  before: Problem,
  after: Problem,
): ProblemChange[] {
  const [old, now] = [before[field], after[field]];
  if (!old || !now) return [];
  const isInSameOrder = before.places.every(({ id }, index) => id === after.places[index]?.id);
  if (isInSameOrder && digestOf(old) === digestOf(now)) return [];
  const [earlier, later] = [before, after].map(({ places, depots, hotels = [], lenders }) => {
    const used = new Set([...depots, ...hotels, ...lenders].map(({ place }) => place));
    return new Map(places.flatMap(({ id }, index) => (used.has(id) ? [[id, index] as const] : [])));
  });
  const shared = [...earlier].flatMap(([key, was]) => {
    const is = later.get(key);
    return is === undefined ? [] : [{ key, was, is }];
  });
  let count = 0;
  let example = { from: '', to: '' };
  for (const from of shared) {
    for (const to of shared) {
      if (old[from.was][to.was] === now[from.is][to.is]) continue;
      if (count++ === 0) example = { from: from.key, to: to.key };
    }
  }
  if (count === 0) return [];
  const more = count > 1 ? planReasons.AND_MORE_LEGS({ count: count - 1 }) : null;
  const reason = planReasons[field === 'travel' ? 'TRAVEL_CHANGED' : 'DISTANCE_CHANGED']({
    ...example,
    more,
  });
  return [{ subject: 'TRAVEL', kind: 'CHANGED', fields: [field], ...reason }];
}

const addedOrRemoved = (about: Reason, kind: ProblemChange['kind']): Reason =>
  planReasons.ADDED_OR_REMOVED({ about, isAdded: kind === 'ADDED' });
