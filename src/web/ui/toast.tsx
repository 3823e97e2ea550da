import { useEffect, type ReactNode } from 'react';
import { createStore } from '../store';
import styles from './toast.module.css';

const SHOWN_MS = 6000;

const latest = createStore<{ text: string } | undefined>(undefined);

/** Says in passing that something was done. What needs an answer belongs in a `Notice`. */
export const toast = (text: string): void => latest.set({ text });

export function Toasts(): ReactNode {
  const shown = latest.useValue();
  useEffect(() => {
    const timer = setTimeout(() => latest.set(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div className={styles.toasts} role="status">
      {shown && <p>{shown.text}</p>}
    </div>
  );
}
