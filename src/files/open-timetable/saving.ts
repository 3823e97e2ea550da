import { checkPlan, type Plan, type Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import type { Reason } from '../../reasons.js';
import { estimateNote, travelIsEstimated } from '../../travel/estimated.js';
import { cycleNamed, sentences } from '../../words.js';
import { timeBaseline, type TodaysPlan } from './baseline.js';
import { openTimetableReasons } from './reasons.js';

/** How a plan stands against today's, over one cycle. */
export interface Saving extends Reason {
  /** Negative if the plan takes longer. Null if the two cannot fairly be compared. */
  minutes: number | null;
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
  const baseline = timeBaseline(problem, today).plan;
  const { periodMinutes } = periodsOf(problem.clock);
  const [planMinutes, retimedMinutes] = [plan, baseline].map(
    (each) => each.elapsed * periodMinutes,
  );
  const [planDays, baselineDays] = [plan, baseline].map(
    ({ runs }) => runs.flatMap(({ days }) => days).length,
  );
  const figures = {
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
  if (obstacle)
    return { ...figures, minutes: null, ...openTimetableReasons.NO_SAVING({ obstacle }) };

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
  return { ...figures, minutes, ...said };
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
