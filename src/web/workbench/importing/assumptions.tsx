import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import type { Cause } from '../../reasons/compose';
import { Worded } from '../../reasons/worded';
import { Card } from '../../ui/page';
import styles from './importing.module.css';

const useTexts = translated({
  en: { title: 'What is assumed', advice: 'Fill in only what should be otherwise.' },
  nb: { title: 'Dette er antatt', advice: 'Fyll bare ut det som skal være annerledes.' },
});

/** What the file does not say. The children are the options that say it instead. */
export function Assumptions(props: { notes: Cause[]; children?: ReactNode }): ReactNode {
  const { notes, children } = props;
  const texts = useTexts();
  if (notes.length === 0 && !children) return null;
  return (
    <Card title={texts.title}>
      {notes.length > 0 && (
        <ul className={styles.list}>
          {notes.map((note, index) => (
            <li key={index}>
              <Worded cause={note} />
            </li>
          ))}
        </ul>
      )}
      {children && (
        <fieldset>
          <legend className="muted">{texts.advice}</legend>
          {children}
        </fieldset>
      )}
    </Card>
  );
}
