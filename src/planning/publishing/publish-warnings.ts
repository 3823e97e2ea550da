import type { Problem, Violation } from '../../../solver/index.js';
import { showDay } from '../../dates.js';
import type { Transaction } from '../../db/client.js';
import type { Reason } from '../../reasons.js';
import { readBaselines, type StoredBaseline } from '../baselines/stored.js';
import type { StoredPlan } from '../plans/read.js';
import { validityOn, type Archive } from '../timetable/archive.js';
import { runsOfAmendedWeeks } from '../timetable/calendar.js';
import { visitsOf } from '../timetable/dated.js';
import type { DatedAmendment, Validity } from '../timetable/validity.js';
import type { DateComparison } from './date-changes.js';
import type { Draft } from './draft.js';
import { causesOf, publishWarnings } from './reasons.js';

export type PublishWarning = Reason & { lenderKeys: string[] };

const NAMED = 3;

const plain = (reason: Reason): PublishWarning => ({ ...reason, lenderKeys: [] });

function about(
  kind: 'MONTHLY' | 'DATES_SHIFT' | 'STILL_HIDDEN',
  lenders: { key: string; name: string }[],
): PublishWarning[] {
  if (lenders.length === 0) return [];
  const names = [...new Set(lenders.map(({ name }) => name))].slice(0, NAMED);
  const reason = publishWarnings[kind]({ count: lenders.length, names });
  return [{ ...reason, lenderKeys: lenders.map(({ key }) => key) }];
}

interface PlanToPublish {
  stored: StoredPlan;
  /** Its scenario as it stands. */
  current: Problem;
  /** Those that publishing would accept. */
  violations: Violation[];
}

/** What holds whichever date the plan starts on. */
export function planWarnings(
  { hidden }: Archive,
  baseline: StoredBaseline | undefined,
  { stored, current, violations }: PlanToPublish,
): PublishWarning[] {
  const visited = new Set(
    stored.document.runs.flatMap(({ days }) =>
      days.flatMap(({ stops }) => stops.map(({ lender }) => lender)),
    ),
  );
  const lenders = current.lenders
    .filter(({ id }) => visited.has(id))
    .map(({ id, name = id, public: isPublic }) => ({ key: id, name, isPublic }));
  const monthly = new Set(current.monthly ? [] : baseline?.monthlyLenderKeys);
  const staysHidden = (key: string): boolean =>
    hidden.get(key)?.shownByPublishing.every((id) => id !== stored.scenarioId) ?? false;
  const causes = causesOf(
    violations.map(({ message }) => message),
    NAMED,
  );
  const breaches = {
    ...publishWarnings.VIOLATIONS_ACCEPTED({ count: violations.length, ...causes }),
    lenderKeys: [...new Set(violations.flatMap(({ lender }) => lender ?? []))],
  };
  return [
    ...(violations.length > 0 ? [breaches] : []),
    ...about(
      'MONTHLY',
      lenders.filter(({ key }) => monthly.has(key)),
    ),
    ...about(
      'STILL_HIDDEN',
      lenders.filter(({ key, isPublic }) => isPublic && staysHidden(key)),
    ),
  ];
}

export async function draftWarnings(
  db: Transaction,
  plan: PlanToPublish,
  draft: Draft,
  { changes }: DateComparison,
): Promise<PublishWarning[]> {
  const { before, validity } = draft;
  const baseline = (await readBaselines(db, [plan.stored.scenarioId as string])).at(0);
  const inForce = validityOn(before, validity.from);
  const weeksUntil = (weekOneOn: number): number => {
    const weeks = validity.monthly ? 0 : (weekOneOn - validity.weekOneOn) / 7;
    return ((weeks % validity.weeks) + validity.weeks) % validity.weeks;
  };
  const shifted = inForce && weeksUntil(inForce.weekOneOn) > 0 ? changes : [];
  const isFirstPrinted = !inForce && plan.stored.origin === 'PRINTED';
  const weeksEarly = !isFirstPrinted
    ? 0
    : weeksUntil(baseline?.today.weekOneOn ?? validity.weekOneOn);
  const importedStart = { date: showDay(validity.from + 7 * weeksEarly) };
  return [
    ...planWarnings(before, baseline, plan),
    ...about(
      'DATES_SHIFT',
      shifted.flatMap(({ kind, lender }) => (kind === 'OTHER_DATES' ? lender : [])),
    ),
    ...(weeksEarly > 0 ? [plain(publishWarnings.DATES_DIFFER_FROM_IMPORT(importedStart))] : []),
    ...lostAmendments(draft),
    ...(Number.isFinite(validity.to)
      ? [plain(publishWarnings.LATER_CYCLE_FOLLOWS({ date: showDay(validity.to + 1) }))]
      : []),
  ];
}

function lostAmendments({ before, after, validity }: Draft): PublishWarning[] {
  const kept = amendmentsInEffect(after, validity);
  const lost = [...amendmentsInEffect(before, validity).values()].filter(({ id }) => !kept.has(id));
  if (lost.length === 0) return [];
  const date = showDay(Math.min(...lost.map(({ plannedDate }) => plannedDate)));
  const lenderKeys = [...new Set(lost.flatMap(({ lenderKey }) => lenderKey ?? []))];
  return [{ ...publishWarnings.AMENDMENTS_LOST({ count: lost.length, date }), lenderKeys }];
}

/** By id, those that make a run or visit of the validity's dates differ from its plan. */
function amendmentsInEffect(archive: Archive, { from, to }: Validity): Map<string, DatedAmendment> {
  const amendments = runsOfAmendedWeeks(archive, { from, to })
    .filter(({ plannedDate }) => plannedDate >= from)
    .flatMap((run) => [run, ...visitsOf(run)])
    .flatMap(({ decidedBy, amendments: all, vehicle, day }) => [
      decidedBy?.kind === 'REINSTATE' ? undefined : decidedBy,
      vehicle.key === day.vehicle.key
        ? undefined
        : all.findLast(({ kind }) => kind === 'HAND_OVER'),
    ])
    .filter((amendment) => amendment !== undefined);
  return new Map(amendments.map((amendment) => [amendment.id, amendment]));
}
