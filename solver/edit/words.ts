import type { Pin, Problem } from '../files/problem.js';
import type { Instance } from '../model/instance.js';
import { Inspection } from '../rules/check/inspection.js';
import type { PlanEdit } from './plan-edit.js';
import { type Reason } from '../files/template.js';
import { type Value } from '../files/template.js';
import { editReasons } from './reasons.js';
import { faultReasons } from '../files/reasons.js';

const MAX_LISTED = 6;

/** Names things for a planner, as the checker does. */
export class Words extends Inspection {
  constructor(problem: Problem) {
    super(problem, [], true);
  }

  day({ runs, days }: Instance, day: number): Reason {
    const run = runs[days[day].run];
    return this.dayOfRun(run.id, run.days.indexOf(day) + 1);
  }

  pin(pin: Pin): Reason {
    if (pin.kind === 'run') {
      return editReasons.PIN_OF_RUN({
        run: this.name('run', pin.run),
        isDriven: pin.days.length > 0,
      });
    }
    if (pin.kind === 'hotel') {
      return editReasons.PIN_OF_NIGHT({
        run: this.name('run', pin.run),
        hotel: this.name('hotel', pin.hotel),
        night: pin.night,
      });
    }
    const to =
      pin.kind === 'depot'
        ? this.name('depot', pin.depot)
        : pin.kind === 'day'
          ? faultReasons.DAY_OF_WEEK({ weekday: pin.weekday, week: pin.week })
          : this.time(pin.start);
    return editReasons.PIN_OF_LENDER({ lender: this.name('lender', pin.lender), to });
  }

  pins(pins: Pin[]): Value[] {
    return firstFew(pins.map((pin) => this.pin(pin)));
  }

  /** To end a sentence with. */
  under(pins: Pin[]): Reason | null {
    return pins.length > 0 ? editReasons.UNDER_PINS({ pins: this.pins(pins) }) : null;
  }

  edit(edit: PlanEdit): Reason {
    if (edit.kind === 'reorder')
      return editReasons.REORDERING({ day: this.dayOfRun(edit.run, edit.day) });
    if (edit.kind === 'hotel') {
      return editReasons.SPENDING_NIGHT({
        night: edit.night ?? 1,
        run: this.name('run', edit.run),
        hotel: this.name('hotel', edit.hotel),
      });
    }
    const lender = this.name('lender', edit.lender);
    if (edit.kind === 'remove') return editReasons.REMOVING({ lender });
    return editReasons.PLACING({
      isNew: edit.kind === 'add',
      lender,
      day: this.dayOfRun(edit.run, edit.day),
    });
  }

  private dayOfRun(id: string, day = 1): Reason {
    const run = this.runs.get(id);
    return run ? this.dayName(run, day) : this.name('run', id);
  }
}

/** A long list is cut short, and ends with how many more there are. */
export const firstFew = (items: readonly Value[]): Value[] =>
  items.length > MAX_LISTED + 1
    ? [
        ...items.slice(0, MAX_LISTED),
        faultReasons.SO_MANY_MORE({ count: items.length - MAX_LISTED }),
      ]
    : [...items];
