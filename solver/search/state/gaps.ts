import { NONE } from '../../model/instance.js';
import type { Day } from './day.js';
import type { SearchData } from './search-data.js';

// A gap is the leg before a stop, or the last leg of a day. Its fields let an insertion there be
// judged in constant time. All but the last two leave the break out.
export const FROM = 0;
export const TO = 1;
export const LEG = 2;
export const EARLIEST_LEAVE = 3;
export const LATEST_ARRIVAL = 4;
export const WORK_BEFORE = 5;
/** What the windows of the stops before the gap, and after it, allow. */
export const LATEST_DAY_START = 6;
export const EARLIEST_DAY_END = 7;
/** On a linked day: the idle time between the repeating lenders on either side of the gap. */
export const IDLE = 8;
/** On a linked day: how many days grow when the gap does. */
export const DAYS_STRETCHED = 9;
/** With a break by the clock: the two limits above, if it is taken before the gap, or after it. */
export const EARLIEST_LEAVE_RESTED = 10;
export const LATEST_ARRIVAL_UNRESTED = 11;
export const GAP_SIZE = 12;

/** Later than any day ends. */
const NEVER = 1 << 28;

/** Works out the gaps of days that have just been timed. */
export class GapSurvey {
  /** By lender on a linked day: its window, narrowed by the other stops of all its days. */
  private readonly earliest: Int32Array;
  private readonly latest: Int32Array;

  constructor(private readonly data: SearchData) {
    this.earliest = data.tables.earliest.slice();
    this.latest = data.tables.latest.slice();
  }

  survey(group: readonly Day[], dayCount: number): void {
    if (dayCount === 1) {
      this.surveyDay(group[0], false);
      if (this.data.tables.hasClockBreak) this.surveyBreak(group[0], false);
      return;
    }
    const { tables } = this.data;
    for (let day = 0; day < dayCount; day++) {
      const { lenders, stopCount } = group[day];
      for (let position = 0; position < stopCount; position++) {
        this.earliest[lenders[position]] = tables.earliest[lenders[position]];
        this.latest[lenders[position]] = tables.latest[lenders[position]];
      }
    }
    for (let day = 0; day < dayCount; day++) this.surveyDay(group[day], true);
    for (let day = dayCount - 2; day >= 0; day--) this.surveyDay(group[day], true);
    for (let day = 0; day < dayCount; day++) {
      this.surveyLinks(group[day]);
      if (tables.hasClockBreak) this.surveyBreak(group[day], true);
    }
  }

  private surveyDay(day: Day, isLinked: boolean): void {
    const { tables } = this.data;
    const { travel, placeCount, place, duration, repeats, hasGaps } = tables;
    const earliest = isLinked ? this.earliest : tables.earliest;
    const latest = isLinked ? this.latest : tables.latest;
    const { gaps, lenders, stopCount } = day;
    let isPlain = !isLinked && !tables.hasBreak;
    let here = day.from;
    let clock = day.opens;
    let work = 0;
    let latestStart = day.closes;
    for (let position = 0, gap = 0; position <= stopCount; position++, gap += GAP_SIZE) {
      const next = position < stopCount ? place[lenders[position]] : day.to;
      const leg = stopCount > 0 ? travel[here * placeCount + next] : 0;
      gaps[gap + FROM] = here;
      gaps[gap + TO] = next;
      gaps[gap + LEG] = leg;
      gaps[gap + EARLIEST_LEAVE] = clock;
      gaps[gap + WORK_BEFORE] = work;
      gaps[gap + LATEST_DAY_START] = latestStart;
      work += leg;
      if (position === stopCount) break;
      const lender = lenders[position];
      clock = Math.max(clock + leg, earliest[lender]);
      if (hasGaps[lender]) {
        clock = tables.nextOpening(lender, clock);
        isPlain = false;
      }
      if (repeats[lender]) earliest[lender] = clock;
      latestStart = Math.min(latestStart, latest[lender] - work);
      clock += duration[lender];
      work += duration[lender];
      here = next;
    }

    let arrival = day.closes;
    let earliestEnd = 0;
    let widestGap = 0;
    for (let position = stopCount, gap = stopCount * GAP_SIZE; ; gap -= GAP_SIZE) {
      gaps[gap + LATEST_ARRIVAL] = arrival;
      widestGap = Math.max(widestGap, arrival - gaps[gap + EARLIEST_LEAVE] - gaps[gap + LEG]);
      gaps[gap + EARLIEST_DAY_END] = earliestEnd;
      if (position === 0) break;
      const lender = lenders[--position];
      arrival = Math.min(arrival - gaps[gap + LEG] - duration[lender], latest[lender]);
      if (hasGaps[lender]) arrival = tables.lastOpening(lender, arrival);
      if (repeats[lender]) latest[lender] = arrival;
      const workLeft = work - gaps[gap + WORK_BEFORE] + duration[lender];
      earliestEnd = Math.max(earliestEnd, earliest[lender] + workLeft);
    }
    day.work = work;
    day.widestGap = widestGap;
    day.isLinked = isLinked;
    day.isPlain = isPlain;
  }

