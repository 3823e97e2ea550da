import { defineReasons } from '../reasons.js';

export const fileReasons = defineReasons({
  TOO_MANY_EVENTS: 'The calendar has over {most} events. Export only its terms or holidays.',
  TOO_MANY_REPORTS: 'The sheet has over {most} rows. Split it by date.',
  NO_EVENTS: 'The calendar has no events.',
  NOT_A_CALENDAR: 'The file is not a calendar. Choose one that ends in .ics.',
  CALENDAR_DAMAGED: 'The calendar is damaged or cut short: {detail}',
  EVENT_HAS_NO_DATES: 'The event {name:q} has no dates that can be read. Correct it, or delete it.',
});
