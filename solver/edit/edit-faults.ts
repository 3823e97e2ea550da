import type { Fault, Path } from '../files/faults.js';
import { suggestion } from '../files/suggestion.js';
import type { PlanEdit } from './plan-edit.js';
import type { Words } from './words.js';
import { editReasons } from './reasons.js';
import { faultReasons } from '../files/reasons.js';

const KINDS = ['add', 'move', 'remove', 'reorder', 'hotel'];

/** What is wrong with edits whatever the plan: unknown names, and two edits to one thing. */
export function editFaults(words: Words, edits: readonly PlanEdit[]): Fault[] {
  const faults = edits.flatMap((edit, index) =>
    [...faultsOf(words, edit)].map((fault) => ({
      ...fault,
      path: ['edits', index, ...fault.path],
    })),
  );
  if (faults.length > 0) return faults;

  const firstEditOf = new Map<string, number>();
  edits.forEach((edit, index) => {
    const subject = JSON.stringify(subjectOf(edit));
    const first = firstEditOf.get(subject);
    if (first === undefined) firstEditOf.set(subject, index);
    else {
      const reason = editReasons.EDITS_CONTRADICT({
        one: words.edit(edit),
        index: first,
        other: words.edit(edits[first]),
      });
      faults.push({ path: ['edits', index], ...reason, value: undefined });
    }
  });
  return faults;
}

/** A fault unless the problem has a `kind` with this id. */
export function* unknownId(
  words: Words,
  kind: 'lender' | 'run' | 'hotel' | 'depot',
  id: string,
  path: Path = [kind],
): Generator<Fault, void, void> {
  const known = words[`${kind}s`];
  if (known.has(id)) return;
  const hint = suggestion(String(id), known.keys());
  yield { path, ...faultReasons.UNKNOWN_KEY({ kind, hint }), value: id };
}

function subjectOf(edit: PlanEdit): unknown[] {
  if ('lender' in edit) return [edit.lender];
  return [edit.kind, edit.run, (edit.kind === 'hotel' ? edit.night : edit.day) ?? 1];
}

function* faultsOf(words: Words, edit: PlanEdit): Generator<Fault, void, void> {
  if (!KINDS.includes(edit.kind)) {
    return yield {
      path: ['kind'],
      ...editReasons.UNKNOWN_EDIT({ kinds: KINDS }),
      value: edit.kind,
    };
  }
  if (edit.kind === 'hotel') yield* unknownId(words, 'hotel', edit.hotel);
  else if (edit.kind !== 'reorder') yield* unknownId(words, 'lender', edit.lender);
  else {
    for (const [at, id] of edit.lenders.entries()) {
      yield* unknownId(words, 'lender', id, ['lenders', at]);
    }
  }
  if (edit.kind === 'remove') return;

  const isWithin = (value: number, most: number): boolean =>
    Number.isInteger(value) && value >= 1 && value <= most;
  if ('position' in edit && !isWithin(edit.position ?? 1, Infinity)) {
    yield { path: ['position'], ...editReasons.NOT_A_POSITION(), value: edit.position };
  }
  const run = words.runs.get(edit.run);
  if (!run) return yield* unknownId(words, 'run', edit.run);
  const [field, value = 1] = edit.kind === 'hotel' ? ['night', edit.night] : ['day', edit.day];
  const most = (run.days ?? 1) - Number(edit.kind === 'hotel');
  if (isWithin(value, most)) return;
  const within = { run: words.name('run', run.id), most };
  const reason =
    edit.kind === 'hotel' ? editReasons.NO_SUCH_NIGHT(within) : editReasons.NO_SUCH_DAY(within);
  yield { path: [field], ...reason, value };
}
