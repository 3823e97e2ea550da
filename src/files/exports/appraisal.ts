// What an appraisal found. It is for councillors, so it names no private lender.

/** Over one cycle. Money is in hundredths, and null if the scenario has no costs. */
export interface Figures {
  runningCost: number | null;
  /** Of the vehicles that are kept, driven or not. Null if none has one. */
  standingCost: number | null;
  totalCost: number | null;
  elapsedMinutes: number;
  metres: number | null;
  /** Those that drive. */
  vehicles: number;
  days: number;
  lenders: number;
  visits: number;
}

/** What sets an option apart from the scenario. It is stored, so only add to it. */
export interface Terms {
  cutPercent?: number;
  /** For running and standing costs together. Absent if the scenario has no costs. */
  budget?: number;
  withoutVehicles: { key: string; name: string }[];
  /** What each visit on a new day must save. */
  dayPriceMinutes?: number;
}

export interface Drive {
  minutes: number;
  metres: number | null;
}

/** The drive from a lost stop to the nearest public one that is still served. */
export interface NextStop extends Drive {
  name: string;
}

export interface LostStop {
  key: string;
  name: string;
  next: NextStop | null;
}

export interface MunicipalityOutcome {
  name: string | null;
  lendersBefore: number;
  lenders: number;
  visitsBefore: number;
  visits: number;
  /** The public ones. */
  lostStops: LostStop[];
  privateLost: number;
  /** The longest of their drives to a public stop. */
  privateDrive: Drive | null;
}

export interface Outcome extends Figures {
  /** Of the lenders and visits that there are today. */
  lendersKept: number;
  visitsKept: number;
  lendersLost: number;
  lendersWithFewerVisits: number;
  lendersOnNewDay: number;
  lendersAtNewTime: number;
  municipalities: MunicipalityOutcome[];
}

export interface AppraisedOption {
  terms: Terms;
  hasEnded: boolean;
  /** Null until its solve has ended with a valid plan. */
  outcome: Outcome | null;
}

export type ReferenceSource = 'CYCLE' | 'TIMETABLE' | 'WORKING_PLAN' | 'PLAN';

/** Today's service, as an appraisal stores it. Only add to it. */
export interface Reference {
  source: ReferenceSource;
  weeks: number;
  currency: string | null;
  travelIsEstimated: boolean;
  figures: Figures;
  /** By the key of the lender, and of the vehicle. */
  visits: [key: string, count: number][];
  standingCosts: [key: string, cost: number][];
}
