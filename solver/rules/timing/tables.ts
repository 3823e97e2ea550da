import type { Window } from '../../files/problem.js';
import { type Instance, windowsOn } from '../../model/instance.js';

/** What the hot loops read of an instance, in typed arrays indexed by lender. */
export class Tables {
  readonly travel: Int32Array;
  readonly placeCount: number;
  readonly dayLength: number;
  readonly hasBreak: boolean;
  readonly breakDuration: number;
  readonly breakTolerance: number;
  /** Whether the break is tied to the middle of its day, or starts by the clock within these. */
  readonly centresBreak: boolean;
  readonly hasClockBreak: boolean;
  readonly breakOpens: number;
  readonly breakCloses: number;
  /** The longest day that needs no break. */
  readonly longestUnbroken: number;
  readonly hasAnyGaps: boolean;

  readonly place: Int32Array;
  readonly duration: Int32Array;
  /** The span of all the lender's windows. A Timer narrows it while it tries them one by one. */
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  readonly windows: Window[][];
  /** 1 where the lender has several windows. */
  readonly hasGaps: Uint8Array;
  /** 1 where the lender has several visits, and so links days. */
  readonly repeats: Uint8Array;
  /** 1 where a break may follow the lender's visit. */
  readonly takesBreak: Uint8Array;
  /** 1 where the lender's windows depend on the weekday, so that `openOn` must be called first. */
  readonly varies: Uint8Array;

  constructor(private readonly instance: Instance) {
    const { lenders } = instance;
    this.travel = instance.travel;
    this.placeCount = instance.placeCount;
    this.dayLength = instance.dayLength;
    this.hasBreak = instance.break !== null;
    this.breakDuration = instance.break?.duration ?? 0;
    this.breakTolerance = instance.break?.tolerance ?? 0;
    this.centresBreak = instance.break?.window === null;
    this.hasClockBreak = this.hasBreak && !this.centresBreak;
    [this.breakOpens, this.breakCloses] = instance.break?.window ?? [0, instance.dayLength];
    this.longestUnbroken = instance.break?.ifLongerThan ?? instance.dayLength;
    this.takesBreak = Uint8Array.from(lenders, ({ takesBreak }) => Number(takesBreak));
    this.varies = Uint8Array.from(lenders, ({ weekdayWindows }) => Number(weekdayWindows !== null));
    this.hasAnyGaps = lenders.some(
      ({ windows, weekdayWindows }) =>
        windows.length > 1 || weekdayWindows?.some((open) => open.length > 1),
    );
    this.place = Int32Array.from(lenders, (lender) => lender.place);
    this.duration = Int32Array.from(lenders, (lender) => lender.duration);
    this.earliest = Int32Array.from(lenders, ({ windows }) => windows[0][0]);
    this.latest = Int32Array.from(lenders, ({ windows }) => windows[windows.length - 1][1]);
    this.windows = lenders.map((lender) => lender.windows);
    this.hasGaps = Uint8Array.from(lenders, ({ windows }) => Number(windows.length > 1));
    this.repeats = Uint8Array.from(lenders, ({ patterns }) => Number(patterns[0]?.length > 1));
  }

  /** Gives the lender the windows that it has on this weekday. */
  openOn(lender: number, weekday: number): void {
    if (!this.varies[lender]) return;
    const windows = windowsOn(this.instance.lenders[lender], weekday);
    if (windows === this.windows[lender]) return;
    this.windows[lender] = windows;
    this.earliest[lender] = windows[0][0];
    this.latest[lender] = windows[windows.length - 1][1];
    this.hasGaps[lender] = Number(windows.length > 1);
  }

  /** The first time from `time` on that is in one of the lender's windows; past them all, `time`. */
  nextOpening(lender: number, time: number): number {
    for (const window of this.windows[lender]) {
      if (time <= window[1]) return Math.max(time, window[0]);
    }
    return time;
  }

  /** The last time up to `time` that is in one of the lender's windows; before them all, `time`. */
  lastOpening(lender: number, time: number): number {
    let last = time;
    for (const window of this.windows[lender]) {
      if (window[0] <= time) last = Math.min(time, window[1]);
    }
    return last;
  }
}
