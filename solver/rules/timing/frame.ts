import { NONE } from '../../model/instance.js';

/** The start, break and end of each of a group of days: all that the stops' times follow from. */
export class Frame {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly breakAfter: Int32Array;
  /** When service starts at the stop that the break follows. */
  readonly breakStop: Int32Array;

  constructor(maxDays: number) {
    this.start = new Int32Array(maxDays);
    this.end = new Int32Array(maxDays);
    this.breakAfter = new Int32Array(maxDays).fill(NONE);
    this.breakStop = new Int32Array(maxDays);
  }

  copy(source: Frame, dayCount: number): void {
    for (let day = 0; day < dayCount; day++) {
      this.start[day] = source.start[day];
      this.end[day] = source.end[day];
      this.breakAfter[day] = source.breakAfter[day];
      this.breakStop[day] = source.breakStop[day];
    }
  }
}
