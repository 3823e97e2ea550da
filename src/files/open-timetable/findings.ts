import { count } from '../../words.js';

/** Each kind of warning, in the order of the report: what it means, and what to do about it. */
const ADVICE = {
  TOO_MUCH_SERVICE: [
    'A vehicle has more service than time',
    'No plan may fit. Check these times. If one name stands for several vehicles, name each, or allow extra vehicles.',
  ],
  DEPARTURE_BEFORE_ARRIVAL: [
    'The departure is not after the arrival',
    "These stops were given the timetable's usual stay. Correct the times.",
  ],
  OVERLAP: [
    'A vehicle is at two stops at once',
    'Both were kept. Check the times, dates and vehicle.',
  ],
  DAY_MISMATCH: [
    'The day and the date disagree',
    'The named day was used, from its first date on or after the start. Correct one of them.',
  ],
  DUPLICATE: ['A visit is listed twice', 'It was counted once.'],
  FAR_AWAY: ['A stop is far from most others', 'It was kept. Check its position.'],
  DRIVE_TOO_LONG: [
    'The estimated drive is longer than the time left for it',
    'The estimate, a position or a time is wrong. Travel times from a routing service would tell.',
  ],
  MONTHLY: [
    'A monthly stop is planned as four-weekly',
    'That makes 13 visits a year for 12, on dates that drift through the month.',
  ],
  END_OF_MONTH: [
    'The last or fifth weekday of the month becomes the fourth',
    'A monthly cycle has four weeks, so check the dates of these stops in a month with five.',
  ],
  NOT_IN_FORCE: ['A row has ended, has not begun or does not repeat', 'It was left out.'],
  EXCEPTIONS: [
    'An exception is not a date',
    'It was left out. Write dates such as 2026-12-21, or add a closure when you publish.',
  ],
  LOOKS_LIKE_BREAK: [
    'A stop is named like a break',
    'It was kept as a stop, as its type says. If it serves nobody, make its type Other.',
  ],
} as const;

export type WarningKind = keyof typeof ADVICE;

export const WARNING_KINDS = Object.keys(ADVICE) as WarningKind[];

export const meaningOf = (kind: WarningKind): string => `${ADVICE[kind][0]}.`;

export interface WarningCase {
  rows: number[];
  message: string;
}

/** Every case of one kind. */
export interface TimetableWarning {
  kind: WarningKind;
  /** What was found, in how many rows, and what to do. */
  message: string;
  cases: WarningCase[];
}

export interface Assumption {
  /** The option that replaces it. */
  option?: string;
  message: string;
}

/** Gathers what an import has to tell. A case that recurs in several weeks is told once. */
export class Findings {
  readonly assumptions: Assumption[] = [];
  private readonly cases = new Map<WarningKind, Map<string, WarningCase>>();

  assume(option: string | undefined, message: string): void {
    this.assumptions.push({ option, message });
  }

  warn(kind: WarningKind, about: readonly { number: number }[], message: string): void {
    const rows = [...new Set(about.map(({ number }) => number))].sort((one, other) => one - other);
    const cases = this.cases.get(kind) ?? new Map<string, WarningCase>();
    if (!cases.has(rows.join())) cases.set(rows.join(), { rows, message });
    this.cases.set(kind, cases);
  }

  get warnings(): TimetableWarning[] {
    return WARNING_KINDS.flatMap((kind) => {
      const cases = [...(this.cases.get(kind)?.values() ?? [])];
      if (cases.length === 0) return [];
      cases.sort((one, other) => one.rows[0] - other.rows[0]);
      const [finding, advice] = ADVICE[kind];
      const rows = new Set(cases.flatMap((each) => each.rows));
      return { kind, message: `${finding} (${count(rows.size, 'row')}). ${advice}`, cases };
    });
  }
}
