import { NONE } from '../model/instance.js';
import type { Random } from '../model/random.js';
import type { Schedule, ScheduledDay } from '../model/schedule.js';
import type { Day } from './state/day.js';
import type { Draft } from './state/draft.js';

export function scheduledDayOf(draft: Draft, day: Day): ScheduledDay {
  const times = draft.startsOf(day);
  const { start, end, breakAfter, hotel } = day;
  const lenders: number[] = [];
  const starts: number[] = [];
  for (let position = 0; position < day.stopCount; position++) {
    lenders.push(day.lenders[position]);
    starts.push(times[position]);
  }
  return { start, end, lenders, starts, breakAfter, hotel };
}

export function scheduleOf(draft: Draft): Schedule {
  return draft.days.map((day) => (draft.drives(day) ? scheduledDayOf(draft, day) : null));
}

/**
 * Makes the draft as much like a schedule as the rules allow, and leaves out the lenders that do
 * not fit. Nights with no usable hotel get one at random.
 */
export function load(draft: Draft, schedule: Schedule, random: Random): void {
  const { instance, servable, patternAt, dayCount, maxStops } = draft.data;
  for (const lender of servable) draft.remove(lender);
  chooseHotels(draft, schedule, random);

  schedule.forEach((scheduled, index) => {
    for (const lender of new Set(scheduled?.lenders.slice(0, maxStops))) {
      const pattern = patternAt[lender * dayCount + index];
      if (pattern === NONE) continue;
      const { patterns } = instance.lenders[lender];
      if (!draft.assignment.serves(lender) && patterns[pattern][0] === index) {
        const fits = patterns[pattern].every(
          (day) =>
            schedule[day]?.lenders.slice(0, maxStops).includes(lender) &&
            draft.assignment.allows(lender, day),
        );
        const start = scheduled?.starts[scheduled.lenders.indexOf(lender)] ?? NONE;
        if (fits)
          draft.assignment.assign(
            lender,
            pattern,
            draft.assignment.formerSlots.isFormerSlot(lender, pattern, start),
          );
      }
      if (draft.assignment.patternOf[lender] !== pattern) continue;
      const day = draft.edit(index);
      if (lender === scheduled?.lenders[scheduled.breakAfter]) day.formerBreak = lender;
      day.insert(day.stopCount, lender);
      day.formerStopCount = day.stopCount;
    }
  });
  draft.retime();
  draft.keep();
}

function chooseHotels(draft: Draft, schedule: Schedule, random: Random): void {
  const { days, hotels } = draft.data.instance;
  const staysLeft = hotels.map((hotel) => hotel.maxStays);
  const nights = [...days.keys()].filter((day) => days[day].hotels.length > 0);
  const isSettled = (night: number): boolean =>
    days[night].hotels.includes(schedule[night]?.hotel ?? NONE);
  const choiceOf = (night: number): number => (isSettled(night) ? 0 : days[night].hotels.length);

  for (const night of nights.sort((a, b) => choiceOf(a) - choiceOf(b))) {
    const vacant = days[night].hotels.filter((hotel) => staysLeft[hotel] > 0);
    const hotel = isSettled(night)
      ? (schedule[night]?.hotel ?? NONE)
      : random.pick(vacant.length > 0 ? vacant : days[night].hotels);
    staysLeft[hotel]--;
    draft.setHotel(night, hotel);
  }
}
