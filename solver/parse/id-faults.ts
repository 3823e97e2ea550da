import type { Fault, Path } from '../files/faults.js';
import type { Problem } from '../files/problem.js';
import { itemsOf, type Draft } from '../files/shape.js';
import { suggestion } from '../files/suggestion.js';
import { faultReasons } from '../files/reasons.js';

const KINDS = ['place', 'depot', 'vehicle', 'hotel', 'run', 'lender', 'group'] as const;
const LISTS = [
  'depots',
  'vehicles',
  'hotels',
  'runs',
  'lenders',
  'apart',
  'groups',
  'pins',
] as const;
type Kind = (typeof KINDS)[number];
type Reference = [kind: Kind, id: string | undefined, path: Path];

/** Each suggestion reads every id, so a flood of unknown ids goes without. */
const MAX_SUGGESTIONS = 20;

/** Ids that are used twice, and references to ids that do not exist. */
export function idFaults(problem: Draft<Problem>): Fault[] {
  const faults: Fault[] = [];
  const known = new Map<Kind, Map<string, number>>();
  for (const kind of KINDS) {
    const list = `${kind}s` as const;
    // A list that is missing has been reported, and references to it prove nothing more.
    if (!problem[list] && kind !== 'hotel') continue;
    const indexes = new Map<string, number>();
    known.set(kind, indexes);
    for (const [index, { id }] of itemsOf<{ id?: string }>(problem[list])) {
      if (id === undefined) continue;
      if (indexes.has(id)) {
        const reason = faultReasons.ID_TAKEN({ list, index: indexes.get(id) });
        faults.push({ path: [list, index, 'id'], ...reason, value: id });
      } else indexes.set(id, index);
    }
  }

  for (const [kind, id, path] of references(problem)) {
    const ids = known.get(kind);
    if (id === undefined || !ids || ids.has(id)) continue;
    const hint = faults.length < MAX_SUGGESTIONS ? suggestion(id, ids.keys()) : null;
    faults.push({ path, ...faultReasons.UNKNOWN_KEY({ kind, hint }), value: id });
  }
  return faults;
}

function* references(problem: Draft<Problem>): Generator<Reference> {
  if (problem.break) yield* referencesIn(problem.break, ['break']);
  for (const list of LISTS) {
    for (const [index, item] of itemsOf<object>(problem[list])) {
      yield* referencesIn(item, [list, index]);
    }
  }
  for (const [index, pair] of itemsOf(problem.alternating)) {
    for (const [side, id] of itemsOf(pair)) yield ['lender', id, ['alternating', index, side]];
  }
  for (const [index, pin] of itemsOf(problem.pins)) {
    if (pin.kind !== 'run') continue;
    for (const [offset, day] of itemsOf(pin.days)) {
      const path = ['pins', index, 'days', offset];
      yield* referencesIn(day, path);
      for (const [position, { lender }] of itemsOf(day.stops)) {
        yield ['lender', lender, [...path, 'stops', position, 'lender']];
      }
    }
  }
}

/** A field named after a kind, such as `depot` or `depots`, always holds ids of that kind. */
function* referencesIn(item: object, path: Path): Generator<Reference> {
  const fields = item as Record<string, unknown>;
  for (const kind of KINDS) {
    const [one, many] = [fields[kind], fields[`${kind}s`]];
    if (typeof one === 'string') yield [kind, one, [...path, kind]];
    if (!Array.isArray(many)) continue;
    for (const [index, id] of itemsOf<unknown>(many)) {
      if (typeof id === 'string') yield [kind, id, [...path, `${kind}s`, index]];
    }
  }
}
