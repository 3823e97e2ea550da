import type { LucideIcon } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { Link, Route, Switch, useLocation, useRouter } from 'wouter';
import { useLanguage, type Language } from '../../language/language';
import styles from './frame.module.css';
import { NotFound } from './not-found';
import { useRights, type Rights } from './service';

export interface Destination {
  /** Within its scenario or service. It may have parameters if it is not in the menu. */
  path: string;
  page: ComponentType;
  menu?: { icon: LucideIcon; isShown?: (rights: Rights) => boolean } & Record<Language, string>;
}

export function Destinations({ among }: { among: Destination[] }): ReactNode {
  return (
    <Switch>
      {among.map(({ path, page: Page }) => (
        <Route key={path} path={path}>
          <Page />
        </Route>
      ))}
      <Route component={NotFound} />
    </Switch>
  );
}

interface MenuProps {
  title: string;
  /** The path of the scenario or service. */
  base: string;
  destinations: Destination[];
}

export function Menu({ title, base, destinations }: MenuProps): ReactNode {
  const language = useLanguage();
  const rights = useRights();
  const here = useRouter().base + useLocation()[0];
  const isAt = (path: string): boolean =>
    path === '/' ? here === `${base}/` : `${here}/`.startsWith(`${base}${path}/`);
  return (
    <div className={styles.menu}>
      <p title={title}>{title}</p>
      <ul className="bare">
        {destinations.map(
          ({ path, menu }) =>
            menu &&
            (menu.isShown?.(rights) ?? true) && (
              <li key={path}>
                <Link
                  href={`~${base}${path === '/' ? '' : path}`}
                  aria-current={isAt(path) ? 'page' : undefined}
                >
                  <menu.icon size={16} aria-hidden />
                  {menu[language]}
                </Link>
              </li>
            ),
        )}
      </ul>
    </div>
  );
}
