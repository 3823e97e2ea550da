import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from './classes';
import styles from './notice.module.css';

export type Tone = 'info' | 'good' | 'warning' | 'danger';

// Each tone has a shape of its own, so that colour is never the only cue.
const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, actions, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      className={classes(styles.notice, styles[tone])}
      role={tone === 'danger' ? 'alert' : undefined}
    >
      <Icon size={16} aria-hidden />
      <div className={styles.body}>
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

/** A mutation's user errors, if it has any. */
export function Problems({ problems }: { problems: { message: string }[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Notice tone="danger">
      {problems.map(({ message }, index) => (
        <p key={index}>{message}</p>
      ))}
    </Notice>
  );
}

interface BadgeProps {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Badge({ tone, icon, children }: BadgeProps): ReactNode {
  const Icon = icon ?? (tone && ICONS[tone]);
  return (
    <span className={classes(styles.badge, tone && styles[tone])}>
      {Icon && <Icon size={13} aria-hidden />}
      {children}
    </span>
  );
}
