import { Trash2 } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { word } from '../../../reasons/wording';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Notice, Problems } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useWords } from '../words';
import { Conflict } from './conflict';
import { DeleteDialog } from './delete-dialog';
import { DiscardDialog } from './discard-dialog';
import styles from './editor.module.css';
import type { Form, Stored } from './kind';
import { inWords, isAt, isConflict } from './problems';
import { RowFields } from './row-fields';
import { useEditorTexts } from './texts';
import { useEditing, type Editing } from './use-editing';

/** A form with more fields than this gets a wide dialog. */
const FEW_FIELDS = 8;

interface RowEditorProps<Row> {
  form: Form<Row>;
  /** Empty for a new row. */
  rowKey: string;
  title: string;
  /** As it stands now. Undefined for a new one, and once it is deleted. */
  row?: Row;
  onClose: () => void;
}

export function RowEditor<Row extends Stored>(props: RowEditorProps<Row>): ReactNode {
  const { form, rowKey, title, row, onClose } = props;
  const texts = useEditorTexts();
  const words = useWords();
  const editing = useEditing(form, { key: rowKey, title, row });
  const { draft, fields, values, action, isGone, isDirty } = editing;
  const [question, setQuestion] = useState<'discard' | 'delete'>();
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const invalid = '[aria-invalid="true"], [data-invalid] input';
    element.current?.querySelector<HTMLElement>(invalid)?.focus();
  }, [action.problems]);

  const close = (): void => {
    editing.forget();
    onClose();
  };
  const leave = (): void => (isDirty ? setQuestion('discard') : close());
  const save = async (): Promise<void> => {
    const warnings = await editing.save();
    if (!warnings) return;
    const { name, key } = values as { name?: string; key?: string };
    if (isDirty || isGone)
      toast(
        [texts.saved(name || key || draft.title), ...warnings.map((one) => word(one))].join(' '),
      );
    close();
  };
  const shown = fields.filter(({ isShown }) => isShown?.(values) ?? true);
  const elsewhere = editing.problems.filter(
    (problem) =>
      !isConflict(problem) &&
      !(isGone && problem.code === 'NOT_FOUND') &&
      !shown.some(({ name }) => isAt(problem, [name])),
  );

  return (
    <Dialog title={draft.title} isWide={fields.length > FEW_FIELDS} onClose={leave}>
      <form
        ref={element}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          void save();
        }}
      >
        {draft.changedByOthers.length > 0 && !isGone && <Conflict editing={editing} />}
        {form.Aid && (
          <form.Aid
            values={values}
            onFill={(typed) => Object.entries(typed).forEach((entry) => editing.edit(...entry))}
          />
        )}
        <RowFields sections={form.sections} editing={editing} />
        <div className={styles.footer}>
          <div role="status">
            <Meanwhile editing={editing} />
          </div>
          <Problems problems={inWords(elsewhere, words)} />
          <div className={styles.buttons}>
            {draft.row && !isGone && form.operations.remove && (
              <Button look="danger" icon={Trash2} onClick={() => setQuestion('delete')}>
                {texts.remove}
              </Button>
            )}
            <span />
            <Button onClick={leave}>{texts.cancel}</Button>
            <Button type="submit" look="primary" isBusy={action.isBusy}>
              {isGone ? texts.saveAsNew : words.save}
            </Button>
          </div>
        </div>
      </form>
      {question === 'discard' && (
        <DiscardDialog onDiscard={close} onClose={() => setQuestion(undefined)} />
      )}
      {question === 'delete' && draft.row && (
        <DeleteDialog
          operations={form.operations}
          row={draft.row}
          name={draft.title}
          onDeleted={close}
          onClose={() => setQuestion(undefined)}
        />
      )}
    </Dialog>
  );
}

/** What has happened to the row since the form was opened. */
function Meanwhile({ editing }: { editing: Editing }): ReactNode {
  const texts = useEditorTexts();
  const { isGone, catchUp, draft, action } = editing;
  // While it saves, the change that comes in is its own.
  if (action.isBusy) return null;
  if (isGone) {
    return (
      <Notice tone="warning" title={texts.gone}>
        <p>{texts.goneAbout}</p>
      </Notice>
    );
  }
  if (catchUp) {
    return (
      <Notice actions={<Button onClick={catchUp}>{texts.compare}</Button>}>{texts.behind}</Notice>
    );
  }
  const isUnexplained = draft.changedByOthers.length === 0 && action.problems.some(isConflict);
  return isUnexplained && <Notice tone="warning">{texts.unseenChange}</Notice>;
}
