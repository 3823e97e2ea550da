import type { Window } from '../../files/problem.js';
import { type Instance, NONE } from '../../model/instance.js';
import { endsOf, type Schedule, type ScheduledDay } from '../../model/schedule.js';
import { areTooClose, partnersOf } from '../../model/spacing.js';
import { groupFloors } from '../common/group-floors.js';
import { type Neighbourhood, servedDays } from './neighbourhood.js';
import type { Scope } from './scope.js';

/** A freed lender may enter a day at so many of the gaps between kept stops, and at its own. */
const GAPS_PER_LENDER = 3;

/** A neighbourhood as a scope that holds the schedule. Stops that are not freed keep their order. */
export function localScope(
  instance: Instance,
  schedule: Schedule,
  { runs, freed }: Neighbourhood,
): Scope {
  const daysOf = servedDays(instance, schedule);
  const isOpen = (day: number): boolean => runs.has(instance.days[day].run);
  const allowedArcs = new Map<number, Set<number>>();
  const arcKey = (from: number, to: number): number => from * (instance.lenders.length + 1) + to;
  const scope: Scope = {
    runs: new Map(
      [...runs].map((run) => {
        const { required, days } = instance.runs[run];
        return [run, { mustBeDriven: required && schedule[days[0]] !== null }];
      }),
    ),
    lenders: new Map(),
    settled: schedule.map((scheduled, day) => (isOpen(day) ? null : scheduled)),
    allowsArc: (day, from, to) =>
      (freed.has(from) && freed.has(to)) || (allowedArcs.get(day)?.has(arcKey(from, to)) ?? false),
    precedences: [],
    groupFloors: groupFloors(instance, schedule),
  };

  for (const [lender, patterns] of freed) {
    const { windows } = instance.lenders[lender];
    const fixed = partnersOf(instance, lender).filter((other) => !freed.has(other));
    const isFree = (day: number): boolean =>
      fixed.every((other) =>
        daysOf[other].every((near) => !areTooClose(instance, lender, day, other, near)),
      );
    const open = patterns.filter((pattern) => pattern.every(isFree));
    scope.lenders.set(lender, { patterns: open, windows, mustBeServed: false });
  }

  for (const day of [...runs].flatMap((run) => instance.runs[run].days)) {
    const scheduled = schedule[day];
    const kept = scheduled?.lenders.filter((lender) => !freed.has(lender)) ?? [];
    if (scheduled) keepStops(instance, scope, scheduled, kept, daysOf);

    const path = [NONE, ...kept, NONE];
    const arcs = new Set(path.slice(1).map((to, gap) => arcKey(path[gap], to)));
    for (const [lender, patterns] of freed) {
      if (!patterns.some((pattern) => pattern.includes(day))) continue;
      for (const gap of likelyGaps(instance, schedule, day, kept, lender)) {
        arcs.add(arcKey(path[gap], lender)).add(arcKey(lender, path[gap + 1]));
      }
    }
    allowedArcs.set(day, arcs);
  }
  return scope;
}

function keepStops(
  instance: Instance,
  scope: Scope,
  { lenders, starts }: ScheduledDay,
  kept: number[],
  daysOf: number[][],
): void {
  const startOf = (lender: number): number => starts[lenders.indexOf(lender)];
  kept.forEach((lender, position) => {
    const isHeld = daysOf[lender].some((day) => scope.settled[day]);
    const held: Window[] = [[startOf(lender), startOf(lender)]];
    const windows = isHeld ? held : instance.lenders[lender].windows;
    scope.lenders.set(lender, { patterns: [daysOf[lender]], windows, mustBeServed: true });
    if (position === 0) return;

    const earlier = kept[position - 1];
    const { place, duration } = instance.lenders[earlier];
    const direct =
      duration + instance.travel[place * instance.placeCount + instance.lenders[lender].place];
    // The way through a freed stop may be quicker than the direct one.
    const lag = Math.min(direct, startOf(lender) - startOf(earlier));
    scope.precedences.push({ earlier, later: lender, lag });
  });
}

/** Where a lender adds least travel, and where it is now. Gap 0 is before the first kept stop. */
function likelyGaps(
  instance: Instance,
  schedule: Schedule,
  day: number,
  kept: number[],
  lender: number,
): number[] {
  const scheduled = schedule[day];
  if (!scheduled) return [0];
  const { lenders, travel, placeCount } = instance;
  const { from, to } = endsOf(instance, day, (other) => schedule[other]?.hotel ?? NONE);
  const places = [from, ...kept.map((stop) => lenders[stop].place), to];
  const { place, windows } = lenders[lender];
  const isTooEarly = (gap: number): boolean =>
    gap < kept.length && (lenders[kept[gap]].windows.at(-1)?.[1] ?? 0) < windows[0][0];
  const isTooLate = (gap: number): boolean =>
    gap > 0 && lenders[kept[gap - 1]].windows[0][0] > windows[windows.length - 1][1];
  const detour = (gap: number): number =>
    travel[places[gap] * placeCount + place] +
    travel[place * placeCount + places[gap + 1]] -
    travel[places[gap] * placeCount + places[gap + 1]];

  const gaps = [...Array(kept.length + 1).keys()]
    .filter((gap) => !isTooEarly(gap) && !isTooLate(gap))
    .sort((a, b) => detour(a) - detour(b))
    .slice(0, GAPS_PER_LENDER);
  const position = scheduled.lenders.indexOf(lender);
  if (position === NONE) return gaps;
  return [
    ...gaps,
    scheduled.lenders.slice(0, position).filter((stop) => kept.includes(stop)).length,
  ];
}
