import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Action } from '../api/use-action';
import { translated } from '../language/language';
import { Button, IconButton } from './button';
import { classes } from './classes';
import styles from './dialog.module.css';
import { Problems } from './notice';

const useTexts = translated({
  en: { close: 'Close', cancel: 'Cancel' },
  nb: { close: 'Lukk', cancel: 'Avbryt' },
});

interface DialogProps {
  title: string;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. The focus goes to its first field, and comes back after. */
export function Dialog({ title, isWide, onClose, children }: DialogProps): ReactNode {
  const texts = useTexts();
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>(':is(input, select, textarea):enabled')?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={classes(styles.dialog, isWide && styles.wide)}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file picker's cancel bubbles up to here, and so does an inner dialog's.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      onKeyDown={(event) => {
        // Left to the browser, a second Escape would close it even if `onClose` asks first.
        if (event.key !== 'Escape' || event.defaultPrevented) return;
        event.preventDefault();
        onClose();
      }}
    >
      <div className={styles.header}>
        <h2 id={titleId}>{title}</h2>
        <IconButton icon={X} label={texts.close} onClick={onClose} />
      </div>
      <div className={styles.body}>{children}</div>
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  action: Pick<Action, 'isBusy' | 'problems'>;
  submitLabel: string;
  isDestructive?: boolean;
  onSubmit: () => unknown;
}

/** A dialog that asks for something, or only for a yes, and shows what went wrong. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { action, submitLabel, isDestructive, onSubmit, children, ...dialog } = props;
  const texts = useTexts();
  return (
    <Dialog {...dialog}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit();
        }}
      >
        {children}
        <Problems problems={action.problems} />
        <div className={styles.footer}>
          <Button onClick={dialog.onClose}>{texts.cancel}</Button>
          <Button type="submit" look={isDestructive ? 'danger' : 'primary'} isBusy={action.isBusy}>
            {submitLabel}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