  /** Each limit is the loosest over all the stops that the break could follow. */
  private surveyBreak({ gaps, lenders, stopCount }: Day, isLinked: boolean): void {
    const { tables } = this.data;
    const { duration, takesBreak, breakOpens, breakCloses, breakDuration } = tables;
    const earliest = isLinked ? this.earliest : tables.earliest;
    const latest = isLinked ? this.latest : tables.latest;
    let leave = (gaps[EARLIEST_LEAVE_RESTED] = NEVER);
    for (let position = 0, gap = 0; position < stopCount; position++, gap += GAP_SIZE) {
      const lender = lenders[position];
      const start = Math.max(leave + gaps[gap + LEG], earliest[lender]);
      leave = start <= latest[lender] ? start + duration[lender] : NEVER;
      const done = gaps[gap + GAP_SIZE + EARLIEST_LEAVE];
      if (takesBreak[lender] && done <= breakCloses) {
        leave = Math.min(leave, Math.max(done, breakOpens) + breakDuration);
      }
      gaps[gap + GAP_SIZE + EARLIEST_LEAVE_RESTED] = leave;
    }
    let arrival = (gaps[stopCount * GAP_SIZE + LATEST_ARRIVAL_UNRESTED] = -NEVER);
    for (let position = stopCount - 1; position >= 0; position--) {
      const lender = lenders[position];
      const next = (position + 1) * GAP_SIZE;
      let done = arrival - gaps[next + LEG];
      const lastBreak = gaps[next + LATEST_ARRIVAL] - gaps[next + LEG] - breakDuration;
      if (takesBreak[lender] && lastBreak >= breakOpens) {
        done = Math.max(done, Math.min(lastBreak, breakCloses));
      }
      arrival = Math.min(done - duration[lender], latest[lender]);
      if (arrival < earliest[lender]) arrival = -NEVER;
      gaps[next - GAP_SIZE + LATEST_ARRIVAL_UNRESTED] = arrival;
    }
  }

  private surveyLinks(day: Day): void {
    const { tables, instance } = this.data;
    const { gaps, lenders, stopCount } = day;
    let firstGap = 0;
    let sectionStart = day.start;
    let workAtStart = 0;
    let visitsAtStart = 1;
    for (let position = 0; position <= stopCount; position++) {
      const isLast = position === stopCount;
      if (!isLast && !tables.repeats[lenders[position]]) continue;
      const gap = position * GAP_SIZE;
      const time = isLast ? day.end : day.starts[position];
      const rest = position > day.breakAfter && day.breakAfter !== NONE ? tables.breakDuration : 0;
      const work = gaps[gap + WORK_BEFORE] + gaps[gap + LEG] + rest;
      const visits = isLast ? 1 : instance.lenders[lenders[position]].patterns[0].length;
      for (; firstGap <= gap; firstGap += GAP_SIZE) {
        gaps[firstGap + IDLE] = time - sectionStart - (work - workAtStart);
        gaps[firstGap + DAYS_STRETCHED] = Math.min(visits, visitsAtStart);
      }
      if (isLast) break;
      sectionStart = time;
      workAtStart = work;
      visitsAtStart = visits;
    }
  }
}
