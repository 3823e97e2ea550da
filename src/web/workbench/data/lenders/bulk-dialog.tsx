import { Fragment, useState, type ReactNode } from 'react';
import { FormDialog } from '../../../ui/dialog';
import { Field } from '../../../ui/field';
import { Notice } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import type { Lender } from '../operations/lenders';
import { columnOf } from '../rows/common';
import { DiscardDialog } from '../rows/discard-dialog';
import styles from '../rows/editor.module.css';
import type { FormField } from '../rows/kind';
import { errorAt, inWords, isAt, isConflict } from '../rows/problems';
import { useWords } from '../words';
import { useBulkTexts } from './bulk-texts';
import { useBulkChange } from './use-bulk-change';

const MANY_LENDERS = 200;

export interface Setting {
  name: string;
  typed: unknown;
}

interface BulkDialogProps {
  lenders: Lender[];
  /** How many more were selected, but are not this planner's to change. */
  leftOut: number;
  fields: FormField<Lender>[];
  first: Setting;
  onClose: () => void;
}

export function BulkDialog(props: BulkDialogProps): ReactNode {
  const { lenders, leftOut, fields, first, onClose } = props;
  const texts = useBulkTexts();
  const words = useWords();
  const { action, conflicting, changedCount, set } = useBulkChange(lenders);
  const [setting, setSetting] = useState(first);
  const [isAsking, setIsAsking] = useState(false);
  const { name, typed } = setting;
  const fieldNamed = (wanted: string): FormField<Lender> =>
    fields.find((candidate) => candidate.name === wanted) as FormField<Lender>;
  const field = fieldNamed(name);
  const theirs = columnOf(field, 0, words).text;

  const choose = (chosen: string): void => {
    action.clear();
    setSetting({ name: chosen, typed: fieldNamed(chosen).control.typedOf(null, words) });
  };
  const save = async (): Promise<void> => {
    const count = await set(field, typed);
    if (count === undefined) return;
    toast(texts.done(count));
    onClose();
  };
  const elsewhere = action.problems
    .filter((problem) => !isConflict(problem) && !isAt(problem, [name]))
    .map((problem) => (problem.code === 'NOT_FOUND' ? { message: texts.gone } : problem));

  return (
    <>
      <FormDialog
        title={texts.title(lenders.length)}
        action={{ isBusy: action.isBusy, problems: inWords(elsewhere, words) }}
        submitLabel={words.save}
        onSubmit={save}
        onClose={() => (setting === first ? onClose() : setIsAsking(true))}
      >
        {leftOut > 0 && <Notice>{texts.notYours(leftOut)}</Notice>}
        <Field label={texts.what}>
          <select value={name} onChange={({ target }) => choose(target.value)}>
            {fields.map((option) => (
              <option key={option.name} value={option.name}>
                {option.label}
              </option>
            ))}
          </select>
        </Field>
        <Fragment key={name}>
          {field.control.render({
            label: field.label,
            hint: field.hint,
            typed,
            onChange: (next) => setSetting({ name, typed: next }),
            errorAt: (...part) => errorAt(action.problems, [name, ...part], words),
          })}
        </Fragment>
        {action.isBusy && lenders.length > MANY_LENDERS && <Notice>{texts.working}</Notice>}
        {changedCount > 0 && !action.isBusy && <Notice>{texts.partly(changedCount)}</Notice>}
        {conflicting.length > 0 && (
          <div role="alert">
            <Notice tone="warning" title={texts.conflict}>
              <p>{texts.conflictAbout(field.control.show(typed, words))}</p>
              <ul className={styles.list} tabIndex={0}>
                {conflicting.map((lender) => (
                  <li key={lender.id}>
                    {lender.name}: <strong>{theirs(lender)}</strong>
                  </li>
                ))}
              </ul>
            </Notice>
          </div>
        )}
      </FormDialog>
      {isAsking && <DiscardDialog onDiscard={onClose} onClose={() => setIsAsking(false)} />}
    </>
  );
}
