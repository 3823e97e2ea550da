import { daysServing, detoursOf, routeOf, sum, without } from '../edit/days.js';
import { Placer } from '../edit/placer.js';
import type { Instance } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { addedCost } from './changes.js';

/** How many neighbouring stops give way at once. The last clears the days. */
const EVICTION_SIZES = [1, 2, 3, 5, Infinity];

/** A schedule that serves the lender, and what that did to the others. */
export interface Room {
  schedule: Schedule;
  moved: number[];
  dropped: number[];
}

/** Looks for the smallest change to a schedule that lets one more lender in. */
export class RoomMaker {
  readonly placer: Placer;

  constructor(
    private readonly instance: Instance,
    private readonly schedule: Schedule,
  ) {
    this.placer = new Placer(instance);
  }

  /** The best by the prize dropped, then the lenders moved, then cost. Only optional ones are dropped. */
  makeRoom(lender: number, isSpent: () => boolean): Room | undefined {
    const schedule = this.placeAnywhere(this.schedule, lender);
    if (schedule) return { schedule, moved: [], dropped: [] };

    let best: Room | undefined;
    const patterns = this.nearestFirst(lender);
    for (const size of EVICTION_SIZES) {
      for (const days of patterns) {
        for (const evicted of this.evictions(days, size)) {
          if (isSpent()) return best;
          const room = this.evict(evicted, lender, days);
          if (room && (!best || this.compare(room, best) < 0)) best = room;
        }
      }
      if (best?.dropped.length === 0) break;
    }
    return best;
  }

  placeAnywhere(schedule: Schedule, lender: number): Schedule | undefined {
    return this.instance.lenders[lender].patterns
      .map((days) => this.placer.place(schedule, lender, days))
      .filter((placed) => placed !== null)
      .sort((a, b) => addedCost(this.instance, b, a))
      .at(0);
  }

  private nearestFirst(lender: number): number[][] {
    const { instance, schedule } = this;
    const detourOn = (day: number): number =>
      Math.min(...detoursOf(instance, routeOf(instance, schedule, day), lender));
    return instance.lenders[lender].patterns
      .map((days) => ({ days, detour: sum(days.map(detourOn)) }))
      .sort((a, b) => a.detour - b.detour)
      .map(({ days }) => days);
  }

  /** Around each stop's time: the nearest stops of its own day, and those of all the days. */
  private evictions(days: number[], size: number): number[][] {
    const driven = days.flatMap((day) => this.schedule[day] ?? []);
    const around = (time: number, { lenders, starts }: (typeof driven)[number]): number[] =>
      [...lenders.keys()]
        .sort((a, b) => Math.abs(starts[a] - time) - Math.abs(starts[b] - time))
        .slice(0, size)
        .map((position) => lenders[position]);
    const sets = driven.flatMap((day) =>
      day.starts.flatMap((time, position) => [
        size === 1 ? [day.lenders[position]] : around(time, day),
        driven.flatMap((other) => around(time, other)),
      ]),
    );
    const tidied = sets.map((set) => [...new Set(set)].sort((a, b) => a - b));
    return [...new Map(tidied.map((set) => [set.join(), set])).values()];
  }

  private evict(evicted: number[], lender: number, days: number[]): Room | undefined {
    const { lenders } = this.instance;
    const untimed = evicted.flatMap((other) => daysServing(this.schedule, other));
    const schedule = this.placer.place(without(this.schedule, evicted), lender, days, { untimed });
    if (!schedule) return undefined;

    const room: Room = { schedule, moved: [], dropped: [] };
    const worth = (other: number): number =>
      lenders[other].required ? Number.MAX_VALUE : lenders[other].prize;
    for (const other of evicted.toSorted((a, b) => worth(b) - worth(a))) {
      const placed = this.placeAnywhere(room.schedule, other);
      if (!placed && lenders[other].required) return undefined;
      room[placed ? 'moved' : 'dropped'].push(other);
      room.schedule = placed ?? room.schedule;
    }
    const isShort = (group: number): boolean => {
      const { lenders: members, atLeast } = this.instance.groups[group];
      return (
        members.filter((other) => daysServing(room.schedule, other).length > 0).length < atLeast
      );
    };
    return room.dropped.some((other) => lenders[other].groups.some(isShort)) ? undefined : room;
  }

  private compare(one: Room, other: Room): number {
    const prizeOf = ({ dropped }: Room): number =>
      sum(dropped.map((lender) => this.instance.lenders[lender].prize));
    return (
      prizeOf(one) - prizeOf(other) ||
      one.dropped.length - other.dropped.length ||
      one.moved.length - other.moved.length ||
      addedCost(this.instance, other.schedule, one.schedule)
    );
  }
}
