import type { ReactNode } from 'react';
import { useFormats } from '../../../language/formats';
import { translated } from '../../../language/language';
import styles from './solve-panel.module.css';

const useTexts = translated({
  en: {
    best: 'Best plan',
    bound: 'Bound',
    gap: 'Gap',
    boundHelp: 'It is proved that no plan can pass this.',
  },
  nb: {
    best: 'Beste plan',
    bound: 'Grense',
    gap: 'Avstand',
    boundHelp: 'Det er bevist at ingen plan kommer forbi denne.',
  },
});

export interface Point {
  seconds: number;
  best: number | null;
  bound: number | null;
}

interface Props {
  title: string;
  points: Point[];
  /** The end of the time axis. */
  seconds: number;
  format: (value: number) => string;
}

/** The best plan and its bound over the time of a solve. Its caption has the same in words. */
export function ProgressChart({ title, points, seconds, format }: Props): ReactNode {
  const texts = useTexts();
  const { percent } = useFormats();
  const values = points.flatMap(({ best, bound }) => [best ?? [], bound ?? []].flat());
  const low = values.reduce((least, value) => Math.min(least, value), Infinity);
  const high = values.reduce((most, value) => Math.max(most, value), -Infinity);
  const across = (time: number): number => Math.min(100, (time / seconds) * 100);
  const down = (value: number): number =>
    high === low ? 50 : 92 - ((value - low) / (high - low)) * 84;
  const stairs = (line: 'best' | 'bound'): string =>
    points
      .map((point, index) => {
        const value = point[line];
        if (value === null) return '';
        const [x, y] = [across(point.seconds).toFixed(2), down(value).toFixed(2)];
        return (points[index - 1]?.[line] ?? null) === null ? `M${x} ${y}` : `H${x}V${y}`;
      })
      .join('');
  const last = points.at(-1);
  const gap = last?.best && last.bound !== null ? Math.abs(last.bound / last.best - 1) : null;
  const reading = (line: 'best' | 'bound'): ReactNode => {
    const value = last?.[line] ?? null;
    return (
      <span title={line === 'bound' ? texts.boundHelp : undefined}>
        <svg width={16} height={6} aria-hidden>
          <path d="M0 3h16" className={styles[line]} />
        </svg>{' '}
        {texts[line]} <strong>{value === null ? '–' : format(value)}</strong>
      </span>
    );
  };
  return (
    <figure className={styles.chart}>
      <figcaption>
        <strong>{title}</strong>
        {reading('best')}
        {reading('bound')}
        {gap !== null && (
          <span>
            {texts.gap} <strong>{percent(gap)}</strong>
          </span>
        )}
      </figcaption>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
        <path d={stairs('bound')} className={styles.bound} />
        <path d={stairs('best')} className={styles.best} />
      </svg>
    </figure>
  );
}
