import { Mistakes, together, type Values } from '../controls/control';
import type { Words } from '../words';
import type { FormField, Stored } from './kind';

/** An open form. Only its planner changes it: a live update never does. */
export interface Draft {
  /** The row that `base` was read from. A new one has none. */
  row?: Stored;
  title: string;
  base: Values;
  edits: Values;
  /** The fields that someone else was found to have changed. */
  changedByOthers: string[];
  /** Those of them where theirs was chosen. The edit stays, so the choice can be taken back. */
  yielded: string[];
}

export function typedIn<Row>(fields: FormField<Row>[], row: Row | undefined, words: Words): Values {
  const valueOf = ({ name, of, initial }: FormField<Row>): unknown => {
    if (row === undefined) return initial;
    return of ? of(row) : (row as Values)[name];
  };
  return Object.fromEntries(
    fields.map((field) => [field.name, field.control.typedOf(valueOf(field) ?? null, words)]),
  );
}

export const draftOf = (title: string, base: Values, row?: Stored): Draft => ({
  row: row && { id: row.id, version: row.version },
  title,
  base,
  edits: {},
  changedByOthers: [],
  yielded: [],
});

/** What the form shows. */
export function valuesOf({ row, base, edits, yielded }: Draft, fields: FormField[]): Values {
  const values = { ...base, ...edits };
  for (const name of yielded) values[name] = base[name];
  for (const { name, suggest } of fields) {
    if (suggest && !row && !(name in edits)) values[name] = suggest(values);
  }
  return values;
}

export const withEdit = (draft: Draft, name: string, typed: unknown): Draft => ({
  ...draft,
  edits: { ...draft.edits, [name]: typed },
  yielded: draft.yielded.filter((other) => other !== name),
});

/** By what they mean, so that "9:40" is no change from "09:40". */
export function isSame(
  { control }: FormField,
  one: unknown,
  other: unknown,
  words: Words,
): boolean {
  const meaningOf = (typed: unknown): string => {
    const reading = control.read(typed, words);
    return JSON.stringify(reading instanceof Mistakes ? { typed } : { reading });
  };
  return meaningOf(one) === meaningOf(other);
}

/** The fields where something was typed that differs from the row, chosen or not. */
export const editedFields = (
  { base, edits }: Draft,
  fields: FormField[],
  words: Words,
): FormField[] =>
  fields.filter(
    (field) => field.name in edits && !isSame(field, edits[field.name], base[field.name], words),
  );

/** A new row's shown fields, or a stored row's changed ones. */
export function fieldsToSend(draft: Draft, fields: FormField[], words: Words): FormField[] {
  const values = valuesOf(draft, fields);
  return (draft.row ? editedFields(draft, fields, words) : fields).filter(
    ({ name, isShown }) => !draft.yielded.includes(name) && (isShown?.(values) ?? true),
  );
}

export const inputOf = (values: Values, fields: FormField[], words: Words): Values | Mistakes =>
  together(
    Object.fromEntries(
      fields.map(({ name, control }) => [name, control.read(values[name], words)]),
    ),
  );

/** Moves the edits on to the row as someone else has left it. */
export function rebased(
  draft: Draft,
  fields: FormField[],
  theirs: { row: Stored; values: Values },
  words: Words,
): Draft {
  const edited = editedFields(draft, fields, words).map(({ name }) => name);
  const changed = fields.filter(
    (field) =>
      draft.changedByOthers.includes(field.name) ||
      !isSame(field, draft.base[field.name], theirs.values[field.name], words),
  );
  const merged = (name: string): unknown => {
    const { control } = fields.find((field) => field.name === name) as FormField;
    const yours = draft.edits[name];
    return control.merge ? control.merge(draft.base[name], yours, theirs.values[name]) : yours;
  };
  return {
    ...draftOf(draft.title, theirs.values, theirs.row),
    // A field that was touched and put back would otherwise undo their change to it.
    edits: Object.fromEntries(edited.map((name) => [name, merged(name)])),
    changedByOthers: changed.map(({ name }) => name),
    yielded: draft.yielded.filter((name) => edited.includes(name)),
  };
}

/** For a row that was deleted meanwhile: all that the form holds, as a new one. */
export const asNew = (draft: Draft, fields: FormField[], blank: Values): Draft => ({
  ...draftOf(draft.title, blank),
  edits: valuesOf(draft, fields),
});
