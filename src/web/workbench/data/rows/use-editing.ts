import { useEffect, useRef, useState } from 'react';
import { useAction, type Action, type Problem } from '../../../api/use-action';
import type { Cause } from '../../../reasons/compose';
import { recall, remember } from '../../../storage';
import { useScenario } from '../../shell/scenario';
import { Mistakes, type Values } from '../controls/control';
import { useWords } from '../words';
import {
  asNew,
  draftOf,
  editedFields,
  fieldsToSend,
  inputOf,
  rebased,
  typedIn,
  valuesOf,
  withEdit,
  type Draft,
} from './draft';
import type { Form, FormField, Mutation, Payload, Stored } from './kind';
import { isAt, isConflict, problemsOf } from './problems';
import { change } from './source';

export interface Editing {
  draft: Draft;
  fields: FormField[];
  values: Values;
  isDirty: boolean;
  /** Its row was deleted while the form was open. */
  isGone: boolean;
  action: Action;
  /** Those of the last try, but for the fields that have been changed since. */
  problems: Problem[];
  setDraft: (update: (draft: Draft) => Draft) => void;
  edit: (name: string, typed: unknown) => void;
  /** Takes in someone else's changes. Absent unless there are any. */
  catchUp?: () => void;
  /** Gives what the server warns of, or nothing if the row was not saved. */
  save: () => Promise<Cause[] | undefined>;
  forget: () => void;
}

/** A new row's key is empty. */
export const draftAddress = (scenarioId: string, noun: string, key: string): string =>
  `draft:${scenarioId}:${noun}:${key}`;

/** @param row As it stands now. Undefined for a new one, and once it is deleted. */
export function useEditing<Row extends Stored>(
  { operations, sections }: Form<Row>,
  { key, title, row }: { key: string; title: string; row?: Row },
): Editing {
  const words = useWords();
  const action = useAction();
  const scenarioId = useScenario().id;
  const { noun } = operations;
  const address = draftAddress(scenarioId, noun, key);
  const fields = sections.flatMap((section) => section.fields);
  const [draft, setDraft] = useState(
    () =>
      recall<Draft>('sessionStorage', address) ?? draftOf(title, typedIn(fields, row, words), row),
  );
  const [mended, setMended] = useState<string[]>([]);
  const isDirty = editedFields(draft, fields, words).length > 0;
  const isGone = draft.row !== undefined && draft.row.id !== row?.id;
  const isBehind = !isGone && row && draft.row && row.version > draft.row.version;
  useEffect(
    () => remember('sessionStorage', address, isDirty ? draft : undefined),
    [address, draft, isDirty],
  );

  const takeIn = (theirs: Row): void => {
    const values = typedIn(fields, theirs, words);
    setDraft((latest) => rebased(latest, fields, { row: theirs, values }, words));
  };

  // A new row whose reply was lost may be in the list by now, with the key that the form has.
  const unanswered = useRef<{ typed: string; input: Values }>(undefined);

  async function create(values: Values, input: Values): Promise<Payload<Stored>> {
    unanswered.current = undefined;
    return change(noun, operations.create as Mutation<Stored>, input).catch((error: unknown) => {
      unanswered.current = { typed: JSON.stringify(values), input };
      setDraft((latest) => ({ ...latest, edits: { ...values, ...latest.edits } }));
      throw error;
    });
  }

  async function store(
    sent: Draft,
    warnings: Cause[],
  ): Promise<{ userErrors: Problem[]; warnings?: Cause[] } | undefined> {
    const values = valuesOf(sent, fields);
    if (unanswered.current?.typed === JSON.stringify(values))
      return create(values, unanswered.current.input);
    const sending = fieldsToSend(sent, fields, words);
    const checked = inputOf(values, sending, words);
    if (checked instanceof Mistakes) return { userErrors: problemsOf(checked) };
    if (sending.length === 0) return undefined;

    for (const { name, control } of sending) {
      const prepared = await control.prepare?.(values[name], scenarioId, words);
      if (!prepared) continue;
      if (prepared.userErrors.length > 0) return within(name, prepared.userErrors);
      values[name] = prepared.typed;
      warnings.push(...(prepared.warnings ?? []));
      // If the row is then refused, the next try must not make the same thing again.
      setDraft((latest) => withEdit(latest, name, prepared.typed));
    }

    const input = inputOf(values, sending, words);
    if (!sent.row) return create(values, { ...input, scenarioId });
    const target = { [`${noun}Id`]: sent.row.id, expectedVersion: sent.row.version };
    const payload = await change(noun, operations.update as Mutation<Row>, { ...input, ...target });
    if (payload.row && payload.userErrors.some(isConflict)) takeIn(payload.row);
    return payload;
  }

  return {
    draft,
    fields,
    values: valuesOf(draft, fields),
    isDirty,
    isGone,
    action,
    problems: action.problems.filter((problem) => !mended.some((name) => isAt(problem, [name]))),
    setDraft,
    edit(name, typed) {
      setDraft((latest) => withEdit(latest, name, typed));
      if (!mended.includes(name)) setMended([...mended, name]);
    },
    catchUp: isBehind ? () => takeIn(row) : undefined,
    async save() {
      const warnings: Cause[] = [];
      const isSaved = await action.run(async () => {
        const sent = isGone ? asNew(draft, fields, typedIn(fields, undefined, words)) : draft;
        if (isGone) setDraft(() => sent);
        const outcome = await store(sent, warnings).finally(() => setMended([]));
        warnings.push(...(outcome?.warnings ?? []));
        return outcome;
      });
      return isSaved ? warnings : undefined;
    },
    forget: () => remember('sessionStorage', address, undefined),
  };
}

/** The errors of another mutation, as those of the field that it was sent for. */
const within = (name: string, problems: Problem[]): { userErrors: Problem[] } => ({
  userErrors: problems.map((problem) => ({
    ...problem,
    field: ['input', name, ...(problem.field?.slice(1) ?? [])],
  })),
});
