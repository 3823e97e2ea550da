import type { Day } from '../../dates.js';
import type { PublishedLender } from '../pattern.js';
import type { Rhythm } from './exported.js';

export type StopChangeKind = 'ADDED' | 'DROPPED' | 'OTHER_DATES' | 'OTHER_TIMES';

/** What a new cycle means for one lender. */
export interface ChangedStop {
  lender: PublishedLender;
  kind: StopChangeKind;
  before: Rhythm | null;
  after: Rhythm | null;
  /** Its first visit that goes ahead in the new cycle. */
  firstDate: Day | null;
  /** For one that is dropped: the nearest public stop of the new cycle, in a straight line. */
  nearest: { name: string; kilometres: number; rhythm: Rhythm } | null;
}
