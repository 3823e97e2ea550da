import { todayIn, type DateRange, type Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import { type Outcomes, readOutcomes } from '../delivery/outcomes.js';
import { archiveOf, type ArchivedCycle } from '../publishing/cycles.js';
import { asKnownOn, type Archive } from '../timetable/archive.js';
import { overlaps, requireRange } from '../timetable/calendar.js';

/** A service's timetable over some dates. */
export interface Period extends DateRange {
  archive: Archive;
  /** Of the visits that were planned for it. Read once, when first asked for. */
  outcomes: () => Promise<Outcomes>;
  knownOn?: Day;
}

export interface PeriodQuestion {
  /** Absent: today. */
  from?: Day | null;
  /** Absent: `from`. */
  to?: Day | null;
  /** Absent: as it is known now. */
  knownOn?: Day | null;
}

/** For a service that the actor has been given. */
export async function periodOf(
  db: Database,
  serviceId: string,
  question: PeriodQuestion,
): Promise<Period> {
  const archive = await archiveOf(db, serviceId);
  const from = question.from ?? todayIn(archive.service.timeZone);
  const range = { from, to: question.to ?? from };
  requireRange(range);
  const knownOn = question.knownOn ?? undefined;
  let outcomes: Promise<Outcomes> | undefined;
  return {
    ...range,
    knownOn,
    archive: knownOn === undefined ? archive : asKnownOn(archive, knownOn),
    outcomes: () => (outcomes ??= readOutcomes(db, archive.service, range, knownOn)),
  };
}

export const cyclesInForce = ({ archive, ...range }: Period): ArchivedCycle[] =>
  archive.validities
    .filter((validity) => overlaps(validity, range))
    .map(({ cycle }) => ({ ...cycle, archive }));
