// What came of each visit. Every count, statement and page reads reports through this.
import { dayOfColumn, dayIn, type Day, type DateRange, instantOf, columnOf } from '../../dates.js';
import type { Transaction } from '../../db/client.js';
import type { Service, VisitReport } from '../../db/generated/client.js';
import { grouped } from '../../lists.js';
import { type DatedVisit, goesAhead, endOf } from '../timetable/dated.js';

/** Every visit is in exactly one of these. */
export type Delivery = 'CANCELLED' | 'MADE' | 'MISSED' | 'UNREPORTED' | 'TO_COME';

/** The reports of the visits that were planned for some dates, as known at one instant. */
export class Outcomes {
  private readonly byVisit: Map<string, VisitReport[]>;

  constructor(
    reports: VisitReport[],
    private readonly knownAt: Date,
  ) {
    const inOrder = reports.toSorted(
      (one, other) =>
        one.reportedAt.getTime() - other.reportedAt.getTime() || one.sequence - other.sequence,
    );
    this.byVisit = grouped(inOrder, ({ plannedDate, lenderKey }) =>
      visitKey(dayOfColumn(plannedDate), lenderKey),
    );
  }

  /** Oldest first. They go by lender and date, so they hold when a later cycle gives it to another run. */
  reportsOf({ plannedDate, lender }: DatedVisit): VisitReport[] {
    return this.byVisit.get(visitKey(plannedDate, lender.key)) ?? [];
  }

  /** The latest. If the visit has since been put off to a later day, it was about another attempt. */
  reportOf(visit: DatedVisit): VisitReport | undefined {
    const { date, plannedDate, validity } = visit;
    return this.reportsOf(visit).findLast(
      ({ createdAt }) => date <= plannedDate || date <= dayIn(createdAt, validity.cycle.timeZone),
    );
  }

  deliveryOf(visit: DatedVisit): Delivery {
    if (!goesAhead(visit)) return 'CANCELLED';
    const isPast = (): boolean => endOf(visit) <= this.knownAt.getTime();
    return this.reportOf(visit)?.outcome ?? (isPast() ? 'UNREPORTED' : 'TO_COME');
  }
}

export const visitKey = (plannedDate: Day, lenderKey: string): string =>
  `${plannedDate} ${lenderKey}`;

/** @param knownOn Absent: as it is known now. */
export async function readOutcomes(
  db: Transaction,
  { id: serviceId, timeZone }: Pick<Service, 'id' | 'timeZone'>,
  { from, to }: DateRange,
  knownOn?: Day,
): Promise<Outcomes> {
  const end = knownOn === undefined ? undefined : instantOf(knownOn + 1, 0, timeZone);
  const reports = await db.visitReport.findMany({
    where: {
      serviceId,
      plannedDate: { gte: columnOf(from), lte: columnOf(to) },
      createdAt: { lt: end },
    },
  });
  const now = new Date();
  return new Outcomes(reports, end && end < now ? end : now);
}

/** For each visit the outcomes that hold its own, with one reading for each timetable among them. */
export async function outcomesOfEach(
  db: Transaction,
  visits: readonly DatedVisit[],
): Promise<Outcomes[]> {
  const timetableOf = ({ validity }: DatedVisit): string =>
    `${validity.cycle.id} ${validity.knownOn}`;
  const read = new Map<string, Outcomes>();
  for (const [timetable, own] of grouped(visits, timetableOf)) {
    const { cycle, knownOn } = own[0].validity;
    const dates = own.map(({ plannedDate }) => plannedDate).sort((one, other) => one - other);
    const range = { from: dates[0], to: dates[dates.length - 1] };
    read.set(
      timetable,
      await readOutcomes(db, { id: cycle.serviceId, timeZone: cycle.timeZone }, range, knownOn),
    );
  }
  return visits.map((visit) => read.get(timetableOf(visit)) as Outcomes);
}
