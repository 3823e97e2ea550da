import type { Amendment, PublishedCycle } from '../../db/generated/client.js';
import type { Pattern, PatternDay, PublishedLender } from '../../files/pattern.js';

export interface Cycle extends Omit<
  PublishedCycle,
  'problemDocument' | 'planDocument' | 'patternDocument'
> {
  pattern: IndexedPattern;
  /** Those that were made on it, oldest first. */
  amendments: Amendment[];
}

export interface IndexedPattern extends Pattern {
  /** Those that are served, by key. */
  lenders: Map<string, { lender: PublishedLender; days: PatternDay[] }>;
}

export function indexed(pattern: Pattern): IndexedPattern {
  const lenders: IndexedPattern['lenders'] = new Map();
  for (const day of pattern.days) {
    for (const { lender } of day.visits) {
      const served = lenders.get(lender.key) ?? { lender, days: [] };
      lenders.set(lender.key, served);
      if (served.days.at(-1) !== day) served.days.push(day);
    }
  }
  return { ...pattern, lenders };
}

export const withdrawalOf = ({ amendments }: Cycle): Amendment | undefined =>
  amendments.find(({ kind }) => kind === 'WITHDRAW');

/**
 * Each cycle's series: a cycle that continues none, and all that continue it, directly or not.
 * A series shares its count of weeks and its amendments.
 */
export function seriesOf(cycles: Cycle[]): Map<string, Cycle[]> {
  const series = new Map<string, Cycle[]>();
  for (const cycle of cycles) {
    const members = (cycle.continuesId && series.get(cycle.continuesId)) || [];
    members.push(cycle);
    series.set(cycle.id, members);
  }
  return series;
}
