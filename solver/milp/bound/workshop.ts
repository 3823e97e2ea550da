import type { Instance } from '../../model/instance.js';
import type { Highs } from '../highs.js';
import type { DayClasses } from './day-classes.js';
import type { Meter } from './meter.js';
import type { Pricer } from './pricing/pricer.js';

/** What all the steps of a proof share. */
export interface Workshop {
  highs: Highs;
  instance: Instance;
  dayClasses: DayClasses;
  pricer: Pricer;
  meter: Meter;
}
