import { isInRange } from '../edit/days.js';
import type { Words } from '../edit/words.js';
import type { Reason } from '../files/template.js';
import { type Instance, NO_WAY, windowsOn } from '../model/instance.js';
import type { Rule } from '../rules/check/violation.js';
import { type DayRoute, timeRoutes } from '../rules/timing/time-routes.js';
import { explainReasons } from './reasons.js';
import { Ways } from './ways.js';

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
  return origins
    .flatMap((from) => destinations.map((to) => ({ day, from, to, lenders: [lender] })))
    .find((route) => isInRange(instance, route) && timeRoutes(instance, [route]));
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
    const work = this.ways.out(day, place) + duration + this.ways.back(day, place);
    const rule = this.instance.break;
    return rule && work > rule.ifLongerThan ? work + rule.duration : work;
  }

  missOn(day: number): Miss | undefined {
    const { words, instance, ways } = this;
    const { place, duration } = instance.lenders[this.lender];
    const { startsAtDepot, endsAtDepot, weekday, opens, closes: dayEnd } = instance.days[day];
    const windows = windowsOn(instance.lenders[this.lender], weekday);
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
    const arrival = opens + out;
    if (arrival > closes && closes < instance.dayLength - duration) {
      const text = explainReasons.ARRIVES_AFTER_WINDOW({
        arrival: words.time(arrival),
        windows: windows.length,
        closes: words.time(closes),
      });
      return { rule: 'R3', text, distance: [4, arrival - closes] };
    }
    const start = Math.max(arrival, windows.find(([, latest]) => latest >= arrival)?.[0] ?? 0);
    const home = start + duration + back;
    if (home > dayEnd) {
      const text = explainReasons.BACK_TOO_LATE({
        start: words.time(start),
        end,
        back: words.time(home),
        dayEnd: words.time(dayEnd),
      });
      return { rule: 'R4', text, distance: [4, home - dayEnd] };
    }
    return this.missOfLimits(day) ?? this.missOfBreak(day);
  }

  private missOfLimits(day: number): Miss | undefined {
    const { words, instance, ways } = this;
    const { place, duration } = instance.lenders[this.lender];
    const [out, back] = [ways.out(day, place), ways.back(day, place)];
    const { maxDay, vehicle, run, week } = instance.days[day];
    const { id, maxDistance, weekRoom } = instance.vehicles[vehicle];
    const name = words.name('vehicle', id);
    const least = this.leastLength(day);
    if (least > maxDay) {
      const rest =
        instance.break && least > out + duration + back
          ? explainReasons.AND_BREAK({ length: words.minutes(instance.break.duration) })
          : null;
      const text = explainReasons.TOO_LONG_ALONE({
        least: words.minutes(least),
        out: words.minutes(out),
        service: words.minutes(duration),
        rest,
        back: words.minutes(back),
        vehicle:
          maxDay < instance.vehicles[vehicle].maxDay
            ? words.name('run', instance.runs[run].id)
            : name,
        most: words.minutes(maxDay),
      });
      return { rule: 'R4', text, distance: [3, least - maxDay] };
    }
    const room = weekRoom?.[week - 1] ?? Infinity;
    if (least > room) {
      const values = { least: words.minutes(least), vehicle: name, most: words.minutes(room) };
      return {
        rule: 'R13',
        text: explainReasons.PAST_WEEK_ALONE(values),
        distance: [3, least - room],
      };
    }
    const metres = maxDistance < Infinity ? ways.leastMetres(day, place) : 0;
    if (metres <= maxDistance) return undefined;
    const values = { least: metres / 1000, vehicle: name, most: maxDistance / 1000 };
    return {
      rule: 'R14',
      text: explainReasons.PAST_RANGE_ALONE(values),
      distance: [2.5, metres - maxDistance],
    };
  }

  private missOfBreak(day: number): Miss | undefined {
    const { words } = this;
    const rule = this.instance.break;
    if (!rule || this.hasRoomForBreak(day)) return undefined;
    const about = {
      length: words.minutes(rule.duration),
      atPlaces: words.problem.break?.places !== undefined,
    };
    const text = rule.window
      ? explainReasons.NO_TIME_FOR_BREAK({ ...about, window: words.span(rule.window) })
      : explainReasons.NO_PLACE_FOR_BREAK({ ...about, tolerance: words.minutes(rule.tolerance) });
    return { rule: 'R6', text, distance: [2, 0] };
  }

  /** Cut down to this stop and the one that its break follows, a valid day is still valid. False is a proof. */
  private hasRoomForBreak(day: number): boolean {
    const { instance, lender, ways } = this;
    const { opens, closes, maxDay, weekday } = instance.days[day];
    const varies = instance.lenders.some(({ weekdayWindows }) => weekdayWindows);
    const key = JSON.stringify([opens, closes, maxDay, varies && weekday, ways.ends[day]]);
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
      timeRoutes(cutDown, [{ day, from: ORIGIN, to: END, lenders: stops }]) !== null;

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
