import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './publishing.module.css';

interface Props {
  isOpen: boolean;
  onChange: (isOpen: boolean) => void;
  /** For those who hear the button apart from its line. */
  subject?: string;
  children: ReactNode;
}

/** Begins a line, and folds out what lies under it. */
export function Opener({ isOpen, onChange, subject, children }: Props): ReactNode {
  return (
    <button className={styles.opener} aria-expanded={isOpen} onClick={() => onChange(!isOpen)}>
      <ChevronRight size={16} aria-hidden />
      {children}
      {subject && <span className="unseen">{subject}</span>}
    </button>
  );
}
