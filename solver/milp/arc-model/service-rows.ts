import { sum, type Term } from '../common/linear-model.js';
import { uses, type ArcModel, type LenderVariables } from './variables.js';

/** Who is served, on which days and in which window: R3 and R7 to R9, and R11. */
export function addServiceRows(arcModel: ArcModel): void {
  const { instance, model, lenders } = arcModel;
  for (const [index, lender] of lenders) {
    if (lender.mustBeServed) model.exactly('(4) one pattern', sum(lender.inPattern), 1);
    else model.atMost('(3) at most one pattern', sum(lender.inPattern), 1);

    for (const { arriving, made } of lender.visits) {
      model.exactly('(2) one visit on each day of the pattern', [...uses(arriving), [made, -1]], 0);
    }
    addWindowRows(arcModel, lender);

    for (const alternate of instance.lenders[index].alternates) {
      const other = lenders.get(alternate);
      if (!other || alternate < index) continue;
      for (let week = 1; week <= instance.weeks; week++) {
        const served = [lender, other].flatMap((either) => servedInWeek(arcModel, either, week));
        model.atMost('(17) alternates take different weeks', served, 1);
      }
    }
  }
}

/** With one window, the bounds of the variable are all that (11) needs. */
function addWindowRows({ model }: ArcModel, { windows, inWindow, start }: LenderVariables): void {
  if (inWindow.length === 0) return;
  const edge = (side: 0 | 1): Term[] =>
    inWindow.map((chosen, window) => [chosen, -windows[window][side]]);
  model.exactly('(11) one window', sum(inWindow), 1);
  model.atLeast('(11) not before the window', [[start, 1], ...edge(0)], 0);
  model.atMost('(11) not after the window', [[start, 1], ...edge(1)], 0);
}

function servedInWeek({ instance }: ArcModel, lender: LenderVariables, week: number): Term[] {
  const isInWeek = (day: number): boolean => instance.days[day].week === week;
  return sum(lender.inPattern.filter((_, choice) => lender.patterns[choice].some(isInWeek)));
}
