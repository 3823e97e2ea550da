import { showDay, todayIn, type DateRange, type Day } from '../../../dates.js';
import type { Database } from '../../../db/client.js';
import type * as CalendarFiles from '../../../files/calendar-periods.js';
import type { Upload } from '../../../files/table/sheet.js';
import { LIMITS } from '../../../limits.js';
import type { Warned } from '../../../reasons.js';
import type { Actor } from '../../actor.js';
import { optionalTextCheck, textCheck, type Check } from '../../checks.js';
import { notFound, refusal, refuseIfAny } from '../../refusal.js';
import { requireRight, rightsIn } from '../../rights.js';
import { findService } from '../../services.js';
import { fileTasks } from '../../threads/file-tasks.js';
import { rangeFault } from '../../timetable/calendar.js';
import type { CalendarEntry, NamedRange } from '../../timetable/calendar-entries.js';
import type { PeriodsAre } from '../../timetable/records.js';
import { publishingReasons, timetableWarnings } from '../reasons.js';
import { changeRecords, endingOf, lastEntryOf } from './change.js';
import { lengthCheck, readScope, requireScope } from './scope.js';

const onThread = fileTasks<typeof CalendarFiles>(
  new URL('../../../files/calendar-periods.js', import.meta.url),
);

type Period = DateRange & { name?: string | null };

export interface SchoolTermsInput {
  serviceId: string;
  name: string;
  lenderKeys: string[];
  periods?: Period[] | null;
  file?: Upload;
  periodsAre?: PeriodsAre | null;
  /** Absent: today. */
  from?: Day | null;
  notice?: string | null;
}

/** The events of an iCalendar file, as dates in the service's time zone. */
export async function readPeriods(
  db: Database,
  actor: Actor,
  serviceId: string,
  file: Upload,
): Promise<NamedRange[]> {
  const service = await findService(db, actor, serviceId);
  if (!service) throw notFound('serviceId', 'service', serviceId);
  requireRight(await rightsIn(db, actor, serviceId), 'plan', 'serviceId');
  return onThread('readCalendarPeriods', [file, service.timeZone]);
}

/** From its first date on, it replaces the terms of the same name. */
export async function setSchoolTerms(
  db: Database,
  actor: Actor,
  input: SchoolTermsInput,
): Promise<Warned<CalendarEntry>> {
  const { serviceId, name, lenderKeys, file, notice = null } = input;
  const periodsAre = input.periodsAre ?? 'TERMS';
  const periods: Period[] | null | undefined = file
    ? await readPeriods(db, actor, serviceId, file)
    : input.periods;

  return changeRecords(db, actor, serviceId, async (change) => {
    const { archive } = change;
    if (!periods || (file && input.periods)) {
      throw refusal('INVALID', 'periods', publishingReasons.NEEDS_PERIODS_OR_FILE());
    }
    refuseIfAny([
      textCheck('name', name),
      optionalTextCheck('notice', notice),
      ...periodChecks(periods),
    ]);
    const from = input.from ?? todayIn(archive.service.timeZone);
    await readScope(change, { lenderKeys });
    await requireScope(change, { lenderKeys, from, to: Infinity }, 'lenderKeys');

    const holding = archive.entries.filter(
      (one) => one.school && one.lastDay >= Math.max(from, one.from),
    );
    const replaced = holding.filter(({ school }) => school?.name === name);
    for (const entry of replaced) await requireScope(change, entry, 'name');
    if (periodsAre === 'TERMS') requireNoOtherTerms(holding, input);

    const after = await change.add(...replaced.map((entry) => endingOf(entry, from)), {
      action: 'schoolTermsSet',
      key: name,
      content: {
        ...{ kind: 'SCHOOL_TERMS', name, lenderKeys, periodsAre, from: showDay(from) },
        periods: periods
          .toSorted((one, other) => one.from - other.from)
          .map((one) => ({
            name: one.name ?? undefined,
            from: showDay(one.from),
            to: showDay(one.to),
          })),
        notice: notice ?? undefined,
      },
    });
    const date = showDay(Math.max(...periods.map(({ to }) => to)));
    const warnings = periodsAre === 'TERMS' ? [timetableWarnings.TERMS_END({ date })] : [];
    return { ...lastEntryOf(after), warnings };
  });
}

const periodChecks = (periods: Period[]): Check[] => [
  lengthCheck('periods', periods, LIMITS.schoolPeriods),
  ...periods.slice(0, LIMITS.schoolPeriods).map((period, index) => {
    const error = rangeFault(period) || optionalTextCheck('name', period.name ?? null);
    return error && { ...error, field: ['periods', index, ...error.field] };
  }),
];

/** With two sets of terms, a lender would be visited only on the dates that both have. */
function requireNoOtherTerms(holding: CalendarEntry[], input: SchoolTermsInput): void {
  for (const { school, lenderKeys } of holding) {
    const lender = lenderKeys?.find((key) => input.lenderKeys.includes(key));
    if (school?.periodsAre !== 'TERMS' || school.name === input.name || !lender) continue;
    throw refusal(
      'INVALID',
      'lenderKeys',
      publishingReasons.HAS_OTHER_TERMS({ lender, name: school.name }),
    );
  }
}
