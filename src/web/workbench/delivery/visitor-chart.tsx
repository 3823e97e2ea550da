import type { ReactNode } from 'react';
import { useFormats } from '../../language/formats';
import { axisOf } from '../../ui/axis';
import styles from '../../ui/chart.module.css';

const [WIDTH, HEIGHT] = [640, 240];
const PLOT = { left: 56, right: WIDTH - 8, top: 34, bottom: HEIGHT - 28 };
/** Room for a date beneath the first and the last bar. */
const INSET = 40;
const LABEL_WIDTH = 84;

interface Props {
  title: string;
  /** By date, and not empty. */
  counts: { date: string; visitors: number }[];
}

/** A bar for each visit, at its date. */
export function VisitorChart({ title, counts }: Props): ReactNode {
  const formats = useFormats();
  const y = axisOf(
    counts.map(({ visitors }) => visitors),
    PLOT.bottom,
    PLOT.top,
  );
  const [first, last] = [counts[0], counts[counts.length - 1]].map(({ date }) => Date.parse(date));
  const span = PLOT.right - PLOT.left - 2 * INSET;
  const barWidth = Math.max(1, Math.min(24, (0.6 * span) / counts.length));
  let labelledAt = -Infinity;
  const bars = counts.map(({ date, visitors }) => {
    const x =
      PLOT.left + INSET + span * (last > first ? (Date.parse(date) - first) / (last - first) : 0.5);
    const isLabelled = x - labelledAt >= LABEL_WIDTH;
    if (isLabelled) labelledAt = x;
    // A count of none is still a count, so it gets a sliver.
    const top = Math.min(y.at(visitors), PLOT.bottom - 1);
    return { x, top, visitors, isLabelled, when: formats.date(date, { dateStyle: 'medium' }) };
  });
  const inWords = bars.map(({ when, visitors }) => `${when}: ${visitors}`);
  return (
    <svg
      id="visitor-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      className={styles.chart}
      role="img"
      aria-label={`${title}. ${inWords.join('; ')}`}
    >
      <text x={0} y={14} className={styles.title}>
        {title}
      </text>
      {y.ticks.map((tick) => (
        <g key={tick}>
          <path
            d={`M${PLOT.left} ${y.at(tick)}H${PLOT.right}`}
            className={tick === 0 ? styles.zero : styles.grid}
          />
          <text x={PLOT.left - 10} y={y.at(tick) + 4} textAnchor="end">
            {formats.number(tick)}
          </text>
        </g>
      ))}
      {bars.map(({ x, top, isLabelled, when }, index) => (
        <g key={index}>
          <title>{inWords[index]}</title>
          <rect
            x={x - barWidth / 2}
            y={top}
            width={barWidth}
            height={PLOT.bottom - top}
            className={styles.bar}
          />
          {isLabelled && (
            <text x={x} y={PLOT.bottom + 20} textAnchor="middle">
              {when}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
