import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { failureText } from '../api/failure';
import type { Loadable } from '../api/use-data';
import { translated } from '../language/language';
import { Button, Spinner } from './button';
import styles from './loaded.module.css';
import { Notice } from './notice';

const useTexts = translated({
  en: { loading: 'Loading…', retry: 'Try again' },
  nb: { loading: 'Laster …', retry: 'Prøv igjen' },
});

interface LoadedProps<Data> {
  from: Loadable<Data>;
  children: (data: Data) => ReactNode;
}

/** Shows the data once they are there, and says so while they load or if they fail to. */
export function Loaded<Data>({ from, children }: LoadedProps<Data>): ReactNode {
  const texts = useTexts();
  const { data, failure, retry } = from;
  return (
    <>
      {failure && (
        <Notice tone="danger" actions={<Button onClick={retry}>{texts.retry}</Button>}>
          {failureText(failure)}
        </Notice>
      )}
      {data === undefined ? !failure && <Loading /> : children(data)}
    </>
  );
}

export function Loading(): ReactNode {
  return (
    <p className={styles.loading} role="status">
      <Spinner /> {useTexts().loading}
    </p>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** Says why there is nothing to show, and what to do about it. */
export function Empty({ icon: Icon, title, actions, children }: EmptyProps): ReactNode {
  return (
    <div className={styles.empty}>
      <Icon size={28} strokeWidth={1.5} aria-hidden />
      <p className={styles.title}>{title}</p>
      {children && <p className="muted">{children}</p>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}
