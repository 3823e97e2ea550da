import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { Button, IconButton } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import type { Editing } from './use-editing';

const useTexts = translated({
  en: {
    failed: 'The plan was not changed',
    conflict: 'Someone else changed the same run first',
    yours: (label: string) => `The calendar shows their change. Yours was not made: ${label}.`,
    again: 'Make mine as well',
    unknown: 'It is not known whether the plan was changed',
    dismiss: 'Dismiss',
  },
  nb: {
    failed: 'Planen ble ikke endret',
    conflict: 'Noen andre endret den samme turen først',
    yours: (label) => `Kalenderen viser deres endring. Din ble ikke gjort: ${label}.`,
    again: 'Gjør min også',
    dismiss: 'Lukk',
    unknown: 'Det er uvisst om planen ble endret',
  },
});

/** Why the last change to the working plan was refused. */
export function EditProblems({ editing }: { editing: Editing }): ReactNode {
  const texts = useTexts();
  const { action, conflicting, edit } = editing;
  if (action.problems.length === 0) return null;
  const actions = (
    <>
      {conflicting && (
        <Button
          isBusy={action.isBusy}
          onClick={() => void edit(conflicting.label, conflicting.edits)}
        >
          {texts.again}
        </Button>
      )}
      <IconButton icon={X} label={texts.dismiss} onClick={action.clear} />
    </>
  );
  return (
    <Notice
      tone="danger"
      title={
        conflicting
          ? texts.conflict
          : action.problems[0].isUnanswered
            ? texts.unknown
            : texts.failed
      }
      actions={actions}
    >
      {conflicting && <p>{texts.yours(conflicting.label)}</p>}
      {action.problems.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </Notice>
  );
}
