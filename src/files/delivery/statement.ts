// What was promised and delivered in a period. The API, the page and the files all show these.

import type { DateRange, Day } from '../../dates.js';

export interface VisitCounts {
  planned: number;
  cancelled: number;
  moved: number;
  made: number;
  missed: number;
  unreported: number;
  toCome: number;
  visitors: number;
  /** Of the visits that were not cancelled. */
  serviceMinutes: number;
}

export const noVisits = (): VisitCounts => ({
  ...{ planned: 0, cancelled: 0, moved: 0, made: 0, missed: 0, unreported: 0, toCome: 0 },
  ...{ visitors: 0, serviceMinutes: 0 },
});

export type MissedCause = 'WEATHER' | 'VEHICLE' | 'STAFF' | 'ACCESS' | 'OTHER';

export type CancelledBy = 'AMENDMENT' | 'CLOSURE' | 'SCHOOL_TERMS';

/** Its time and measures are the shares of the visits that were not cancelled. */
export interface MunicipalityVisits {
  municipality: string | null;
  all: VisitCounts;
  /** The most visits first. */
  missedBy: { cause: MissedCause; visits: number }[];
  /** A reason that is about a private lender is left out. */
  cancelledBy: { cause: CancelledBy; reason: string | null; visits: number }[];
  /** The public ones, by name. */
  stops: { key: string; name: string; counts: VisitCounts }[];
  privateLenders: VisitCounts;
  elapsedMinutes: number;
  distanceMetres: number | null;
  cost: number | null;
}

export interface Statement extends DateRange {
  serviceName: string;
  /** The date of what it knows. */
  knownOn: Day;
  currency: string | null;
  travelIsEstimated: boolean;
  municipalities: MunicipalityVisits[];
}
