import type { Instance } from '../../../model/instance.js';
import type { Highs } from '../../common/highs.js';
import type { Pricer } from '../pricing/pricer.js';
import type { DayClasses } from '../relaxation/day-classes.js';
import type { StepCounter } from '../relaxation/step-counter.js';

/** What all the steps of a proof share. */
export interface ProofContext {
  highs: Highs;
  instance: Instance;
  dayClasses: DayClasses;
  pricer: Pricer;
  counter: StepCounter;
  /** Whether the gap may be closed by listing days. Cost is then the same as elapsed time. */
  searchesInFull: boolean;
}
