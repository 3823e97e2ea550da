import { dayOfColumn, mondayOf, weekdayOf, type DateRange, type Day } from '../../dates.js';
import type { Amendment } from '../../db/generated/client.js';
import type { Repetition } from '../../files/pattern.js';
import type { CalendarEntry } from './calendar-entries.js';
import { seriesOf, withdrawalOf, type Cycle } from './cycle.js';
import type { Delays } from './delays.js';

/** The dates on which a cycle is in force, and all that bears on them. The last has no end. */
export interface Validity extends DateRange, Repetition {
  cycle: Cycle;
  previous?: Validity;
  /** When it was published, or came back because a later cycle was withdrawn. */
  settledAt: Date;
  /** Those of its whole series, by the Monday of the week that they name. Oldest first. */
  amendments: Map<Day, DatedAmendment[]>;
  entries: CalendarEntry[];
  delays: Delays;
  /** Only in an archive as it stood at the end of this date. */
  knownOn?: Day;
}

export interface DatedAmendment extends Amendment {
  plannedDate: Day;
  /**
   * How much later than planned a moved run sets out. A cycle that adds a stop may start the run
   * earlier, and the other stops then keep the times that they were moved to.
   */
  delay: number;
}

/** An amendment moves nothing further, so a search need look only this far beyond its dates. */
export const MAX_MOVE_DAYS = 28;

/** In the order of the calendar. */
export function validitiesOf(
  cycles: Cycle[],
  entries: CalendarEntry[],
  delays: Delays,
): Validity[] {
  const series = seriesOf(cycles);
  const inForce = cyclesInForce(cycles);
  const validities: Validity[] = [];
  inForce.forEach((cycle, position) => {
    const from = dayOfColumn(cycle.startsOn);
    const next = inForce.at(position + 1);
    const to = next ? dayOfColumn(next.startsOn) - 1 : Infinity;
    const members = series.get(cycle.id) as Cycle[];
    validities.push({
      ...repetitionOf(cycle, members),
      cycle,
      from,
      to,
      previous: validities.at(-1),
      settledAt: settledAt(cycle, cycles),
      amendments: amendmentsByWeek(members, { from: mondayOf(from), to }),
      delays,
      entries: entries.filter(
        (entry) => entry.from <= to + MAX_MOVE_DAYS && entry.to >= from - MAX_MOVE_DAYS,
      ),
    });
  });
  return validities;
}

export const repetitionOf = ({ pattern }: Cycle, [first]: Cycle[]): Repetition => ({
  weeks: pattern.weeks,
  monthly: pattern.monthly,
  weekOneOn: dayOfColumn(first.startsOn),
});

/**
 * A cycle replaces all that were published before it, from its first date on. One that continues a
 * cycle and supersedes none takes only that cycle's remaining dates.
 */
function cyclesInForce(cycles: Cycle[]): Cycle[] {
  let inForce: Cycle[] = [];
  for (const cycle of cycles.filter((one) => !withdrawalOf(one))) {
    const keepsLater = cycle.continuesId !== null && cycle.supersedesId === null;
    inForce = [
      ...inForce.filter(({ startsOn }) => startsOn < cycle.startsOn),
      cycle,
      ...inForce.filter(({ startsOn }) => keepsLater && startsOn > cycle.startsOn),
    ];
  }
  return inForce;
}

function settledAt(cycle: Cycle, cycles: Cycle[]): Date {
  const withdrawals = cycles
    .filter(({ sequence }) => sequence > cycle.sequence)
    .map((later) => withdrawalOf(later)?.createdAt.getTime() ?? 0);
  return new Date(Math.max(cycle.publishedAt.getTime(), ...withdrawals));
}

function amendmentsByWeek(series: Cycle[], { from, to }: DateRange): Validity['amendments'] {
  const dated = series.flatMap(({ amendments, pattern }) =>
    amendments.flatMap((amendment) => {
      const plannedDate = amendment.date && dayOfColumn(amendment.date);
      if (plannedDate === null || plannedDate < from || plannedDate > to) return [];
      const { runKey, movedToMinute } = amendment;
      const weekday = weekdayOf(plannedDate);
      const day = pattern.days.find((one) => one.run.key === runKey && one.weekday === weekday);
      const delay = day && movedToMinute !== null ? movedToMinute - day.start : 0;
      return [{ ...amendment, plannedDate, delay }];
    }),
  );
  const weeks: Validity['amendments'] = new Map();
  for (const amendment of dated.sort((one, other) => one.sequence - other.sequence)) {
    const monday = mondayOf(amendment.plannedDate);
    if (!weeks.get(monday)?.push(amendment)) weeks.set(monday, [amendment]);
  }
  return weeks;
}

/** Null while no cycle follows. */
export const lastDayOf = (validity: Validity | undefined): Day | null =>
  validity && Number.isFinite(validity.to) ? validity.to : null;

/** In a monthly cycle, the weeks in which a lender is visited: 2 is the second of the month. */
export function weeksOfMonthOf(
  { cycle: { pattern } }: Validity,
  lenderKey: string,
): number[] | undefined {
  const days = pattern.lenders.get(lenderKey)?.days ?? [];
  return pattern.monthly && [...new Set(days.map(({ week }) => week))];
}
