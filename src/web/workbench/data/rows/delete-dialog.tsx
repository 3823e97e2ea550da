import { useState, type ReactNode } from 'react';
import { useAction } from '../../../api/use-action';
import { translated } from '../../../language/language';
import { FormDialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { toast } from '../../../ui/toast';
import { useWords } from '../words';
import styles from './editor.module.css';
import type { Mutation, Operations, Stored } from './kind';
import { inWords, isConflict } from './problems';
import { change } from './source';
import { isUse, useUsageInWords } from './uses';

const useTexts = translated({
  en: {
    title: (name: string) => `Delete ${name}?`,
    about: 'This cannot be undone.',
    remove: 'Delete',
    done: (name: string) => `Deleted: ${name}`,
    inUse: 'It cannot be deleted while these use it',
    changed: 'Someone else has just changed it. Choose once more if it is still to go.',
  },
  nb: {
    title: (name) => `Vil du slette ${name}?`,
    about: 'Dette kan ikke angres.',
    remove: 'Slett',
    done: (name) => `Slettet: ${name}`,
    inUse: 'Kan ikke slettes så lenge disse bruker den',
    changed: 'Noen andre har nettopp endret dette. Bekreft en gang til hvis det likevel skal bort.',
  },
});

interface DeleteDialogProps {
  operations: Operations;
  row: Stored;
  name: string;
  /** In place of the words for deleting a row. */
  wording?: Partial<Record<'title' | 'about' | 'remove' | 'done', string>>;
  onDeleted: () => void;
  onClose: () => void;
}

export function DeleteDialog(props: DeleteDialogProps): ReactNode {
  const { operations, row, name, wording, onDeleted, onClose } = props;
  const texts = useTexts();
  const words = useWords();
  const describe = useUsageInWords();
  const action = useAction();
  const [expectedVersion, setExpectedVersion] = useState(row.version);
  const { noun } = operations;

  const remove = async (): Promise<void> => {
    const isDeleted = await action.run(async () => {
      const input = { [`${noun}Id`]: row.id, expectedVersion };
      const payload = await change(noun, operations.remove as Mutation<Stored>, input);
      if (payload.row) setExpectedVersion(payload.row.version);
      // Someone else may have been first to delete it, which comes to the same.
      return { userErrors: payload.userErrors.filter(({ code }) => code !== 'NOT_FOUND') };
    });
    if (!isDeleted) return;
    toast(wording?.done ?? texts.done(name));
    onDeleted();
  };
  const uses = action.problems.filter(isUse);
  const others = action.problems
    .filter((problem) => !isUse(problem))
    .map((problem) => (isConflict(problem) ? { message: texts.changed } : problem));

  return (
    <FormDialog
      title={wording?.title ?? texts.title(name)}
      action={{ isBusy: action.isBusy, problems: inWords(others, words) }}
      submitLabel={wording?.remove ?? texts.remove}
      isDestructive
      onSubmit={remove}
      onClose={onClose}
    >
      <p>{wording?.about ?? texts.about}</p>
      {uses.length > 0 && (
        <Notice tone="danger" title={texts.inUse}>
          <ul className={styles.list} tabIndex={0}>
            {uses.map((use, index) => (
              <li key={index}>{describe(use)}</li>
            ))}
          </ul>
        </Notice>
      )}
    </FormDialog>
  );
}
