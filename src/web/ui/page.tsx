import { useId, type ReactNode } from 'react';
import { classes } from './classes';
import styles from './page.module.css';

interface PageProps {
  title: string;
  /** A line beneath the title. */
  about?: ReactNode;
  actions?: ReactNode;
  /** By default, as wide as a table needs. */
  width?: 'narrow' | 'full';
  children?: ReactNode;
}

export function Page({ title, about, actions, width, children }: PageProps): ReactNode {
  return (
    <div className={classes(styles.page, width && styles[width])}>
      <title>{`${title} · Bokbuss`}</title>
      <div className="row apart">
        <div className={styles.heading}>
          <h1>{title}</h1>
          {about && <div className="muted">{about}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface CardProps {
  title?: string;
  actions?: ReactNode;
  /** For a table or list that reaches the card's edges, and scrolls sideways if it must. */
  isFlush?: boolean;
  children: ReactNode;
}

export function Card({ title, actions, isFlush, children }: CardProps): ReactNode {
  const titleId = useId();
  return (
    <section className={styles.card} aria-labelledby={title && titleId}>
      {(title ?? actions) && (
        <div className={styles.cardHeader}>
          {title && <h2 id={titleId}>{title}</h2>}
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      {isFlush ? (
        <div className={styles.flush} tabIndex={0}>
          {children}
        </div>
      ) : (
        <div className={classes('stack', styles.padded)}>{children}</div>
      )}
    </section>
  );
}

/** A few named figures in a row. */
export function Figures({ figures }: { figures: [name: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className={styles.figures}>
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt className="muted small">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
