import { endOf, ORIGIN, type Separations, startOf } from './separations.js';

const UNSEEN = 1 << 30;

/**
 * The starts and ends that make linked days shortest in sum, under separations alone. That linear
 * programme is the dual of matching each start to an end as far after it as can be, so the
 * potentials of the Hungarian method are the times.
 */
export class ShortestDays {
  readonly start: Int32Array;

  readonly end: Int32Array;
  private readonly startOfEnd: Int32Array;
  private readonly slack: Int32Array;
  private readonly cameFrom: Int32Array;
  private readonly inTree: Uint8Array;

  constructor(maxDays: number) {
    this.start = new Int32Array(maxDays);
    this.end = new Int32Array(maxDays);
    this.startOfEnd = new Int32Array(maxDays + 1);
    this.slack = new Int32Array(maxDays + 1);
    this.cameFrom = new Int32Array(maxDays + 1);
    this.inTree = new Uint8Array(maxDays + 1);
  }

  /** Returns the sum of the lengths. The days are set as early as they can be. */
  find(separations: Separations, dayCount: number): number {
    const { start, end } = this;
    for (let day = 0; day < dayCount; day++) {
      start[day] = end[day] = 0;
      this.startOfEnd[day] = -1;
    }
    for (let day = 0; day < dayCount; day++) this.match(separations, dayCount, day);

    let shift = -UNSEEN;
    for (let day = 0; day < dayCount; day++) {
      shift = Math.max(shift, separations.between(ORIGIN, endOf(day)) - end[day]);
    }
    let total = 0;
    for (let day = 0; day < dayCount; day++) {
      start[day] += shift;
      end[day] += shift;
      total += end[day] - start[day];
    }
    return total;
  }

  private match(separations: Separations, dayCount: number, newStart: number): void {
    const { start, end, startOfEnd, slack, cameFrom, inTree } = this;
    for (let day = 0; day < dayCount; day++) {
      slack[day] = UNSEEN;
      inTree[day] = 0;
    }
    let reached = dayCount;
    startOfEnd[reached] = newStart;
    do {
      inTree[reached] = 1;
      const from = startOfEnd[reached];
      let step = UNSEEN;
      let nearest = 0;
      for (let day = 0; day < dayCount; day++) {
        if (inTree[day]) continue;
        const room = end[day] - start[from] - separations.between(startOf(from), endOf(day));
        if (room < slack[day]) {
          slack[day] = room;
          cameFrom[day] = reached;
        }
        if (slack[day] < step) {
          step = slack[day];
          nearest = day;
        }
      }
      start[newStart] += step;
      for (let day = 0; day < dayCount; day++) {
        if (inTree[day]) {
          start[startOfEnd[day]] += step;
          end[day] += step;
        } else slack[day] -= step;
      }
      reached = nearest;
    } while (startOfEnd[reached] >= 0);

    while (reached !== dayCount) {
      startOfEnd[reached] = startOfEnd[cameFrom[reached]];
      reached = cameFrom[reached];
    }
  }
}
