import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Choice } from '../../../ui/field';
import { Notice } from '../../../ui/notice';
import { useWords } from '../words';
import { editedFields } from './draft';
import styles from './editor.module.css';
import type { FormField } from './kind';
import { useEditorTexts } from './texts';
import type { Editing } from './use-editing';

/** What someone else has changed: theirs beside yours, with a choice where the two differ. */
export function Conflict({ editing }: { editing: Editing }): ReactNode {
  const texts = useEditorTexts();
  const words = useWords();
  const groupName = useId();
  const ref = useRef<HTMLDivElement>(null);
  const { draft, fields, setDraft } = editing;
  useEffect(() => ref.current?.focus(), [draft.row?.version]);

  const edited = editedFields(draft, fields, words);
  const changed = fields.filter(({ name }) => draft.changedByOthers.includes(name));
  const show = ({ control }: FormField, typed: unknown): string =>
    control.show(typed, words) || words.empty;
  const choose = (name: string, yields: boolean): void =>
    setDraft((latest) => ({
      ...latest,
      yielded: [...latest.yielded.filter((other) => other !== name), ...(yields ? [name] : [])],
    }));
  const side = (field: FormField, isTheirs: boolean): ReactNode => (
    <Choice
      type="radio"
      name={`${groupName}-${field.name}`}
      checked={draft.yielded.includes(field.name) === isTheirs}
      onChange={() => choose(field.name, isTheirs)}
    >
      {isTheirs ? texts.theirs : texts.yours}:{' '}
      <strong>{show(field, (isTheirs ? draft.base : draft.edits)[field.name])}</strong>
    </Choice>
  );

  return (
    <div
      ref={ref}
      tabIndex={-1}
      role="group"
      aria-label={texts.conflict}
      className={styles.conflict}
    >
      <Notice tone="warning" title={texts.conflict}>
        {editing.isDirty && <p>{texts.conflictAbout}</p>}
        {changed.map((field) => (
          <fieldset key={field.name}>
            <legend>{field.label}</legend>
            {edited.includes(field) ? (
              <div className={styles.sides}>
                {side(field, true)}
                {side(field, false)}
              </div>
            ) : (
              <p>
                {texts.kept}: <strong>{show(field, draft.base[field.name])}</strong>
              </p>
            )}
          </fieldset>
        ))}
      </Notice>
    </div>
  );
}
