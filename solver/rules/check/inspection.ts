import { clockTime, minutesOf } from '../../files/clock.js';
import { moneyText } from '../../files/costs.js';
import { Lookup } from '../../files/lookup.js';
import type { PlanDay, PlanRun } from '../../files/plan.js';
import type { Problem, Run, Vehicle, Window } from '../../files/problem.js';
import { type Reason } from '../../files/template.js';
import { faultReasons } from '../../files/reasons.js';
import { ruleReasons } from './reasons.js';

export interface DrivenRun {
  run: Run;
  vehicle: Vehicle;
  days: PlanDay[];
}

export interface Visit {
  run: Run;
  vehicle: Vehicle;
  /** Within the run, counted from 1. */
  day: number;
  weekday: number;
  start: number;
}

/** The API's wording has the key and then the name. A page's has the name alone. */
const NAMES: Record<Kind, (values: Record<'key' | 'name' | 'aside', string>) => Reason> = {
  depot: ruleReasons.THE_DEPOT,
  vehicle: ruleReasons.THE_VEHICLE,
  hotel: ruleReasons.THE_HOTEL,
  run: ruleReasons.THE_RUN,
  lender: ruleReasons.THE_LENDER,
};

type Kind = 'depot' | 'vehicle' | 'hotel' | 'run' | 'lender';

/** A plan set beside its problem, with the words that violations use for both. */
export class Inspection extends Lookup {
  /** The plan's runs that the problem knows, each as it is first listed. */
  readonly driven = new Map<string, DrivenRun>();
  private readonly visits = new Map<string, Visit[]>();

  constructor(
    problem: Problem,
    readonly planRuns: PlanRun[],
    /** Whether compulsory and pinned lenders and runs may be left out. */
    readonly partial: boolean,
  ) {
    super(problem);
    for (const { run: id, days } of planRuns) {
      const run = this.runs.get(id);
      const vehicle = this.vehicleOf(run);
      if (!run || !vehicle || this.driven.has(id)) continue;
      this.driven.set(id, { run, vehicle, days });
      days.forEach(({ stops }, offset) => {
        for (const { lender, start } of stops) {
          const visits = this.visitsTo(lender);
          visits.push({ run, vehicle, day: offset + 1, weekday: run.weekday + offset, start });
          this.visits.set(lender, visits);
        }
      });
    }
    for (const visits of this.visits.values()) visits.sort((a, b) => a.run.week - b.run.week);
  }

  /** In the order of their weeks. */
  visitsTo(lender: string): Visit[] {
    return this.visits.get(lender) ?? [];
  }

  cost(): number {
    return this.costOf([...this.driven].map(([run, { days }]) => ({ run, days })));
  }

  /** Such as `lender "14" (Konnerud school)`. */
  name(kind: Kind, id: string): Reason {
    const name = this[`${kind}s`].get(id)?.name ?? id;
    return NAMES[kind]({ key: id, name, aside: name === id ? '' : ` (${name})` });
  }

  dayName(run: Run, day: number): Reason {
    const name = this.name('run', run.id);
    return day > 1 || (run.days ?? 1) > 1 ? faultReasons.DAY_OF_RUN({ day, run: name }) : name;
  }

  time(period: number): string {
    return clockTime(this.problem.clock, period);
  }

  span(window: Window): string {
    return window.map((time) => this.time(time)).join('–');
  }

  money(hundredths: number): string {
    return moneyText(this.problem.currency, hundredths);
  }

  minutes(periods: number): string {
    return `${Number(minutesOf(this.problem.clock, periods).toFixed(2))} min`;
  }
}
