import type { Budget } from '../model/budget.js';
import type { Instance } from '../model/instance.js';
import { compareScores, scoreOf, type Schedule } from '../model/schedule.js';
import { SECONDS_PER_ITERATION, type TimeBudget } from '../model/time-budget.js';
import type { ThreadSetUp } from '../threads/messages.js';
import { ThreadPool } from '../threads/thread-pool.js';
import type { FormerPlan } from './former-plan.js';

/** So small that all the moves of a plan together are worth less than any saving. */
const TIE_PRICE = 1e-8;
const HEAT = 0.2;
const ITERATIONS_PER_LENDER = 50;
const MOST_COUNTED = 2000;
/** A count is trusted to end in time with this much to spare. */
const SPARE = 5;
const MOST_SEARCH_SECONDS = 2;
const SEARCH_SHARE = 0.03;
/** A thread takes about this long to start. */
const LEAST_SEARCH_SECONDS = 0.1;
/** What swapping and sliding take, and the most of a time limit that they may have. */
const SECONDS_PER_LENDER = 3e-4;
const MOST_SHARE = 0.1;

/** The part of a solve's limit that is left for finding a cheap plan. */
export function limitBeforeTies(limit: Budget, { lenders }: Instance): Budget {
  if (limit.kind === 'count') return limit;
  const needed = SEARCH_SHARE * limit.seconds + SECONDS_PER_LENDER * lenders.length;
  return {
    ...limit,
    seconds: limit.seconds - Math.min(needed, MOST_SHARE * limit.seconds, 2 * MOST_SEARCH_SECONDS),
  };
}

interface TieBreaking extends Omit<ThreadSetUp, 'stream' | 'instance'> {
  timeBudget: TimeBudget;
  signal?: AbortSignal;
}

/** A schedule that is as good as the best of these, and as close to the former plan as can be found. */
export async function breakTies(
  former: FormerPlan,
  schedules: Schedule[],
  options: TieBreaking,
): Promise<Schedule> {
  const closestOfBest = (candidates: Schedule[]): Schedule =>
    former.closestOf(bestOf(former.instance, candidates));
  const swapped = closestOfBest(
    bestOf(former.instance, schedules).flatMap((schedule) => [schedule, former.swapDays(schedule)]),
  );
  const slid = closestOfBest([swapped, former.slideTimes(swapped)]);
  const searched = await searchTies(former, slid, options);
  return searched ? closestOfBest([slid, former.slideTimes(searched)]) : slid;
}

function bestOf(instance: Instance, schedules: Schedule[]): Schedule[] {
  const scored = schedules.map((schedule) => ({ schedule, score: scoreOf(instance, schedule) }));
  const [{ score: best }] = scored.toSorted((a, b) => compareScores(a.score, b.score));
  return scored
    .filter(({ score }) => compareScores(score, best) === 0)
    .map(({ schedule }) => schedule);
}

/** Finds the single visits that can go back, and the days that are as short in their former order. */
async function searchTies(
  former: FormerPlan,
  schedule: Schedule,
  { timeBudget, signal, ...setUp }: TieBreaking,
): Promise<Schedule | undefined> {
  const instance = heldToFormerDays(former.priced(TIE_PRICE, false), schedule);
  if (signal?.aborted || !scoreOf(instance, schedule).changeCost) return undefined;
  const { isClock, left, total } = timeBudget;
  const seconds = Math.min(left - LEAST_SEARCH_SECONDS, MOST_SEARCH_SECONDS) / 2;
  if (isClock ? seconds <= 0 : total === 0) return undefined;
  const iterations = Math.min(ITERATIONS_PER_LENDER * instance.lenders.length, MOST_COUNTED);
  // A small problem that is proved early has time to spare, and should not wait it out.
  const isCounted =
    !isClock || (iterations < MOST_COUNTED && seconds > SPARE * iterations * SECONDS_PER_ITERATION);
  const budget: Budget = isCounted ? { kind: 'count', iterations } : { kind: 'clock', seconds };
  const pool = new ThreadPool({ ...setUp, instance }, 1);
  try {
    const task = { kind: 'anneal', schedule, budget } as const;
    return (await pool.run(0, { ...task, cooling: [HEAT, 0] }, () => {})).outcome.schedule;
  } finally {
    await pool.terminate();
  }
}

/** A price on time as well as day would let a lender that has lost its time lose its day for nothing. */
function heldToFormerDays(instance: Required<Instance>, schedule: Schedule): Instance {
  const lenders = instance.lenders.map((lender, index) => {
    const kept = instance.replanning.former[index].find(
      ({ day }) => day >= 0 && schedule[day]?.lenders.includes(index),
    );
    return kept
      ? { ...lender, patterns: lender.patterns.filter((days) => days.includes(kept.day)) }
      : lender;
  });
  return { ...instance, lenders };
}
