import { CircleUser, LayoutGrid, LogOut, Menu } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { connectionLost } from '../../api/client';
import { useAction } from '../../api/use-action';
import { translated } from '../../language/language';
import { IconButton } from '../../ui/button';
import { CrashGuard } from '../../ui/crash-guard';
import { LanguageSwitch } from '../../ui/language-switch';
import { Notice, Problems } from '../../ui/notice';
import { Brand } from '../session/brand';
import { endSession } from '../session/session';
import { useViewer } from '../session/signed-in';
import styles from './frame.module.css';

const useTexts = translated({
  en: {
    skip: 'Skip to the content',
    menu: 'Menu',
    home: 'All scenarios',
    signOut: 'Sign out',
    lost: 'The connection is lost. Bokbuss is trying to get it back, and will catch up then.',
  },
  nb: {
    skip: 'Hopp til innholdet',
    menu: 'Meny',
    home: 'Alle scenarioer',
    signOut: 'Logg ut',
    lost: 'Forbindelsen er brutt. Bokbuss prøver å få den tilbake, og oppdaterer siden da.',
  },
});

/** What surrounds every page of someone who is signed in. */
export function Frame({ menus, children }: { menus?: ReactNode; children: ReactNode }): ReactNode {
  const texts = useTexts();
  const viewer = useViewer();
  const signingOut = useAction();
  const [path] = useLocation();
  // On a phone the menu is folded away, and folds again with the next page.
  const [unfoldedAt, setUnfoldedAt] = useState<string>();
  const isUnfolded = unfoldedAt === path;
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [path]);

  const signOut = async (): Promise<undefined> => {
    // An API token is only forgotten: a program may use it, and tokens made with it would end too.
    await endSession({ revokes: viewer.isSession });
  };
  return (
    <div className={styles.frame}>
      <header className={styles.side} data-unfolded={isUnfolded}>
        <button className={styles.skip} onClick={() => main.current?.focus()}>
          {texts.skip}
        </button>
        <div className={styles.top}>
          <Brand />
          <IconButton
            icon={Menu}
            label={texts.menu}
            aria-expanded={isUnfolded}
            onClick={() => setUnfoldedAt(isUnfolded ? undefined : path)}
          />
        </div>
        <nav className={styles.menus} aria-label={texts.menu}>
          <div className={styles.menu}>
            <Link href="~/" aria-current={!menus && path === '/' ? 'page' : undefined}>
              <LayoutGrid size={16} aria-hidden />
              {texts.home}
            </Link>
          </div>
          {menus}
        </nav>
        <div className={`${styles.menu} ${styles.bottom}`}>
          <Link href="~/account" aria-current={path === '/account' ? 'page' : undefined}>
            <CircleUser size={16} aria-hidden />
            {viewer.name}
          </Link>
          <div className="row apart">
            <LanguageSwitch />
            <IconButton
              icon={LogOut}
              label={texts.signOut}
              onClick={() => void signingOut.run(signOut)}
            />
          </div>
          <Problems problems={signingOut.problems} />
        </div>
      </header>
      <main ref={main} tabIndex={-1} className={styles.main}>
        <div role="status" className={styles.connection}>
          {connectionLost.useValue() && <Notice tone="warning">{texts.lost}</Notice>}
        </div>
        <CrashGuard key={path}>{children}</CrashGuard>
      </main>
    </div>
  );
}
