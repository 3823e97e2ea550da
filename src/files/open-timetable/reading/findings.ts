import type { Reason } from '../../../reasons.js';
import { readingReasons } from './reasons.js';

/** Each kind of warning, in the order of the report: what was found, and what to do about it. */
const ADVICE = {
  TOO_MUCH_SERVICE: readingReasons.TIMETABLE_TOO_MUCH_SERVICE,
  NOT_READ: readingReasons.TIMETABLE_NOT_READ,
  NO_TIMES: readingReasons.TIMETABLE_NO_TIMES,
  DEPARTURE_BEFORE_ARRIVAL: readingReasons.TIMETABLE_DEPARTURE_BEFORE_ARRIVAL,
  OVERLAP: readingReasons.TIMETABLE_OVERLAP,
  DAY_MISMATCH: readingReasons.TIMETABLE_DAY_MISMATCH,
  DUPLICATE: readingReasons.TIMETABLE_DUPLICATE,
  FAR_AWAY: readingReasons.TIMETABLE_FAR_AWAY,
  DRIVE_TOO_LONG: readingReasons.TIMETABLE_DRIVE_TOO_LONG,
  MONTHLY: readingReasons.TIMETABLE_MONTHLY,
  END_OF_MONTH: readingReasons.TIMETABLE_END_OF_MONTH,
  WEEK_53: readingReasons.TIMETABLE_WEEK_53,
  NOT_IN_FORCE: readingReasons.TIMETABLE_NOT_IN_FORCE,
  EXCEPTIONS: readingReasons.TIMETABLE_EXCEPTIONS,
  LOOKS_LIKE_BREAK: readingReasons.TIMETABLE_LOOKS_LIKE_BREAK,
};

export type WarningKind = keyof typeof ADVICE;

export const WARNING_KINDS = Object.keys(ADVICE) as WarningKind[];

export const meaningOf = (kind: WarningKind): string =>
  `${ADVICE[kind]({ rows: 1 }).message.split(' (')[0]}.`;

/** A case that needs no more than the stop's name. */
export const named = (stop: string): Reason => readingReasons.STOP_NAMED({ stop });

export interface WarningCase extends Reason {
  rows: number[];
}

/** Every case of one kind: what was found, in how many rows, and what to do. */
export interface TimetableWarning extends Reason {
  kind: WarningKind;
  cases: WarningCase[];
}

export interface Assumption extends Reason {
  /** The option that replaces it. */
  option?: string;
}

/** Gathers what an import has to tell. A case that recurs in several weeks is told once. */
export class Findings {
  readonly assumptions: Assumption[] = [];
  private readonly cases = new Map<WarningKind, Map<string, WarningCase>>();

  assume(option: string | undefined, reason: Reason): void {
    this.assumptions.push({ option, ...reason });
  }

  warn(kind: WarningKind, about: readonly { number: number }[], reason: Reason): void {
    const rows = [...new Set(about.map(({ number }) => number))].sort((one, other) => one - other);
    const cases = this.cases.get(kind) ?? new Map<string, WarningCase>();
    if (!cases.has(rows.join())) cases.set(rows.join(), { rows, ...reason });
    this.cases.set(kind, cases);
  }

  get warnings(): TimetableWarning[] {
    return WARNING_KINDS.flatMap((kind) => {
      const cases = [...(this.cases.get(kind)?.values() ?? [])];
      if (cases.length === 0) return [];
      cases.sort((one, other) => (one.rows[0] ?? 0) - (other.rows[0] ?? 0));
      const rows = new Set(cases.flatMap((each) => each.rows));
      return { kind, ...ADVICE[kind]({ rows: rows.size }), cases };
    });
  }
}
