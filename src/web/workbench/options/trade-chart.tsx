import type { ReactNode } from 'react';
import { letterOf, type AppraisalText, type Today } from '../../../files/exports/appraisal-text';
import type { Figures } from '../../../files/exports/appraisal';
import type { Option } from './appraisal-query';
import styles from '../../ui/chart.module.css';
import { axisOf } from '../../ui/axis';

const [WIDTH, HEIGHT] = [640, 300];
const PLOT = { left: 96, right: WIDTH - 28, top: 34, bottom: HEIGHT - 48 };

interface Props {
  today: Today;
  options: Option[];
  text: AppraisalText;
}

/** Each plan's saving against the lenders that it gives a new day. The table below has the figures. */
export function TradeChart({ today, options, text }: Props): ReactNode {
  const { texts } = text;
  const hasCosts = today.figures.totalCost !== null;
  const amountOf = ({ totalCost, elapsedMinutes }: Figures): number =>
    totalCost === null ? elapsedMinutes / 60 : totalCost / 100;
  const show = (amount: number): string =>
    hasCosts ? text.money(100 * amount) : text.number(amount, 1);
  const points = options
    .flatMap(({ outcome }, index) =>
      outcome
        ? {
            letter: letterOf(index),
            moved: outcome.lendersOnNewDay,
            saved: amountOf(today.figures) - amountOf(outcome),
          }
        : [],
    )
    .sort((a, b) => a.moved - b.moved);
  if (points.length === 0) return null;
  const x = axisOf(
    points.map(({ moved }) => moved),
    PLOT.left,
    PLOT.right,
  );
  const y = axisOf(
    points.map(({ saved }) => saved),
    PLOT.bottom,
    PLOT.top,
  );
  const saving = hasCosts ? texts.saving : texts.hoursSaved;
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      className={styles.chart}
      role="img"
      aria-label={texts.MOVES}
    >
      <text x={PLOT.left - 14} y={14} textAnchor="end" className={styles.title}>
        {saving}
      </text>
      <text x={PLOT.right} y={HEIGHT - 4} textAnchor="end" className={styles.title}>
        {texts.newDay}
      </text>
      {y.ticks.map((tick) => (
        <g key={tick}>
          <path
            d={`M${PLOT.left} ${y.at(tick)}H${PLOT.right}`}
            className={tick === 0 ? styles.zero : styles.grid}
          />
          <text x={PLOT.left - 14} y={y.at(tick) + 4} textAnchor="end">
            {show(tick)}
          </text>
        </g>
      ))}
      {x.ticks.map((tick) => (
        <text key={tick} x={x.at(tick)} y={PLOT.bottom + 24} textAnchor="middle">
          {text.number(tick)}
        </text>
      ))}
      <polyline
        points={points.map(({ moved, saved }) => `${x.at(moved)},${y.at(saved)}`).join(' ')}
      />
      {points.map(({ letter, moved, saved }) => (
        <g
          key={letter}
          transform={`translate(${x.at(moved)} ${y.at(saved)})`}
          className={styles.point}
        >
          <title>{`${texts.option(letter)}. ${saving}: ${show(saved)}. ${texts.newDay}: ${moved}.`}</title>
          <circle r={11} />
          <text y={4} textAnchor="middle">
            {letter}
          </text>
        </g>
      ))}
    </svg>
  );
}
