import type { TimeBudget } from '../../model/time-budget.js';
import type { Highs } from '../common/highs.js';
import { minimise } from '../common/minimise.js';
import { NO_PRESOLVE, SHORT_SOLVE } from '../common/tuning.js';
import { ExchangeSearch } from './exchange-search.js';
import {
  type Choice,
  type ColumnChoice,
  type Goal,
  GOALS,
  type Master,
  objectiveOf,
} from './master.js';
import { relax } from './relaxation.js';
import { costOf, gapOf, type Selection } from './selection.js';

const FIRST_SHORTLIST = 400;
const GROWTH = 2.5;

/** Improves a selection on each goal in turn. Returns how many models that took. */
export function selectInStages(
  highs: Highs,
  master: Master,
  start: Selection,
  timeBudget: TimeBudget,
  isThorough: boolean,
  onBetter: (selection: Selection) => void,
): number {
  let selection = start;
  let models = 0;
  const adopt = (better: Selection): void => {
    selection = better;
    onBetter(better);
  };

  function improve(goal: Goal, part: TimeBudget): void {
    const relaxation = relax(highs, master, goal, selection.columns, part.part(part.left * 0.75));
    const { bound, reducedCosts } = relaxation;
    models++;
    master.columns.forEach(({ candidate }, index) => (candidate.reducedCost = reducedCosts[index]));
    if (bound > -Infinity)
      new ExchangeSearch(master, goal, selection, relaxation, part, adopt).run();
    // Exchanges seldom add a whole run, or serve a lender at the price of other goals.
    if (!isThorough && goal !== 'missing') return;
    const ranked = rank(master, reducedCosts);
    for (let size = FIRST_SHORTLIST; part.left > 0; size *= GROWTH) {
      const gap = gapOf(selection, goal, bound);
      const promising = ranked.filter((index) => reducedCosts[index] <= gap);
      if (promising.length === 0) return;
      const shortlist = promising.slice(0, size).map((index) => master.columns[index]);
      const proved = choose(highs, master, goal, shortlist, selection, part, adopt);
      models++;
      if (!proved || promising.length <= size) return;
    }
  }

  for (const goal of GOALS) {
    const isLast = goal === 'cost';
    if (costOf(selection, goal) > master.floorOf(goal)) {
      improve(goal, timeBudget.part(timeBudget.left * (isLast ? 1 : 0.7)));
    }
    if (!isLast) master.hold(goal, costOf(selection, goal));
  }
  return models;
}

/** By turns, the column that the relaxation likes best and the one from the best search state. */
function rank(master: Master, reducedCosts: Float64Array): number[] {
  const planCosts = master.columns.map(({ candidate }) => candidate.planCost);
  const byPlan = [...planCosts.keys()].sort((a, b) => planCosts[a] - planCosts[b] || 0);
  const byPrice = byPlan.toSorted(
    (a, b) => Math.round(1e4 * reducedCosts[a]) - Math.round(1e4 * reducedCosts[b]),
  );
  return [...new Set(byPrice.flatMap((index, place) => [index, byPlan[place]]))];
}

/** Solves the master over a shortlist and the start's columns. Returns whether that was finished. */
function choose(
  highs: Highs,
  master: Master,
  goal: Goal,
  shortlist: ColumnChoice[],
  start: Selection,
  timeBudget: TimeBudget,
  onBetter: (selection: Selection) => void,
): boolean {
  const columns = [...new Set([...start.columns, ...shortlist])];
  const classes = new Set(columns.map(({ columnClass }) => columnClass));
  const slots = master.slots.filter(({ columnClass }) => classes.has(columnClass));
  const choices = [...columns, ...slots];
  const chosen = new Set<Choice>([...start.columns, ...start.slots]);
  const model = master.restrictedTo(choices, 'integer');
  return minimise(highs, model, objectiveOf(choices, goal), timeBudget, {
    start: Float64Array.from(choices, (choice) => Number(chosen.has(choice))),
    tuning: { ...SHORT_SOLVE, ...NO_PRESOLVE },
    onBetter: (values) =>
      onBetter({
        columns: columns.filter((_, index) => values[index]),
        slots: slots.filter((_, index) => values[columns.length + index]),
      }),
  }).proved;
}
