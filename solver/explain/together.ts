import { certainBreak, type Instance, windowsOn } from '../model/instance.js';
import { areTooClose } from '../model/spacing.js';
import { Ways } from './ways.js';

/** Stops tried, over a whole diagnosis. When they are spent, nothing more is proved. */
const MAX_STEPS = 400_000;

/**
 * Tries every way to serve a few lenders, by the quickest ways and with the break only as time taken.
 * Any valid plan that serves them, cut down to them, passes; so a failure is a proof.
 */
export class Together {
  private stepsLeft = MAX_STEPS;
  private readonly ways: Ways;

  constructor(private readonly instance: Instance) {
    this.ways = Ways.of(instance);
  }

  get isSpent(): boolean {
    return this.stepsLeft <= 0;
  }

  /** A part of the lenders that is proved to clash, and has none to spare; or undefined. */
  clashAmong(lenders: number[]): number[] | undefined {
    if (this.mayAllBeServed(lenders, [])) return undefined;
    return lenders.reduce((clash, lender) => {
      const fewer = clash.filter((other) => other !== lender);
      return this.mayAllBeServed(fewer, []) ? clash : fewer;
    }, lenders);
  }

  /** `chosen` has a pattern for each of the first few lenders. */
  private mayAllBeServed(lenders: number[], chosen: number[][]): boolean {
    if (chosen.length === lenders.length || this.isSpent) return true;
    const lender = lenders[chosen.length];
    const { patterns } = this.instance.lenders[lender];
    const isBarred = (day: number): boolean =>
      chosen.some((pattern, at) =>
        pattern.some((near) => areTooClose(this.instance, lender, day, lenders[at], near)),
      );
    const holds = (day: number): boolean => {
      const stops = [...lenders.filter((_, at) => chosen[at]?.includes(day)), lender];
      // Direct roads settle most cases, and save looking for quicker ways.
      return this.hasOrder(day, stops, true) || this.hasOrder(day, stops, false);
    };
    return patterns.some(
      (pattern) =>
        pattern.every((day) => !isBarred(day) && holds(day)) &&
        this.mayAllBeServed(lenders, [...chosen, pattern]),
    );
  }

  private hasOrder(day: number, stops: number[], byDirectRoads: boolean): boolean {
    const { instance, ways } = this;
    const { travel, placeCount } = instance;
    const { opens, closes, maxDay, weekday } = instance.days[day];
    const rest = certainBreak(instance);
    const legTo = (place: number, here?: number): number => {
      if (here === undefined) return ways.out(day, place);
      if (byDirectRoads) return travel[here * placeCount + place];
      // Finding the ways from one more place costs about as much as this many steps.
      if (!ways.knows(here)) this.stepsLeft -= placeCount ** 2 / 200;
      return ways.from(here)[place];
    };
    const goOn = (
      left: number[],
      clock: number,
      work: number,
      latestStart: number,
      here?: number,
    ): boolean =>
      left.length === 0 ||
      left.some((lender) => {
        if (this.stepsLeft-- <= 0) return true;
        const { place, duration } = instance.lenders[lender];
        const windows = windowsOn(instance.lenders[lender], weekday);
        const leg = legTo(place, here);
        const window = windows.find(([, latest]) => latest >= clock + leg);
        if (!window) return false;
        const leave = Math.max(window[0], clock + leg) + duration;
        const start = Math.min(latestStart, windows[windows.length - 1][1] - work - leg);
        const worked = work + leg + duration;
        const back = ways.back(day, place);
        if (leave + back > closes || Math.max(worked + rest, leave - start) + back > maxDay)
          return false;
        return goOn(
          left.filter((other) => other !== lender),
          leave,
          worked,
          start,
          place,
        );
      });
    return goOn(stops, opens, 0, closes);
  }
}
