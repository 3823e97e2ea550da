import { dayOfColumn, instantOf, type Day } from '../../dates.js';
import type { Amendment, PublishedCycle, Service } from '../../db/generated/client.js';
import type { Pattern, PatternDay, PublishedLender } from '../../files/pattern.js';

/** Everything that a service has published. It is shared between requests: never change it. */
export interface Archive {
  service: Service;
  /** In the order that they were published. */
  cycles: Cycle[];
  /** The cycles that were, are or will be in force, in the order of the calendar. */
  validities: Validity[];
  /** Lenders that are private now, whatever they were when a cycle was published. */
  privateKeys: Set<string>;
}

export type CycleHeader = Omit<
  PublishedCycle,
  'problemDocument' | 'planDocument' | 'patternDocument'
>;

export interface Cycle extends CycleHeader {
  pattern: IndexedPattern;
  /** Oldest first. */
  amendments: Amendment[];
}

export interface IndexedPattern extends Pattern {
  /** Those that are served, by key. */
  lenders: Map<string, { lender: PublishedLender; days: PatternDay[] }>;
}

/** The dates on which a cycle is in force. The last validity's `to` is infinite. */
export interface Validity {
  cycle: Cycle;
  from: Day;
  to: Day;
  /** When it was published, or came back because a later cycle was withdrawn. */
  settledAt: Date;
  /** By `runOn`. */
  amendments: Map<string, Amendment[]>;
}

/** Names one repeat of a run, whichever of its days is given. */
export const runOn = (runKey: string, day: Day, { startsOn }: Cycle): string =>
  `${Math.floor((day - dayOfColumn(startsOn)) / 7)} ${runKey}`;

export const withdrawalOf = ({ amendments }: Cycle): Amendment | undefined =>
  amendments.find(({ kind }) => kind === 'WITHDRAW');

/** On each date, the cycle in force is the last one published that has begun and is not withdrawn. */
export function validitiesOf(cycles: Cycle[]): Validity[] {
  const validities: Validity[] = [];
  let to = Infinity;
  let lastWithdrawal = 0;
  for (const cycle of cycles.toReversed()) {
    const from = dayOfColumn(cycle.startsOn);
    const withdrawal = withdrawalOf(cycle);
    if (withdrawal) lastWithdrawal = Math.max(lastWithdrawal, withdrawal.createdAt.getTime());
    if (withdrawal || from > to) continue;
    const settledAt = new Date(Math.max(lastWithdrawal, cycle.publishedAt.getTime()));
    validities.unshift({ cycle, from, to, settledAt, amendments: byRun(cycle) });
    to = from - 1;
  }
  return validities;
}

function byRun(cycle: Cycle): Map<string, Amendment[]> {
  const groups = new Map<string, Amendment[]>();
  for (const amendment of cycle.amendments) {
    if (amendment.runKey === null || amendment.date === null) continue;
    const key = runOn(amendment.runKey, dayOfColumn(amendment.date), cycle);
    groups.set(key, [...(groups.get(key) ?? []), amendment]);
  }
  return groups;
}

export const validityOn = ({ validities }: Archive, day: Day): Validity | undefined =>
  validities.findLast(({ from }) => from <= day);

export const validityOf = ({ validities }: Archive, cycleId: string): Validity | undefined =>
  validities.find(({ cycle }) => cycle.id === cycleId);

/** The archive as it stood at the end of a day. */
export function asKnownOn(archive: Archive, day: Day): Archive {
  const end = instantOf(day + 1, 0, archive.service.timeZone);
  const cycles = archive.cycles
    .filter(({ publishedAt }) => publishedAt < end)
    .map((cycle) => ({
      ...cycle,
      amendments: cycle.amendments.filter(({ createdAt }) => createdAt < end),
    }));
  return { ...archive, cycles, validities: validitiesOf(cycles) };
}

/** Null while no cycle follows. */
export const lastDayOf = (validity: Validity | undefined): Day | null =>
  validity && Number.isFinite(validity.to) ? validity.to : null;
