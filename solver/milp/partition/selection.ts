import type { Column } from '../../model/column.js';
import type { Instance } from '../../model/instance.js';
import type { Schedule } from '../../model/schedule.js';
import type { Catalogue } from './catalogue.js';
import type { ColumnChoice, Goal, Master, SlotChoice } from './master.js';

/** A solution of the master: as many slots of each class as columns of it. */
export interface Selection {
  columns: ColumnChoice[];
  slots: SlotChoice[];
}

export function costOf({ columns, slots }: Selection, goal: Goal): number {
  return [...columns, ...slots].reduce((cost, choice) => cost + choice.costs[goal], 0);
}

/** What the reduced costs of a better selection may add up to, given the relaxation's bound. */
export function gapOf(selection: Selection, goal: Goal, bound: number): number {
  // Costs are whole numbers, so a better selection is better by at least 1.
  return costOf(selection, goal) - 1 - bound + 1e-4;
}

/** The selection that drives catalogued columns where they are, or cheaper ones in their stead. */
export function selectionOf(catalogue: Catalogue, master: Master, columns: Column[]): Selection {
  const selection: Selection = { columns: [], slots: [] };
  for (const column of columns) {
    const { candidate, slot } = catalogue.inPlace(column);
    selection.slots.push(
      ...master.slots.filter(
        (choice) => choice.columnClass === candidate.columnClass && choice.slot === slot,
      ),
    );
    selection.columns.push(...master.columns.filter((choice) => choice.candidate === candidate));
  }
  return selection;
}

/** Gives each column a slot of its class: its own days if they are among them, to move little. */
export function scheduleOf(instance: Instance, { columns, slots }: Selection): Schedule {
  const schedule: Schedule = instance.days.map(() => null);
  const [unplaced, empty] = [new Set(columns), new Set(slots)];
  for (const mayMove of [false, true]) {
    for (const choice of unplaced) {
      const { column, columnClass, placements } = choice.candidate;
      const filled = [...empty].find(
        (free) =>
          free.columnClass === columnClass &&
          (mayMove || column.days.includes(placements[free.slot][0])),
      );
      if (!filled) continue;
      placements[filled.slot].forEach(
        (day, position) => (schedule[day] = column.scheduled[position]),
      );
      unplaced.delete(choice);
      empty.delete(filled);
    }
  }
  return schedule;
}
