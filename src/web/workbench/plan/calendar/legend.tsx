import { BedDouble } from 'lucide-react';
import type { ReactNode } from 'react';
import { translated } from '../../../language/language';
import { useWords } from '../model/words';
import styles from './calendar.module.css';

const useTexts = translated({
  en: { visit: 'Visit', repeats: 'Repeats', pinned: 'Pinned' },
  nb: { visit: 'Besøk', repeats: 'Gjentas', pinned: 'Låst' },
});

export function Legend(): ReactNode {
  const texts = useTexts();
  const words = useWords();
  const marks = [
    [texts.visit, styles.visit],
    [words.optional, `${styles.visit} ${styles.optional}`],
    [texts.repeats, `${styles.visit} ${styles.repeats}`],
    [texts.pinned, `${styles.visit} ${styles.pinned}`],
    [words.driving, styles.drive],
    [words.idle, styles.idle],
    [words.break, styles.break],
  ];
  return (
    <ul className={`bare ${styles.legend}`}>
      {marks.map(([name, className]) => (
        <li key={name}>
          <span className={className} />
          {name}
        </li>
      ))}
      <li>
        <BedDouble size={15} aria-hidden />
        {words.hotel}
      </li>
    </ul>
  );
}
