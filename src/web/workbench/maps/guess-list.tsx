import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import { Choice } from '../../ui/field';
import styles from './maps.module.css';
import { type MapPlace, useMapWords } from './road-map';

const useTexts = translated({ en: { all: 'All of them' }, nb: { all: 'Alle' } });

export interface Guess {
  key: string;
  subject: string;
  /** What would become of it. */
  outcome: string;
  match?: MapPlace | null;
}

interface GuessListProps {
  guesses: Guess[];
  approved: string[];
  onChange: (approved: string[]) => void;
}

/** What a map guesses, each for the planner to approve. */
export function GuessList({ guesses, approved, onChange }: GuessListProps): ReactNode {
  const texts = useTexts();
  const { kinds, credit } = useMapWords();
  const keys = guesses.map(({ key }) => key);
  const hasAll = keys.every((key) => approved.includes(key));
  const toggle = (key: string): void =>
    onChange(approved.includes(key) ? approved.filter((one) => one !== key) : [...approved, key]);
  return (
    <div className="stack tight">
      <Choice checked={hasAll} onChange={() => onChange(hasAll ? [] : keys)}>
        <strong>{texts.all}</strong>
      </Choice>
      <div className={styles.guesses}>
        {guesses.map(({ key, subject, outcome, match }) => (
          <Choice key={key} checked={approved.includes(key)} onChange={() => toggle(key)}>
            <strong>{subject}</strong>: {outcome}{' '}
            {match && <span className="muted small">{kinds[match.kind]}</span>}
          </Choice>
        ))}
      </div>
      <p className="muted small">{credit}</p>
    </div>
  );
}
