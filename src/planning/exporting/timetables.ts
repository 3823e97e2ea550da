import { dayOfColumn, mondayOf, todayIn } from '../../dates.js';
import type {
  ExportedCycle,
  ExportedDay,
  Heading,
  Occurrence,
} from '../../files/exports/exported.js';
import { validityOf, type Archive } from '../timetable/archive.js';
import { runsPlannedFor } from '../timetable/calendar.js';
import { seriesOf, type Cycle } from '../timetable/cycle.js';
import { visitsOf, type DatedRun } from '../timetable/dated.js';
import { lastDayOf, repetitionOf, type Validity } from '../timetable/validity.js';
import type { Catalogue, Offer } from './catalogue.js';
import { exportedDay, type Layout } from './layout.js';
import { onThread } from './on-thread.js';
import type { OptionName, Options } from './options.js';

/** The three formats of a timetable. */
export function timetableOffers<Source>(
  takes: OptionName[],
  cycleOf: (source: Source, options: Options) => ExportedCycle | Promise<ExportedCycle>,
): Catalogue<Source> {
  const writtenBy = (
    task: 'writeOpenTimetable' | 'writeSpreadsheet' | 'writeGeoJson',
  ): Offer<Source> => ({
    takes,
    write: async (source, options) => onThread(task, await cycleOf(source, options)),
  });
  return {
    OPEN_TIMETABLE: writtenBy('writeOpenTimetable'),
    SPREADSHEET: writtenBy('writeSpreadsheet'),
    GEOJSON: writtenBy('writeGeoJson'),
  };
}

/** As if the private lenders had never existed. */
export function forPublic(cycle: ExportedCycle): ExportedCycle {
  const days = cycle.days.map((day) => ({
    ...day,
    visits: day.visits.filter(({ lender }) => lender.isPublic),
    shift: undefined,
  }));
  return { ...cycle, currency: undefined, days: days.filter(({ visits }) => visits.length > 0) };
}

export const headingOf = ({ service }: Archive, cycles: Cycle[]): Heading => ({
  serviceName: service.name,
  locale: service.locale,
  standing: 'PUBLISHED',
  travelIsEstimated: cycles.some(({ pattern }) => pattern.travelIsEstimated),
});

/** Without the cycle and amendments that a dated visit or run carries. */
export function occurrenceOf(dated: Occurrence): Occurrence {
  const { status, date, plannedDate, plannedStart, start, end } = dated;
  return { status, date, plannedDate, plannedStart, start, end };
}

/** With its amendments and closures, and with a hidden lender as private. */
export function exportedCycle(
  archive: Archive,
  cycle: Cycle,
  shifts?: Layout['shifts'],
): ExportedCycle {
  const validity = validityOf(archive, cycle.id);
  const days = new Map(cycle.pattern.days.map((day) => [day, exportedDay(day, shifts)]));
  for (const run of validity ? changedRuns(archive, validity) : []) {
    noteChanges(days.get(run.day) as ExportedDay, run);
  }
  for (const visit of [...days.values()].flatMap(({ visits }) => visits)) {
    if (archive.hidden.has(visit.lender.key)) visit.lender = { ...visit.lender, isPublic: false };
  }
  return {
    ...headingOf(archive, [cycle]),
    standing: validity ? 'PUBLISHED' : 'NOT_IN_FORCE',
    ...repetitionOf(cycle, seriesOf(archive.cycles).get(cycle.id) as Cycle[]),
    startsOn: dayOfColumn(cycle.startsOn),
    endsOn: lastDayOf(validity),
    currency: cycle.pattern.currency,
    days: [...days.values()],
  };
}

/** School terms have no last date, so a file lists their closed dates only this far ahead. */
const CLOSED_DAYS_AHEAD = 2 * 366;

/** Every run of each week that has an amendment or a closed date, earliest first. */
function changedRuns({ service }: Archive, validity: Validity): DatedRun[] {
  const horizon = Math.max(todayIn(service.timeZone), validity.from) + CLOSED_DAYS_AHEAD;
  const mondays = new Set(validity.amendments.keys());
  for (const { kind, from, lastDay } of validity.entries) {
    const to = kind === 'NOTICE' ? -Infinity : Math.min(lastDay, validity.to, horizon);
    for (let day = mondayOf(Math.max(from, validity.from)); day <= to; day += 7) mondays.add(day);
  }
  return [...mondays]
    .sort((one, other) => one - other)
    .flatMap((from) => runsPlannedFor({ validities: [validity] }, { from, to: from + 6 }));
}

function noteChanges({ visits, shift }: ExportedDay, run: DatedRun): void {
  visitsOf(run).forEach((visit, position) => {
    if (visit.status !== 'PLANNED') visits[position].changes.push(occurrenceOf(visit));
  });
  if (!shift?.break || run.status === 'PLANNED') return;
  const { start, end, changes } = shift.break;
  const delay = run.start - run.plannedStart;
  changes.push({
    ...occurrenceOf(run),
    plannedStart: start,
    start: start + delay,
    end: end + delay,
  });
}
