import { daysServing, lengthOf, sum } from '../edit/days.js';
import { Placer } from '../edit/placer.js';
import type { PlanEdit } from '../edit/plan-edit.js';
import { withoutLimits } from '../edit/plan-editor.js';
import { firstFew, type Words } from '../edit/words.js';
import { hasCosts } from '../files/costs.js';
import type { Reason, Value } from '../files/template.js';
import { reasonOf } from '../files/wording.js';
import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { addedCost, editsBetween, growthOf } from './changes.js';
import { explainReasons } from './reasons.js';
import { otherRises } from './rises.js';
import { type Room, RoomMaker } from './room-maker.js';

/** A change that lets an unserved lender in. */
export interface Remedy extends Reason {
  /** The periods that the plan grows by. Negative where others leave. */
  cost: number;
  /** Lenders that go to another day, or another place in their own. */
  moved: string[];
  /** Optional lenders that lose their visits. */
  dropped: string[];
  /** Limits that must first be raised, to this many periods. */
  raised: { kind: 'maxDay' | 'maxAverageDay'; vehicle: string; to: number }[];
  /** For `editPlan`. */
  edits: PlanEdit[];
}

/** Finds remedies for the lenders that one schedule leaves out. */
export class Remedies {
  private readonly maker: RoomMaker;
  private readonly unlimited: Placer;

  constructor(
    private readonly words: Words,
    private readonly instance: Instance,
    private readonly schedule: Schedule,
  ) {
    this.maker = new RoomMaker(instance, schedule);
    this.unlimited = new Placer(withoutLimits(instance));
  }

  /** Days scanned and timed so far. */
  get effort(): number {
    return this.maker.placer.effort + this.unlimited.effort;
  }

  /** The cheapest change found within the rules. */
  withinRules(
    lender: number,
    effort: number,
    isOutOfTime = (): boolean => false,
  ): Remedy | undefined {
    const { placer } = this.maker;
    const lastEffort = placer.effort + effort;
    const room = this.maker.makeRoom(lender, () => placer.effort > lastEffort || isOutOfTime());
    return room && this.describe(lender, room, []);
  }

  /**
   * The least rise in limits that lets the lender in beside everyone else. It is only told in words
   * if it concerns more than a vehicle's longest and average day, which are all that `raised` holds.
   */
  byRaisingLimits(lender: number): Remedy | Reason | undefined {
    const { words, instance } = this;
    const options = instance.lenders[lender].patterns.flatMap((days) => {
      const schedule = this.unlimited.place(this.schedule, lender, days);
      if (!schedule) return [];
      const { vehicle } = instance.days[days[0]];
      const others = otherRises(words, instance, schedule, vehicle);
      return { schedule, others, ...this.risesFor(schedule, vehicle) };
    });
    const best = options
      .sort(
        (a, b) =>
          a.others.length - b.others.length ||
          a.rise - b.rise ||
          addedCost(instance, b.schedule, a.schedule),
      )
      .at(0);
    if (!best || best.rise + best.others.length === 0) return undefined;
    const room = { schedule: best.schedule, moved: [], dropped: [] };
    const remedy = this.describe(lender, room, best.raised, best.others);
    return best.others.length > 0 ? reasonOf(remedy) : remedy;
  }

  private risesFor(schedule: Schedule, index: number): { raised: Remedy['raised']; rise: number } {
    const vehicle = this.instance.vehicles[index];
    const { id, maxAverageDay, averageCredit } = vehicle;
    const lengths = schedule
      .filter((day, at) => day && this.instance.days[at].vehicle === index)
      .map(lengthOf);
    const pinnedRuns = (this.words.problem.pins ?? []).flatMap((pin) =>
      pin.kind === 'run' && this.words.runs.get(pin.run)?.vehicle === id
        ? [[pin.run, pin.days.length] as const]
        : [],
    );
    const dayCount = lengths.length + sum([...new Map(pinnedRuns).values()]);
    const excess = sum(lengths) - maxAverageDay * lengths.length - averageCredit;
    const needs = {
      maxDay: Math.max(...lengths),
      maxAverageDay: excess > 0 ? maxAverageDay + Math.ceil(excess / dayCount) : 0,
    };
    const raised = (['maxDay', 'maxAverageDay'] as const)
      .filter((kind) => needs[kind] > vehicle[kind])
      .map((kind) => ({ kind, vehicle: id, to: needs[kind] }));
    return { raised, rise: sum(raised.map(({ kind, to }) => to - vehicle[kind])) };
  }

  private describe(
    lender: number,
    room: Room,
    raised: Remedy['raised'],
    others: Reason[] = [],
  ): Remedy {
    const { words, instance } = this;
    const idOf = (other: number): string => instance.lenders[other].id;
    const nameOf = (other: number): Reason => words.name('lender', idOf(other));
    const daysOf = (other: number): Value[] =>
      firstFew(daysServing(room.schedule, other).map((day) => words.day(instance, day)));
    const conditions = [
      ...room.dropped.map((other) => explainReasons.IF_LEFT_OUT({ lender: nameOf(other) })),
      ...room.moved.map((other) =>
        daysServing(room.schedule, other)[0] === daysServing(this.schedule, other)[0]
          ? explainReasons.IF_REORDERED({ lender: nameOf(other) })
          : explainReasons.IF_MOVED({ lender: nameOf(other), days: daysOf(other) }),
      ),
      ...raised.map(({ kind, vehicle, to }) => {
        const from = words.minutes(words.vehicles.get(vehicle)?.[kind] ?? 0);
        return explainReasons.IF_LIMIT_RISES({
          isLongest: kind === 'maxDay',
          vehicle: words.name('vehicle', vehicle),
          from,
          to: words.minutes(to),
        });
      }),
      ...others,
    ];
    const cost = growthOf(this.schedule, room.schedule);
    const price =
      cost === 0
        ? explainReasons.NO_LONGER()
        : explainReasons.LESS_OR_MORE({ length: words.minutes(Math.abs(cost)), isLess: cost < 0 });
    const provided =
      conditions.length > 0 ? explainReasons.PROVIDED({ conditions: firstFew(conditions) }) : null;
    const money = addedCost(instance, this.schedule, room.schedule);
    const spending = hasCosts(words.problem)
      ? explainReasons.AND_COSTS({ amount: words.money(Math.abs(money)), isLess: money < 0 })
      : null;
    return {
      ...explainReasons.REMEDY({ days: daysOf(lender), provided, price, spending }),
      cost,
      moved: room.moved.map(idOf),
      dropped: room.dropped.map(idOf),
      raised,
      edits: editsBetween(instance, this.schedule, room.schedule, [
        ...room.dropped,
        ...room.moved,
        lender,
      ]),
    };
  }
}
