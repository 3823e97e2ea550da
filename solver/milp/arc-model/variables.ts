import type { Window } from '../../files/problem.js';
import { type Instance, NONE } from '../../model/instance.js';
import { LinearModel, type Term, type Variable } from '../common/linear-model.js';
import { type Arc, dayGraph } from './day-graph.js';
import type { Scope, ScopedLender } from './scope.js';

/** The variables of equation (16), under the paper's letters. All are whole numbers from 0. */
export interface ArcModel {
  instance: Instance;
  scope: Scope;
  model: LinearModel;
  lenders: Map<number, LenderVariables>;
  days: Map<number, DayVariables>;
}

export interface LenderVariables extends ScopedLender {
  /** y: when service starts. One variable serves all its visits, which is equation (15). */
  start: Variable;
  /** z: one for each pattern. */
  inPattern: Variable[];
  /** One for each window, if there are several. */
  inWindow: Variable[];
  /** One for each window of each weekday, if its windows depend on the weekday. */
  inWeekdayWindow: { weekday: number; window: Window; chosen: Variable }[];
  visits: VisitVariables[];
}

export interface DayVariables {
  /** Shared by the days of a run. */
  driven: Variable;
  /** s */
  start: Variable;
  /** The paper's y at the depot. */
  end: Variable;
  /** By hotel, whether the day ends there. */
  stays: Map<number, Variable>;
  arcs: ArcVariable[];
  visits: Map<number, VisitVariables>;
}

/** x */
export interface ArcVariable extends Arc {
  used: Variable;
}

/** A visit that a day might make. */
export interface VisitVariables {
  lender: LenderVariables;
  /** Which of the lender's visits in the cycle it would be, from 0. */
  ordinal: number;
  /** The z of the pattern that holds the day. */
  made: Variable;
  /** v, or none where no break can follow it. */
  breakAfter: Variable[];
  /** Its position in the day, where it may be reached or left in no time; otherwise NONE. */
  rank: Variable;
  arriving: ArcVariable[];
  leaving: ArcVariable[];
  lead: number;
  tail: number;
}

export function addVariables(instance: Instance, scope: Scope): ArcModel {
  const model = new LinearModel();
  const arcModel: ArcModel = { instance, scope, model, lenders: new Map(), days: new Map() };
  for (const [run, { mustBeDriven }] of scope.runs) {
    const driven = model.integer(Number(mustBeDriven), 1);
    for (const day of instance.runs[run].days) {
      const { opens, closes } = instance.days[day];
      arcModel.days.set(day, {
        driven,
        start: model.integer(opens, closes),
        end: model.integer(opens, closes),
        stays: new Map(instance.days[day].hotels.map((hotel) => [hotel, model.binary()])),
        arcs: [],
        visits: new Map(),
      });
    }
  }
  for (const [lender, scoped] of scope.lenders) addLender(arcModel, lender, scoped);
  for (const [day, variables] of arcModel.days) addArcs(arcModel, day, variables);
  return arcModel;
}

function addLender(arcModel: ArcModel, index: number, scoped: ScopedLender): void {
  const { instance, model, days } = arcModel;
  const { patterns, windows } = scoped;
  const { weekdayWindows, takesBreak } = instance.lenders[index];
  const weekdays = new Set(patterns.map(([day]) => instance.days[day].weekday));
  const lender: LenderVariables = {
    ...scoped,
    start: model.integer(windows[0][0], windows[windows.length - 1][1]),
    inPattern: patterns.map(() => model.binary()),
    inWindow: windows.length > 1 ? windows.map(() => model.binary()) : [],
    inWeekdayWindow: [...weekdays].flatMap((weekday) =>
      (weekdayWindows?.[weekday] ?? []).map((window) => ({
        weekday,
        window,
        chosen: model.binary(),
      })),
    ),
    visits: [],
  };
  arcModel.lenders.set(index, lender);
  patterns.forEach((pattern, choice) => {
    for (const [ordinal, day] of pattern.entries()) {
      const visits = days.get(day)?.visits;
      if (!visits) continue;
      const visit: VisitVariables = {
        lender,
        ordinal,
        made: lender.inPattern[choice],
        breakAfter: instance.break && takesBreak ? [model.binary()] : [],
        rank: NONE,
        arriving: [],
        leaving: [],
        lead: 0,
        tail: 0,
      };
      visits.set(index, visit);
      lender.visits.push(visit);
    }
  });
}

function addArcs({ instance, scope, model }: ArcModel, day: number, variables: DayVariables): void {
  const { visits } = variables;
  const { arcs, lead, tail } = dayGraph(instance, scope, day, [...visits.keys()]);
  for (const [lender, visit] of visits) {
    visit.lead = lead.get(lender) ?? 0;
    visit.tail = tail.get(lender) ?? 0;
  }
  variables.arcs = arcs.map((arc) => ({ ...arc, used: model.binary() }));
  for (const arc of variables.arcs) {
    const [from, to] = [visits.get(arc.from), visits.get(arc.to)];
    from?.leaving.push(arc);
    to?.arriving.push(arc);
    if (!from || !to || arc.lag > 0) continue;
    for (const visit of [from, to]) {
      if (visit.rank === NONE) visit.rank = model.integer(0, visits.size - 1);
    }
  }
}

/** How many of the arcs are used. */
export function uses(arcs: ArcVariable[], coefficient = 1): Term[] {
  return arcs.map(({ used }) => [used, coefficient]);
}

export function lengthOf({ start, end }: DayVariables): Term[] {
  return [
    [end, 1],
    [start, -1],
  ];
}
