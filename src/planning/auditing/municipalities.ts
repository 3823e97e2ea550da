import { todayIn } from '../../dates.js';
import type { VisitReport } from '../../db/generated/client.js';
import {
  type MunicipalityVisits,
  type VisitCounts,
  noVisits,
  type CancelledBy,
  type Statement,
} from '../../files/delivery/statement.js';
import type { PatternVisit } from '../../files/pattern.js';
import { grouped, sumBy, groupBy } from '../../lists.js';
import type { Measures } from '../../measures.js';
import type { Delivery } from '../delivery/outcomes.js';
import { sortByName } from '../text.js';
import type { Archive } from '../timetable/archive.js';
import { runsPlannedFor } from '../timetable/calendar.js';
import { type DatedVisit, reasonOf, visitsOf } from '../timetable/dated.js';
import { isShown } from '../timetable/public.js';
import { type Period, cyclesInForce } from './period.js';
import { timeSharesOf } from './time-shares.js';
export interface MunicipalityCounts extends MunicipalityVisits {
  compulsory: VisitCounts;
  optional: VisitCounts;
}

interface Counted {
  visit: DatedVisit;
  planned: PatternVisit;
  delivery: Delivery;
  report?: VisitReport;
}

/** A visit counts on the date that it was planned for, so that no two periods both count it. */
export async function visitsByMunicipality(period: Period): Promise<MunicipalityCounts[]> {
  const { archive } = period;
  const outcomes = await period.outcomes();
  const runs = runsPlannedFor(archive, period);
  const all = runs.flatMap((run) =>
    visitsOf(run).map((visit, turn) => ({
      visit,
      planned: run.day.visits[turn],
      delivery: outcomes.deliveryOf(visit),
      report: outcomes.reportOf(visit),
    })),
  );
  const patterns = [...new Set(runs.map(({ validity }) => validity.cycle.pattern))];
  const isMeasured = (name: keyof Measures): boolean =>
    patterns.every(({ days }) => days[0][name] !== undefined) &&
    (name !== 'cost' || patterns.every(({ currency }) => currency === patterns[0].currency));

  const collator = new Intl.Collator(archive.service.locale);
  return [...grouped(all, ({ visit }) => visit.lender.municipality ?? null)]
    .sort(([one], [other]) => collator.compare(one ?? '', other ?? ''))
    .map(([municipality, own]) => {
      const kept = own.filter(({ delivery }) => delivery !== 'CANCELLED');
      const shareOf = (name: keyof Measures): number | null =>
        isMeasured(name) ? sumBy(kept, ({ planned }) => planned.share?.[name] ?? 0) : null;
      return {
        municipality,
        all: countsOf(own),
        compulsory: countsOf(own.filter(({ visit }) => !visit.lender.optional)),
        optional: countsOf(own.filter(({ visit }) => visit.lender.optional)),
        ...causesOf(archive, own),
        ...stopsOf(archive, own),
        elapsedMinutes: sumBy(
          kept,
          ({ visit, planned }) => timeSharesOf(visit.validity.cycle.pattern).get(planned) ?? 0,
        ),
        distanceMetres: shareOf('distanceMetres'),
        cost: shareOf('cost'),
      };
    });
}

const COUNTED_AS = {
  CANCELLED: 'cancelled',
  MADE: 'made',
  MISSED: 'missed',
  UNREPORTED: 'unreported',
  TO_COME: 'toCome',
} as const;

function countsOf(visits: Counted[]): VisitCounts {
  const counts = noVisits();
  for (const { visit, delivery, report } of visits) {
    counts.planned++;
    counts[COUNTED_AS[delivery]]++;
    if (visit.status === 'MOVED') counts.moved++;
    if (delivery === 'MADE') counts.visitors += report?.visitors ?? 0;
    if (delivery !== 'CANCELLED') counts.serviceMinutes += visit.end - visit.start;
  }
  return counts;
}

function causesOf(
  archive: Archive,
  visits: Counted[],
): Pick<MunicipalityVisits, 'missedBy' | 'cancelledBy'> {
  const tally = <Cause>(
    delivery: Delivery,
    causeOf: (one: Counted) => Cause,
  ): (Cause & { visits: number })[] =>
    groupBy(visits.filter((one) => one.delivery === delivery).map(causeOf), (cause) =>
      JSON.stringify(cause),
    )
      .map((same) => ({ ...same[0], visits: same.length }))
      .sort((one, other) => other.visits - one.visits);
  return {
    missedBy: tally('MISSED', ({ report }) => ({ cause: report?.cause ?? 'OTHER' })),
    cancelledBy: tally('CANCELLED', ({ visit }) => cancellationOf(archive, visit)),
  };
}

function cancellationOf(
  archive: Archive,
  visit: DatedVisit,
): { cause: CancelledBy; reason: string | null } {
  const entry = visit.isCancelled ? undefined : visit.closedBy;
  const isAboutLender = entry
    ? entry.lenderKeys !== undefined
    : typeof visit.decidedBy?.lenderKey === 'string';
  const isPrivate = isAboutLender && !isShown(archive, visit.lender);
  return {
    cause: entry ? (entry.school ? 'SCHOOL_TERMS' : 'CLOSURE') : 'AMENDMENT',
    reason: isPrivate ? null : (reasonOf(visit) ?? null),
  };
}

/** A statement leaves the library, so private lenders are counted together. */
function stopsOf(
  archive: Archive,
  visits: Counted[],
): Pick<MunicipalityVisits, 'stops' | 'privateLenders'> {
  const byKey = grouped(visits, ({ visit: { lender } }) =>
    isShown(archive, lender) ? lender.key : null,
  );
  const stops = [...byKey].flatMap(([key, own]) =>
    key === null ? [] : { key, name: own[own.length - 1].visit.lender.name, counts: countsOf(own) },
  );
  return {
    stops: sortByName(stops, archive.service.locale),
    privateLenders: countsOf(byKey.get(null) ?? []),
  };
}

export async function statementOf(period: Period): Promise<Statement> {
  const { archive, from, to, knownOn = Infinity } = period;
  const patterns = cyclesInForce(period).map(({ pattern }) => pattern);
  return {
    serviceName: archive.service.name,
    from,
    to,
    knownOn: Math.min(knownOn, todayIn(archive.service.timeZone)),
    currency: patterns.at(-1)?.currency ?? null,
    travelIsEstimated: patterns.some(({ travelIsEstimated }) => travelIsEstimated),
    municipalities: await visitsByMunicipality(period),
  };
}
