import type { Words } from '../edit/words.js';
import { type Instance, NO_WAY } from '../model/instance.js';
import type { Rule } from '../rules/check/violation.js';
import { type DayRoute, timeRoutes } from '../rules/timing/time-routes.js';
import { Ways } from './ways.js';
import { type Reason } from '../files/template.js';
import { explainReasons } from './reasons.js';

/** A proof that some days cannot serve a lender. */
export interface Miss {
  rule: Rule;
  /** With the numbers. It reads on from "At best, on Monday:". */
  text: Reason;
  /** Ascending: of several misses, the one that comes nearest to a visit is told. */
  distance: [stage: number, periods: number];
}

/** The day with the lender as its only stop, between the first ends that give it a timing. */
export function dayAlone(instance: Instance, lender: number, day: number): DayRoute | undefined {
  const { origins, destinations } = Ways.of(instance).ends[day];
  const { vehicle } = instance.days[day];
  return origins
    .flatMap((from) => destinations.map((to) => ({ vehicle, from, to, lenders: [lender] })))
    .find((route) => timeRoutes(instance, [route]));
}

/** Judges the days that might serve one lender, whoever else they serve. */
export class Reach {
  private readonly ways: Ways;
  private readonly breakVerdicts = new Map<string, boolean>();

  constructor(
    private readonly words: Words,
    private readonly instance: Instance,
    private readonly lender: number,
  ) {
    this.ways = Ways.of(instance);
  }

  /** No day that serves the lender is shorter. */
  leastLength(day: number): number {
    const { place, duration } = this.instance.lenders[this.lender];
    const rest = this.instance.break?.duration ?? 0;
    return this.ways.out(day, place) + duration + rest + this.ways.back(day, place);
  }

  missOn(day: number): Miss | undefined {
    const { words, instance, ways } = this;
    const { place, duration, windows } = instance.lenders[this.lender];
    const { vehicle, startsAtDepot, endsAtDepot } = instance.days[day];
    const { dayLength } = instance;
    if (ways.ends[day].origins.length === 0) {
      return { rule: 'R10', text: explainReasons.RUN_HAS_NO_HOTEL(), distance: [6, 0] };
    }
    const [origin, end] = [startsAtDepot, endsAtDepot].map((isDepot) =>
      explainReasons.DEPOT_OR_HOTEL({ isDepot }),
    );
    const [out, back] = [ways.out(day, place), ways.back(day, place)];
    if (Math.max(out, back) >= NO_WAY) {
      const text =
        out >= NO_WAY
          ? explainReasons.NO_WAY_THERE({ origin })
          : explainReasons.NO_WAY_BACK({ end });
      return { rule: 'R2', text, distance: [5, 0] };
    }

    const closes = windows[windows.length - 1][1];
    if (out > closes && closes < dayLength - duration) {
      const text = explainReasons.ARRIVES_AFTER_WINDOW({
        arrival: words.time(out),
        windows: windows.length,
        closes: words.time(closes),
      });
      return { rule: 'R3', text, distance: [4, out - closes] };
    }
    const start = Math.max(out, windows.find(([, latest]) => latest >= out)?.[0] ?? 0);
    const home = start + duration + back;
    if (home > dayLength) {
      const text = explainReasons.BACK_TOO_LATE({
        start: words.time(start),
        end,
        back: words.time(home),
        dayEnd: words.time(dayLength),
      });
      return { rule: 'R4', text, distance: [4, home - dayLength] };
    }
    const { maxDay, id } = instance.vehicles[vehicle];
    const least = this.leastLength(day);
    if (least > maxDay) {
      const rest = instance.break
        ? explainReasons.AND_BREAK({ length: words.minutes(instance.break.duration) })
        : null;
      const text = explainReasons.TOO_LONG_ALONE({
        least: words.minutes(least),
        out: words.minutes(out),
        service: words.minutes(duration),
        rest,
        back: words.minutes(back),
        vehicle: words.name('vehicle', id),
        most: words.minutes(maxDay),
      });
      return { rule: 'R4', text, distance: [3, least - maxDay] };
    }
    if (!instance.break || this.hasRoomForBreak(day)) return undefined;
    const text = explainReasons.NO_PLACE_FOR_BREAK({
      length: words.minutes(instance.break.duration),
      tolerance: words.minutes(instance.break.tolerance),
    });
    return { rule: 'R6', text, distance: [2, 0] };
  }

  /** Cut down to this stop and the one that its break follows, a valid day is still valid. False is a proof. */
  private hasRoomForBreak(day: number): boolean {
    const { instance, lender, ways } = this;
    const { vehicle } = instance.days[day];
    const key = JSON.stringify([vehicle, ways.ends[day]]);
    const known = this.breakVerdicts.get(key);
    if (known !== undefined) return known;
    if (!ways.hasWorkLeft) return true;

    // Four places, whose travel times are rewritten for each companion.
    const [ORIGIN, OWN, COMPANION, END] = [0, 1, 2, 3];
    const travel = new Int32Array(16);
    const setLeg = (from: number, to: number, time: number): number =>
      (travel[from * 4 + to] = time);
    const lenders = instance.lenders.map((other, index) => ({
      ...other,
      place: index === lender ? OWN : COMPANION,
    }));
    const cutDown = { ...instance, placeCount: 4, travel, lenders };
    const holds = (...stops: number[]): boolean =>
      timeRoutes(cutDown, [{ vehicle, from: ORIGIN, to: END, lenders: stops }]) !== null;

    const own = instance.lenders[lender].place;
    setLeg(ORIGIN, OWN, ways.out(day, own));
    setLeg(OWN, END, ways.back(day, own));
    const verdict =
      holds(lender) ||
      instance.lenders.some(({ place, patterns }, companion) => {
        if (companion === lender || patterns.length === 0) return false;
        setLeg(ORIGIN, COMPANION, ways.out(day, place));
        setLeg(COMPANION, END, ways.back(day, place));
        setLeg(OWN, COMPANION, ways.from(own)[place]);
        setLeg(COMPANION, OWN, ways.to(own)[place]);
        return holds(companion, lender) || holds(lender, companion);
      });
    this.breakVerdicts.set(key, verdict);
    return verdict;
  }
}
