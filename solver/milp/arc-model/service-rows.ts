import { areTooClose } from '../../model/spacing.js';
import { sum, type Term } from '../common/linear-model.js';
import { type ArcModel, type LenderVariables, uses } from './variables.js';

/** Who is served, on which days and in which window: R3 and R7 to R9, R11, R15 and R16. */
export function addServiceRows(arcModel: ArcModel): void {
  const { instance, model, lenders } = arcModel;
  for (const [index, lender] of lenders) {
    if (lender.mustBeServed) model.exactly('(4) one pattern', sum(lender.inPattern), 1);
    else model.atMost('(3) at most one pattern', sum(lender.inPattern), 1);

    for (const { arriving, made } of lender.visits) {
      model.exactly('(2) one visit on each day of the pattern', [...uses(arriving), [made, -1]], 0);
    }
    addWindowRows(arcModel, lender);
    addWeekdayRows(arcModel, lender);
    addApartRows(arcModel, index, lender);

    for (const alternate of instance.lenders[index].alternates) {
      const other = lenders.get(alternate);
      if (!other || alternate < index) continue;
      for (let week = 1; week <= instance.weeks; week++) {
        const served = [lender, other].flatMap((either) => servedInWeek(arcModel, either, week));
        model.atMost('(17) alternates take different weeks', served, 1);
      }
    }
  }
  addGroupRows(arcModel);
}

function addWeekdayRows({ instance, model }: ArcModel, lender: LenderVariables): void {
  const { inWeekdayWindow, inPattern, patterns, start } = lender;
  for (const weekday of new Set(inWeekdayWindow.map((option) => option.weekday))) {
    const options = inWeekdayWindow.filter((option) => option.weekday === weekday);
    const served = inPattern.filter((_, at) => instance.days[patterns[at][0]].weekday === weekday);
    const chosen = sum(options.map((option) => option.chosen));
    model.exactly('R3 one window of the weekday', [...chosen, ...sum(served, -1)], 0);
  }
  for (const { window, chosen } of inWeekdayWindow) {
    model.atMostIf("R3 not before the weekday's window", sum([chosen]), [[start, -1]], -window[0]);
    model.atMostIf("R3 not after the weekday's window", sum([chosen]), [[start, 1]], window[1]);
  }
}

function addApartRows(arcModel: ArcModel, index: number, lender: LenderVariables): void {
  const { instance, model, lenders } = arcModel;
  for (const { lender: partner } of instance.lenders[index].apart) {
    const other = lenders.get(partner);
    if (!other || partner < index) continue;
    lender.patterns.forEach((days, choice) => {
      const isNear = (near: number): boolean =>
        days.some((day) => areTooClose(instance, index, day, partner, near));
      const barred = other.inPattern.filter((_, at) => other.patterns[at].some(isNear));
      model.atMost('R15 visits far enough apart', sum([lender.inPattern[choice], ...barred]), 1);
    });
  }
}

function addGroupRows({ instance, scope, model, lenders }: ArcModel): void {
  const settled = new Set(scope.settled.flatMap((day) => day?.lenders ?? []));
  instance.groups.forEach(({ lenders: members, atMost }, group) => {
    const outside = members.filter((member) => !lenders.has(member) && settled.has(member)).length;
    const served = sum(members.flatMap((member) => lenders.get(member)?.inPattern ?? []));
    model.between('R16 a group', served, scope.groupFloors[group] - outside, atMost - outside);
  });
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
