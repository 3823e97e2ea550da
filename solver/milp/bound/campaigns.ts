import { NONE } from '../../model/instance.js';
import { scoreOf } from '../../model/schedule.js';
import { MAX_LENDERS } from './closing/lender-set.js';
import { searchWithin } from './closing/search-within.js';
import { ColumnGeneration } from './column-generation.js';
import type { Route } from './day-classes.js';
import type { Findings } from './findings.js';
import { longestElapsed } from './simple-bound.js';
import type { Workshop } from './workshop.js';

/** How much wider each search of a small problem is than the one before. */
const GAP_GROWTH = 1.5;
/** A search is stretched by up to this much if that makes it the last. */
const LAST_GAP_GROWTH = 1.4;

/** Work on one of the two bounds. It pauses after each round, so that the other can have a turn. */
export type Campaign = Generator<void, void>;

export function* boundElapsed(workshop: Workshop, findings: Findings): Campaign {
  const ceiling = (): number => findings.score.elapsed - 1;
  for (const elapsed of leastElapsed(workshop, findings, findings.score.prize, ceiling)) {
    findings.proveElapsedAtLeast(elapsed);
    if (findings.isElapsedProved) return;
    yield;
  }
}

export function* boundPrize(workshop: Workshop, findings: Findings): Campaign {
  const generation = new ColumnGeneration(
    workshop,
    { kind: 'prize' },
    routesOf(workshop, findings),
  );
  try {
    while (!generation.isDone && !findings.isPrizeProved) {
      generation.round();
      findings.provePrizeAtMost(-generation.bound);
      yield;
    }
  } finally {
    generation.dispose();
  }
  if (workshop.instance.lenders.length > MAX_LENDERS) return;

  // More prize is out of reach if it would take more time than any schedule has.
  const ceiling = longestElapsed(workshop.instance);
  while (!findings.isPrizeProved) {
    const { prize } = findings.score;
    for (const elapsed of leastElapsed(workshop, findings, prize + 1, () => ceiling)) {
      if (elapsed > ceiling) findings.provePrizeAtMost(prize);
      yield;
      if (findings.score.prize > prize) break;
    }
    if (findings.score.prize === prize) return;
  }
}

/**
 * Yields rising bounds on the elapsed time of schedules with at least a prize, until one passes the
 * ceiling or meets a schedule. Small problems are searched in full, in ever wider gaps.
 */
function* leastElapsed(
  workshop: Workshop,
  findings: Findings,
  leastPrize: number,
  ceiling: () => number,
): Generator<number, void> {
  const goal = { kind: 'elapsed', leastPrize } as const;
  const generation = new ColumnGeneration(workshop, goal, routesOf(workshop, findings));
  try {
    while (!generation.isDone && generation.bound <= ceiling()) {
      generation.round();
      yield generation.bound;
    }
  } finally {
    generation.dispose();
  }
  const { proof } = generation;
  if (!proof || workshop.instance.lenders.length > MAX_LENDERS) return;

  let { bound } = generation;
  for (let gap = 1; bound <= ceiling(); gap = Math.ceil(gap * GAP_GROWTH) + 1) {
    const isLast = generation.bound + gap * LAST_GAP_GROWTH >= ceiling();
    const target = isLast ? ceiling() : generation.bound + gap;
    let quickest = Infinity;
    const isSearched = searchWithin(workshop, proof, leastPrize, target, (schedule) => {
      quickest = scoreOf(workshop.instance, schedule).elapsed;
      findings.offer(schedule);
    });
    if (!isSearched) return;
    bound = Math.min(quickest, target + 1);
    yield bound;
    if (bound === quickest) return;
  }
}

function routesOf({ instance, dayClasses }: Workshop, { best }: Findings): Route[] {
  return best.flatMap((driven, day) => {
    if (!driven) return [];
    return {
      dayClass: dayClasses.classOfDay[day],
      fromHotel: instance.days[day].startsAtDepot ? NONE : (best[day - 1]?.hotel ?? NONE),
      toHotel: driven.hotel,
      lenders: driven.lenders,
      length: driven.end - driven.start,
    };
  });
}
