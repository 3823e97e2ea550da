import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { classes } from './classes';

export type Look = 'primary' | 'plain' | 'quiet' | 'danger';

interface Props extends ComponentProps<'button'> {
  look?: Look;
  icon?: LucideIcon;
  /** Unlike a disabled button, a busy one keeps the focus. */
  isBusy?: boolean;
}

/** For a link that is to look like a button. */
export const buttonClass = (look: Look = 'plain'): string => classes(styles.button, styles[look]);

export function Button({ look, icon: Icon, isBusy, children, ...rest }: Props): ReactNode {
  return (
    <button type="button" className={buttonClass(look)} aria-disabled={isBusy} {...rest}>
      {isBusy ? <Spinner /> : Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: Props & { label: string }): ReactNode {
  const className = classes(buttonClass(rest.look ?? 'quiet'), styles.square);
  return <Button aria-label={label} title={label} className={className} {...rest} />;
}

/** A button that looks like a link, for a name in a table or a list. */
export function TextButton(props: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={styles.text} {...props} />;
}

export function Spinner(): ReactNode {
  return <LoaderCircle size={16} className={styles.spinner} aria-hidden />;
}
