import { instantOf, todayIn, type Day } from '../../dates.js';
import type { Service } from '../../db/generated/client.js';
import { entriesOf, type CalendarEntry } from './calendar-entries.js';
import type { Cycle } from './cycle.js';
import { delaysOf } from './delays.js';
import { hiddenStopsOf, type HiddenStop } from './hidden-stops.js';
import type { ServiceRecord } from './records.js';
import { validitiesOf, type Validity } from './validity.js';

/** What is stored. Both lists are in the order that they were added. */
interface Stored {
  service: Service;
  cycles: Cycle[];
  records: ServiceRecord[];
}

/** Everything that a service has published. It is shared between requests: never change it. */
export interface Archive extends Stored {
  /** Of the cycles that were, are or will be in force, in the order of the calendar. */
  validities: Validity[];
  entries: CalendarEntry[];
  hidden: Map<string, HiddenStop>;
}

export function archiveFrom({ service, cycles, records }: Stored): Archive {
  const entries = entriesOf(records);
  const validities = validitiesOf(cycles, entries, delaysOf(records));
  return { service, cycles, records, entries, validities, hidden: hiddenStopsOf(records) };
}

export const validityOn = ({ validities }: Archive, day: Day): Validity | undefined =>
  validities.findLast(({ from }) => from <= day);

export const validityOf = ({ validities }: Archive, cycleId: string): Validity | undefined =>
  validities.find(({ cycle }) => cycle.id === cycleId);

/** The one in force today, and those after it. */
export function validitiesToCome({ validities, service }: Archive): Validity[] {
  const today = todayIn(service.timeZone);
  return validities.filter(({ to }) => to >= today);
}

/** The archive as it stood at the end of a day. A stop that is hidden now stays hidden. */
export function asKnownOn(archive: Archive, day: Day): Archive {
  const { service, hidden } = archive;
  const end = instantOf(day + 1, 0, service.timeZone);
  const isKnown = ({ createdAt }: { createdAt: Date }): boolean => createdAt < end;
  const cycles = knownPart(archive.cycles, ({ publishedAt }) => publishedAt < end).map((cycle) => ({
    ...cycle,
    amendments: cycle.amendments.filter(isKnown),
  }));
  const known = archiveFrom({ service, cycles, records: knownPart(archive.records, isKnown) });
  for (const validity of known.validities) validity.knownOn = day;
  return { ...known, hidden };
}

/** With all before the last known one, which it may refer to even if servers' clocks differ. */
const knownPart = <Item>(items: Item[], isKnown: (item: Item) => boolean): Item[] =>
  items.slice(0, items.findLastIndex(isKnown) + 1);
