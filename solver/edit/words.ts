import { weekdayName } from '../files/clock.js';
import type { Pin, Problem } from '../files/problem.js';
import type { Instance } from '../model/instance.js';
import { Inspection } from '../rules/check/inspection.js';
import type { PlanEdit } from './plan-edit.js';

const MAX_LISTED = 6;

/** Names things for a planner, as the checker does. */
export class Words extends Inspection {
  constructor(problem: Problem) {
    super(problem, [], true);
  }

  day({ runs, days }: Instance, day: number): string {
    const run = runs[days[day].run];
    return this.dayOfRun(run.id, run.days.indexOf(day) + 1);
  }

  date({ week, weekday }: { week: number; weekday: number }): string {
    return `${weekdayName(weekday)} of week ${week}`;
  }

  pin(pin: Pin): string {
    if (pin.kind === 'run') {
      const how = pin.days.length > 0 ? 'as a whole' : 'as not driven';
      return `the pin of ${this.name('run', pin.run)} ${how}`;
    }
    if (pin.kind === 'hotel') {
      const stay = `${this.name('hotel', pin.hotel)} for night ${pin.night}`;
      return `the pin of ${this.name('run', pin.run)} to ${stay}`;
    }
    const lender = `the pin of ${this.name('lender', pin.lender)}`;
    if (pin.kind === 'depot') return `${lender} to ${this.name('depot', pin.depot)}`;
    return `${lender} to ${pin.kind === 'day' ? this.date(pin) : this.time(pin.start)}`;
  }

  edit(edit: PlanEdit): string {
    if (edit.kind === 'reorder') return `reordering ${this.dayOfRun(edit.run, edit.day)}`;
    if (edit.kind === 'hotel') {
      const night = `night ${edit.night ?? 1} of ${this.name('run', edit.run)}`;
      return `spending ${night} at ${this.name('hotel', edit.hotel)}`;
    }
    const lender = this.name('lender', edit.lender);
    if (edit.kind === 'remove') return `removing ${lender}`;
    const verb = edit.kind === 'add' ? 'adding' : 'moving';
    return `${verb} ${lender} to ${this.dayOfRun(edit.run, edit.day)}`;
  }

  private dayOfRun(id: string, day = 1): string {
    const run = this.runs.get(id);
    return run ? this.dayName(run, day) : this.name('run', id);
  }
}

/** `a, b and c`, cut short if it is long. */
export function listed(items: readonly string[]): string {
  const shown =
    items.length > MAX_LISTED + 1
      ? [...items.slice(0, MAX_LISTED), `${items.length - MAX_LISTED} more`]
      : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
