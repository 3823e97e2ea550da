import { checkPlan, type Plan, type Problem } from '../../../solver/index.js';
import { periodsOf } from '../../clock.js';
import { estimateNote, travelIsEstimated } from '../../travel/estimated.js';
import { count, showCycle, showMinutes } from '../../words.js';
import { timeBaseline, type TodaysPlan } from './baseline.js';

/** How a plan stands against today's, over one cycle. */
export interface Saving {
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
  /** The answer in words, with all that qualifies it. */
  message: string;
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
    return { ...figures, minutes: null, message: `No saving can be given: ${obstacle}.` };

  const minutes = retimedMinutes - planMinutes;
  const added = visitsIn(served) - visitsIn(servedToday);
  const removed = new Set(lendersOf(today)).size - servedToday.size;
  const { doubtfulDays = 0 } = today;
  const sentences = [
    `${verdict(minutes, retimedMinutes, problem.weeks)}, ` +
      `serving the same ${count(servedToday.size, 'lender')}` +
      (added > 0 ? ` and making ${count(added, 'more visit')}.` : '.'),
    removed > 0 &&
      `Neither side counts ${count(removed, 'lender')} since removed from the scenario.`,
    !figures.baselineIsValid &&
      "Today's plan breaks a rule on these travel times, and is counted as if it could be driven.",
    doubtfulDays > 0 &&
      `The timetable's own times cannot be kept on ${count(doubtfulDays, 'day')}, so part of any saving may come from mistakes in the file.`,
    isEstimate && `This is an estimate, since travel times are ${estimateNote(problem)}.`,
  ];
  return { ...figures, minutes, message: sentences.filter(Boolean).join(' ') };
}

type VisitCounts = Map<string, number>;

function obstacleTo(
  problem: Problem,
  plan: Plan,
  today: TodaysPlan,
  served: VisitCounts,
  servedToday: VisitCounts,
): string | undefined {
  if (problem.weeks !== today.weeks) {
    return `the plan repeats ${showCycle(problem.weeks)}, and today's ${showCycle(today.weeks)}`;
  }
  const short = [...servedToday].filter(([lender, visits]) => (served.get(lender) ?? 0) < visits);
  if (short.length > 0)
    return `the plan gives ${count(short.length, 'lender')} fewer visits than today`;
  if (checkPlan(problem, plan).length > 0) return 'the plan is not valid';
  const known = new Set(problem.lenders.map(({ id }) => id));
  const due = lendersOf(today).filter((lender) => known.has(lender)).length;
  if (due === 0) return "the scenario has none of today's lenders";
  if (visitsIn(servedToday) < due) return "other runs have taken the place of some of today's";
  return undefined;
}

function verdict(minutes: number, ofMinutes: number, weeks: number): string {
  if (minutes === 0) return "This plan takes as long as today's";
  const share = `${((100 * Math.abs(minutes)) / (ofMinutes || 1)).toFixed(1)}%`;
  const time = showMinutes(Math.abs(minutes));
  return minutes > 0
    ? `This plan would save ${time} ${showCycle(weeks)} (${share})`
    : `This plan would take ${time} more than today's ${showCycle(weeks)} (${share})`;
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
