import type { Budget } from '../../model/budget.js';
import { type Column, columnsOf } from '../../model/column.js';
import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';
import { Allowance } from '../allowance.js';
import type { Highs } from '../highs.js';
import { Incumbent, type OnBetter, type Polished } from '../incumbent.js';
import { minimise } from '../minimise.js';
import { Catalogue } from './catalogue.js';
import { type Choice, type ColumnChoice, type Goal, GOALS, Master, objectiveOf } from './master.js';
import { relax } from './relaxation.js';
import { costOf, scheduleOf, type Selection, selectionOf } from './selection.js';

const FIRST_SHORTLIST = 400;
const GROWTH = 2.5;

/** Puts together the best schedule that it can from the pool's columns and the incumbent's. */
export function partition(
  highs: Highs,
  instance: Instance,
  pool: Column[],
  schedule: Schedule,
  budget: Budget,
  onBetter?: OnBetter,
): Polished {
  const allowance = Allowance.of(budget);
  const incumbent = new Incumbent(instance, schedule, onBetter);
  const own = columnsOf(schedule, -Infinity);
  const catalogue = new Catalogue(instance);
  for (const column of [...own, ...pool]) catalogue.add(column);
  const master = new Master(instance, catalogue.candidates);

  let selection = selectionOf(catalogue, master, own);
  let models = 0;
  const adopt = (better: Selection): void => {
    selection = better;
    incumbent.offer(scheduleOf(instance, better));
  };
  adopt(selection);

  for (const goal of GOALS) {
    if (costOf(selection, goal) > master.floorOf(goal)) {
      const part = allowance.part(allowance.left * (goal === 'elapsed' ? 1 : 0.7));
      const { bound, reducedCosts } = relax(
        highs,
        master,
        goal,
        selection.columns,
        part.part(part.left / 2),
      );
      models++;
      const ranked = rank(master, reducedCosts);
      for (let size = FIRST_SHORTLIST; part.left > 0; size *= GROWTH) {
        // Costs are whole numbers, so a better selection is better by at least 1.
        const gap = costOf(selection, goal) - 1 - bound + 1e-4;
        const promising = ranked.filter((index) => reducedCosts[index] <= gap);
        if (promising.length === 0) break;
        const shortlist = promising.slice(0, size).map((index) => master.columns[index]);
        const proved = choose(highs, master, goal, shortlist, selection, part, adopt);
        models++;
        if (!proved || promising.length <= size) break;
      }
    }
    master.hold(goal, costOf(selection, goal));
  }
  return { schedule: incumbent.schedule, models };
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
  allowance: Allowance,
  onBetter: (selection: Selection) => void,
): boolean {
  const columns = [...new Set([...start.columns, ...shortlist])];
  const classes = new Set(columns.map(({ columnClass }) => columnClass));
  const slots = master.slots.filter(({ columnClass }) => classes.has(columnClass));
  const choices = [...columns, ...slots];
  const chosen = new Set<Choice>([...start.columns, ...start.slots]);
  const model = master.restrictedTo(choices, 'integer');
  return minimise(highs, model, objectiveOf(choices, goal), allowance, {
    start: Float64Array.from(choices, (choice) => Number(chosen.has(choice))),
    onBetter: (values) =>
      onBetter({
        columns: columns.filter((_, index) => values[index]),
        slots: slots.filter((_, index) => values[columns.length + index]),
      }),
  }).proved;
}
