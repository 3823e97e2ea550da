import type { ReactNode } from 'react';
import { translated } from '../../language/language';
import { LanguageSwitch } from '../../ui/language-switch';
import { Brand } from './brand';
import styles from './entrance.module.css';

const useTexts = translated({
  en: { timetable: 'Looking for the bookmobile? See the timetable' },
  nb: { timetable: 'Leter du etter bokbussen? Se ruteplanen' },
});

/** The frame of the pages that come before signing in. */
export function Entrance({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const texts = useTexts();
  return (
    <main className={styles.entrance}>
      <title>{`${title} · Bokbuss`}</title>
      <div className="row apart">
        <Brand />
        <LanguageSwitch />
      </div>
      <div className={`stack ${styles.sheet}`}>
        <h1>{title}</h1>
        {children}
      </div>
      <a href="/timetable/">{texts.timetable}</a>
    </main>
  );
}
