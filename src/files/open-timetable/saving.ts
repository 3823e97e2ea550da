import { checkPlan, comparePlans, type Plan, type Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import { estimateNote, travelIsEstimated } from '../../travel/estimated.js';
import { cycleNamed, sentences } from '../../words.js';
import { listedPlan, timeBaseline, type TodaysPlan } from './baseline.js';
import { openTimetableReasons } from './reasons.js';

/** How a plan stands against today's, over one cycle. */
export interface Saving extends Reason {
  /** Negative if the plan takes longer. Null if the two cannot fairly be compared. */
  minutes: number | null;
  /** Null with `minutes`. The cost is in hundredths of the currency, and null if there are no costs. */
  drivingMinutes: number | null;
  metres: number | null;
  cost: number | null;
  /** Against the timetable's own days and times. A lender with a new day is not counted again. */
  lendersOnNewDay: number;
  lendersAtNewTime: number;
  /** The lenders moved and the amounts saved, in words. */
  details: Reason;
  planMinutes: number;
  /** Today's days and order, on the plan's own travel times. */
  retimedMinutes: number;
  timetableMinutes: number;
  planDays: number;
  baselineDays: number;
  baselineIsValid: boolean;
  isEstimate: boolean;
}

/** @param problem The one that the plan was made for. */
export function savingOf(problem: Problem, plan: Plan, today: TodaysPlan): Saving {
  const isEstimate = travelIsEstimated(problem);
  const retimed = timeBaseline(problem, today);
  const baseline = retimed.plan;
  const listed = { problem: retimed.problem, plan: listedPlan(retimed.problem, today.days) };
  const { lenders } = comparePlans(listed, { problem, plan });
  const moves = openTimetableReasons.LENDERS_MOVED({
    ...lenders,
    percent: Math.round((100 * lenders.newDay) / (lenders.shared || 1)),
  });
  const { periodMinutes } = periodsOf(problem.clock);
  const [planMinutes, retimedMinutes] = [plan, baseline].map(
    (each) => each.elapsed * periodMinutes,
  );
  const [planDays, baselineDays] = [plan, baseline].map(
    ({ runs }) => runs.flatMap(({ days }) => days).length,
  );
  const figures = {
    lendersOnNewDay: lenders.newDay,
    lendersAtNewTime: lenders.newTime,
    planMinutes,
    retimedMinutes,
    timetableMinutes: today.timetableMinutes,
    planDays,
    baselineDays,
    baselineIsValid: baseline.status !== 'invalid',
    isEstimate,
  };

  const [served, servedToday] = [plan, baseline].map(visitCounts);
  const obstacle = obstacleTo(problem, plan, today, served, servedToday);
  if (obstacle) {
    const unknown = { minutes: null, drivingMinutes: null, metres: null, cost: null };
    return {
      ...figures,
      ...unknown,
      details: moves,
      ...openTimetableReasons.NO_SAVING({ obstacle }),
    };
  }

  const minutes = retimedMinutes - planMinutes;
  const added = visitsIn(served) - visitsIn(servedToday);
  const removed = new Set(lendersOf(today)).size - servedToday.size;
  const { doubtfulDays = 0 } = today;
  const said = sentences(
    openTimetableReasons.SAVING({
      verdict: verdict(minutes, retimedMinutes, problem.weeks),
      lenders: servedToday.size,
      more: added > 0 ? openTimetableReasons.AND_MORE_VISITS({ added }) : null,
    }),
    removed > 0 && openTimetableReasons.REMOVED_NOT_COUNTED({ removed }),
    !figures.baselineIsValid && openTimetableReasons.BASELINE_INVALID(),
    doubtfulDays > 0 && openTimetableReasons.DOUBTFUL_DAYS({ doubtfulDays }),
    isEstimate && openTimetableReasons.SAVING_IS_ESTIMATE({ note: estimateNote(problem) }),
  );
  const {
    change,
    distanceChange = null,
    costChange = null,
  } = comparePlans({ problem, plan }, retimed);
  const saved = { drivingMinutes: change.driving, metres: distanceChange, cost: costChange };
  const details = sentences(moves, amountsSaved(saved, problem.currency));
  return { ...figures, minutes, ...saved, details, ...said };
}

function amountsSaved(
  { drivingMinutes, metres, cost }: { drivingMinutes: number } & Pick<Saving, 'metres' | 'cost'>,
  currency: string | undefined,
): Reason {
  const { DRIVES_TIME, DRIVES_KILOMETRES, COSTS_AMOUNT } = openTimetableReasons;
  return DRIVES_TIME({
    minutes: Math.abs(drivingMinutes),
    isLess: drivingMinutes >= 0,
    distance:
      metres === null
        ? null
        : DRIVES_KILOMETRES({ km: Math.round(Math.abs(metres) / 1000), isLess: metres >= 0 }),
    cost:
      cost === null
        ? null
        : COSTS_AMOUNT({
            amount: Math.round(Math.abs(cost) / (currency ? 100 : 1)),
            currency: currency ? ` ${currency}` : '',
            isLess: cost >= 0,
          }),
  });
}

type VisitCounts = Map<string, number>;

function obstacleTo(
  problem: Problem,
  plan: Plan,
  today: TodaysPlan,
  served: VisitCounts,
  servedToday: VisitCounts,
): Reason | undefined {
  if (problem.weeks !== today.weeks) {
    return openTimetableReasons.CYCLES_DIFFER({
      plan: cycleNamed(problem.weeks),
      today: cycleNamed(today.weeks),
    });
  }
  const short = [...servedToday].filter(([lender, visits]) => (served.get(lender) ?? 0) < visits);
  if (short.length > 0) return openTimetableReasons.FEWER_VISITS({ lenders: short.length });
  if (checkPlan(problem, plan).length > 0) return openTimetableReasons.SAVING_OF_INVALID();
  const known = new Set(problem.lenders.map(({ id }) => id));
  const due = lendersOf(today).filter((lender) => known.has(lender)).length;
  if (due === 0) return openTimetableReasons.NO_LENDER_OF_TODAY();
  if (visitsIn(servedToday) < due) return openTimetableReasons.RUNS_REPLACED();
  return undefined;
}

function verdict(minutes: number, ofMinutes: number, weeks: number): Reason {
  if (minutes === 0) return openTimetableReasons.TAKES_AS_LONG();
  const percent = Number(((100 * Math.abs(minutes)) / (ofMinutes || 1)).toFixed(1));
  const values = { minutes: Math.abs(minutes), cycle: cycleNamed(weeks), percent };
  return minutes > 0
    ? openTimetableReasons.SAVES(values)
    : openTimetableReasons.TAKES_LONGER(values);
}

/** Once for each visit. */
const lendersOf = ({ days }: TodaysPlan): string[] =>
  days.flatMap(({ visits }) => visits.map(({ lender }) => lender));

function visitCounts({ runs }: Plan): VisitCounts {
  const counts: VisitCounts = new Map();
  for (const { lender } of runs.flatMap(({ days }) => days.flatMap(({ stops }) => stops))) {
    counts.set(lender, (counts.get(lender) ?? 0) + 1);
  }
  return counts;
}

const visitsIn = (counts: VisitCounts): number =>
  [...counts.values()].reduce((sum, visits) => sum + visits, 0);
