import { useState, type ReactNode } from 'react';
import { useAction, type Action } from '../api/use-action';
import { Button, type Look } from './button';
import { FormDialog } from './dialog';
import { toast } from './toast';

interface Props {
  label: string;
  /** What it acts on, to tell the buttons of a table apart. */
  subject: string;
  look?: Look;
  question: string;
  /** The toast after a success. */
  done: string;
  work: Parameters<Action['run']>[0];
  /** What will follow from a yes. */
  children: ReactNode;
}

/** A button that asks before it destroys something. */
export function ConfirmButton(props: Props): ReactNode {
  const { label, subject, look, question, done, work, children } = props;
  const action = useAction();
  const [isAsking, setIsAsking] = useState(false);
  const close = (): void => {
    action.clear();
    setIsAsking(false);
  };
  const confirm = async (): Promise<void> => {
    if (!(await action.run(work))) return;
    toast(done);
    close();
  };
  return (
    <>
      <Button look={look} aria-label={`${label}: ${subject}`} onClick={() => setIsAsking(true)}>
        {label}
      </Button>
      {isAsking && (
        <FormDialog
          title={question}
          action={action}
          submitLabel={label}
          isDestructive
          onSubmit={confirm}
          onClose={close}
        >
          {children}
        </FormDialog>
      )}
    </>
  );
}
