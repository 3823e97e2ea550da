import { NONE } from '../../model/instance.js';
import { scoreOf } from '../../model/schedule.js';
import { searchWithin } from './closing/search-within.js';
import { ColumnGeneration } from './generation/column-generation.js';
import type { ProofContext } from './generation/proof-context.js';
import type { ProofState } from './proof-state.js';
import type { Route } from './relaxation/day-classes.js';
import { longestElapsed } from './relaxation/simple-bound.js';

/** How much wider each search of a small problem is than the one before. */
const GAP_GROWTH = 1.5;
/** A search is stretched by up to this much if that makes it the last. */
const LAST_GAP_GROWTH = 1.4;

/** Work on one of the two bounds. It pauses after each round, so that the other can have a turn. */
export type BoundSearch = Generator<void, void>;

export function* boundCost(context: ProofContext, state: ProofState): BoundSearch {
  const ceiling = (): number => state.score.cost - 1;
  for (const cost of leastCost(context, state, state.score.prize, ceiling)) {
    state.proveCostAtLeast(cost);
    if (state.isCostProved) return;
    yield;
  }
}

export function* boundPrize(context: ProofContext, state: ProofState): BoundSearch {
  const generation = new ColumnGeneration(context, { kind: 'prize' }, routesOf(context, state));
  try {
    while (!generation.isDone && !state.isPrizeProved) {
      generation.round();
      state.provePrizeAtMost(-generation.bound);
      yield;
    }
  } finally {
    generation.dispose();
  }
  if (!context.searchesInFull) return;

  // More prize is out of reach if it would take more time than any schedule has.
  const ceiling = longestElapsed(context.instance);
  while (!state.isPrizeProved) {
    const { prize } = state.score;
    for (const cost of leastCost(context, state, prize + 1, () => ceiling)) {
      if (cost > ceiling) state.provePrizeAtMost(prize);
      yield;
      if (state.score.prize > prize) break;
    }
    if (state.score.prize === prize) return;
  }
}

/**
 * Yields rising bounds on the cost of schedules with at least a prize, until one passes the
 * ceiling or meets a schedule. Small problems are searched in full, in ever wider gaps.
 */
function* leastCost(
  context: ProofContext,
  state: ProofState,
  leastPrize: number,
  ceiling: () => number,
): Generator<number, void> {
  const goal = { kind: 'cost', leastPrize } as const;
  const generation = new ColumnGeneration(context, goal, routesOf(context, state));
  try {
    while (!generation.isDone && generation.bound <= ceiling()) {
      generation.round();
      yield generation.bound;
    }
  } finally {
    generation.dispose();
  }
  const { proof } = generation;
  if (!proof || !context.searchesInFull) return;

  let { bound } = generation;
  for (let gap = 1; bound <= ceiling(); gap = Math.ceil(gap * GAP_GROWTH) + 1) {
    const isLast = generation.bound + gap * LAST_GAP_GROWTH >= ceiling();
    const target = isLast ? ceiling() : generation.bound + gap;
    let quickest = Infinity;
    const isSearched = searchWithin(context, proof, leastPrize, target, (schedule) => {
      quickest = scoreOf(context.instance, schedule).cost;
      state.offer(schedule);
    });
    if (!isSearched) return;
    bound = Math.min(quickest, target + 1);
    yield bound;
    if (bound === quickest) return;
  }
}

function routesOf({ instance, dayClasses }: ProofContext, { best }: ProofState): Route[] {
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
