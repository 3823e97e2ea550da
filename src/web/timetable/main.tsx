import { useEffect, useRef, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { addTexts } from '../reasons/wording';
import { CrashGuard } from '../ui/crash-guard';
import { LanguageSwitch } from '../ui/language-switch';
import { useAddress } from './address';
import { useLiveTimetable } from './live';
import { Services } from './services';
import { StopPage } from './stop-page';
import { StopSearch } from './stop-search';
import { useTexts } from './texts';
import styles from './timetable.module.css';
import '@fontsource-variable/inter/wght.css';
import '../ui/base.css';
import '../ui/phone.css';

addTexts(
  import.meta.glob('../reasons/texts/{database,document,general,threads,timetable}.ts', {
    eager: true,
    import: 'default',
  }),
);

function PublicPage(): ReactNode {
  const texts = useTexts();
  const { serviceId, stopKey } = useAddress();
  useLiveTimetable(serviceId, stopKey);
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [serviceId, stopKey]);
  return (
    <>
      <header className={styles.header}>
        <span className="row">
          <img src="/icon.svg" alt="" width={28} height={28} />
          <strong>{texts.timetable}</strong>
        </span>
        <LanguageSwitch />
      </header>
      <main ref={main} tabIndex={-1} className={`stack ${styles.main}`}>
        <CrashGuard key={`${serviceId}/${stopKey}`}>
          {serviceId === undefined ? (
            <Services />
          ) : stopKey === undefined ? (
            <StopSearch serviceId={serviceId} />
          ) : (
            <StopPage serviceId={serviceId} stopKey={stopKey} />
          )}
        </CrashGuard>
      </main>
    </>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(<PublicPage />);
