import { defineReasons } from '../../reasons.js';

type On = { date: string };
type Lenders = { count: number; names: string[] };
type Causes = { causes: string[]; more: number };

const quoted = (texts: string[]): string => texts.map((text) => JSON.stringify(text)).join(', ');

const lenders = ({ count, names }: Lenders): string =>
  `${count} ${count === 1 ? 'lender' : 'lenders'} (${quoted(names)}${count > names.length ? ', …' : ''})`;

const listed = ({ causes, more }: Causes): string =>
  [...causes, ...(more > 0 ? [`And ${more} more.`] : [])].join(' ');

export const publishingReasons = defineReasons({
  PLAN_NOT_VALID: (values: Causes) => `The plan is not valid. ${listed(values)}`,
  PLAN_OUT_OF_DATE: (values: Causes) =>
    `The plan is no longer current, so plan again. ${listed(values)}`,
  NOT_A_DEPOT_OF_PLAN: ({ depotKeys }: { depotKeys: string[] }) =>
    `must be a depot of the plan, or of the timetable that it replaces: ${depotKeys.join(', ')}`,
  NOT_SIGNED_OFF: () => 'must be a depot that has signed off',
  LACKS_SIGN_OFF: ({ depotKeys }: { depotKeys: string[] }) =>
    `The plan lacks the sign-off of ${depotKeys.map((key) => JSON.stringify(key)).join(' and ')}.`,
  VIOLATIONS_NEED_ADMINISTRATOR: () =>
    'The plan breaks rules with its printed times. Only an administrator may publish it.',
  NOT_A_MONDAY: ({ before, after }: { before: string; after: string }) =>
    `must be a Monday, such as ${before} or ${after}`,
  START_IS_PAST: ({ date }: On) => `${date} is past. Only an administrator may use it.`,
  LATER_CYCLE_EXISTS: ({ date, cycleId }: On & { cycleId: string }) =>
    `The latest cycle starts on ${date}. Choose a later Monday, or replace it by giving ` +
    `"${cycleId}" as supersedesCycleId.`,
  NOT_THE_LATEST_CYCLE: () => 'That cycle is no longer the latest one.',
  CYCLE_NOT_IN_FORCE: ({ date }: On) => `That cycle is not the one in force on ${date}.`,
  ALREADY_WITHDRAWN: () => 'The cycle is already withdrawn.',
  CYCLE_HAS_BEGUN: ({ date }: On) => `The cycle began on ${date}. Amend it, or publish another.`,
  VEHICLE_CLASH: (clash: On & Record<'vehicle' | 'run' | 'otherRun' | 'start' | 'end', string>) =>
    `${clash.vehicle} drives ${clash.otherRun} on ${clash.date}, from ${clash.start} to ` +
    `${clash.end}, and cannot also drive ${clash.run} then. Cancel or move one of them first.`,

  NOT_A_RUN_OF_DATE: ({ date, runKeys }: On & { runKeys: string[] }) =>
    `must be a run planned for ${date}: ${runKeys.join(', ') || 'there is none'}`,
  NOT_VISITED_BY_RUN: ({ date }: On) => `must be visited by that run on ${date}`,
  NEEDS_DATE_OR_START: () => 'Give toDate, toStart or both.',
  MOVED_TOO_FAR: ({ date, days }: On & { days: number }) =>
    `must be within ${days} days of ${date}`,
  MOVED_INTO_PAST: () => 'must not be past, for a run that is still to come',
  ENDS_AFTER_MIDNIGHT: () => 'must leave time to finish by midnight',
  BEFORE_EARLIER_DAY: ({ date }: On) =>
    `The run's day before this one is on ${date}. Amend that day instead.`,
  EARLIER_DAY_CANCELLED: ({ date }: On) =>
    `The run's day before this one, ${date}, is cancelled. Reinstate that day first.`,
  CLOSED_ON_DATE: ({ date, cause }: On & { cause: string }) =>
    `${date} is closed (${cause}). Choose another date, or lift the closure first.`,
  CHANGES_NOTHING: (now: On & { status: string; start: string; isVisit: boolean }) =>
    `That would change nothing: the ${now.isVisit ? 'visit' : 'run'} is ` +
    `${now.status.toLowerCase()}, for ${now.date} at ${now.start}.`,
  FOLLOWS_ITS_RUN: () => 'That would change nothing: the visit follows its run. Amend the run.',
  NOTHING_LEFT_TO_CANCEL: ({ from }: { from: string }) =>
    `That would change nothing: no visit of that day goes ahead from ${from} on.`,
  NOT_A_VEHICLE_OF_SERVICE: ({ vehicleKeys }: { vehicleKeys: string[] }) =>
    `must be one of the vehicles: ${vehicleKeys.join(', ')}`,

  MORE_THAN_ONE_SCOPE: () => 'Give at most one of depotKey, vehicleKey and lenderKeys.',
  UNKNOWN_TO_SERVICE: () => "must be in one of the service's cycles or scenarios",
  EMPTY_LIST: () => 'must not be empty',
  LIST_TOO_LONG: ({ most }: { most: number }) => `must have at most ${most} entries`,
  ALREADY_ENDED: ({ date }: On) => `That would change nothing: it does not hold from ${date} on.`,
  NEEDS_PERIODS_OR_FILE: () => 'Give either periods or file.',
  HAS_OTHER_TERMS: ({ lender, name }: { lender: string; name: string }) =>
    `"${lender}" already follows the terms "${name}". Add the dates to those, or take it off them.`,
  NOT_A_HOLIDAY: () => 'must be holidays between those dates',
});

/** Each is also a value of the API's `PublishWarningKind`. */
export const publishWarnings = defineReasons({
  MONTHLY: (values: Lenders) =>
    `The imported timetable visits ${lenders(values)} on a day of the month, such as the second ` +
    'Monday. This cycle counts weeks, so four-weekly visits come 13 times a year and drift ' +
    'through the month. Make the scenario monthly, or tell them their new dates.',
  DATES_SHIFT: (values: Lenders) =>
    `The weeks are counted afresh, so ${lenders(values)} get other dates. To keep the count, ` +
    'give continuesCycleId.',
  DATES_DIFFER_FROM_IMPORT: ({ date }: On) =>
    `In the imported timetable, week 1 begins on ${date}. Start then to keep its dates.`,
  AMENDMENTS_LOST: ({ count, date }: On & { count: number }) =>
    `${count} ${count === 1 ? 'amendment' : 'amendments'} will no longer hold, the first for ` +
    `${date}. Amend those dates again.`,
  LATER_CYCLE_FOLLOWS: ({ date }: On) =>
    `A cycle that is already published takes over on ${date}, without this change.`,
  STILL_HIDDEN: (values: Lenders) =>
    `The plan marks ${lenders(values)} as public, but they have been hidden, and stay so until ` +
    'stopShow.',
  VIOLATIONS_ACCEPTED: (values: Causes & { count: number }) =>
    `The printed times break the scenario's rules in ${values.count} ` +
    `${values.count === 1 ? 'place' : 'places'}, which the cycle records. ${listed(values)}`,
});

type Leg = { from: string; to: string };

export const timetableWarnings = defineReasons({
  TOO_LITTLE_TRAVEL_TIME: (leg: Leg & { neededMinutes: number; availableMinutes: number }) =>
    `The drive from ${leg.from} to ${leg.to} takes ${leg.neededMinutes} min, ` +
    (leg.availableMinutes < 0
      ? `and the two overlap by ${-leg.availableMinutes} min.`
      : `and there are ${leg.availableMinutes} min for it.`),
  NO_WAY_BETWEEN: ({ from, to }: Leg) => `There is no known way from ${from} to ${to}.`,
  STARTS_OUTSIDE_WINDOWS: (visit: { lender: string; start: string; windows: string[] }) =>
    `The visit to ${visit.lender} starts at ${visit.start}, and may start ` +
    `${visit.windows.join(' or ')}.`,
  ON_OTHER_WEEKDAY: ({ lender }: { lender: string; weekday: number }) =>
    `${lender} is not to be visited on that day of the week.`,
  OUTSIDE_WORKING_DAY: (day: Record<'vehicle' | 'start' | 'end' | 'first' | 'last', string>) =>
    `${day.vehicle} is out from ${day.start} to ${day.end}, and the working day is from ` +
    `${day.first} to ${day.last}.`,
  OVER_LONGEST_DAY: (day: { vehicle: string; minutes: number; mostMinutes: number }) =>
    `${day.vehicle} is out for ${day.minutes} min, and its longest day is ${day.mostMinutes} min.`,
  OVER_LONGEST_WEEK: (week: { vehicle: string; minutes: number; mostMinutes: number }) =>
    `${week.vehicle} is out for ${week.minutes} min that week, and its longest week is ${week.mostMinutes} min.`,
  OVER_RANGE: '{vehicle} drives {km:number} km that day, and its range is {mostKm:number} km.',
  BREAK_OUT_OF_WINDOW: 'The break of {vehicle} starts at {start}, and may start {window}.',
  BY_OTHER_VEHICLE: '{lender} is not to be visited by {vehicle}.',
  TOO_FEW_DAYS_APART:
    '{lender} and {other} are to be {days?one day|# days} apart, and {other} is visited on {date:date}.',
  RUN_PARTLY_CLOSED: ({ run, date }: On & { run: string }) =>
    `Only a part of the overnight run ${run} is closed: its day on ${date} goes ahead.`,
  TERMS_END: ({ date }: On) =>
    `The last term ends on ${date}. Later visits count as cancelled until more terms are added.`,
});

export const causesOf = (messages: string[], most = 10): Causes => ({
  causes: messages.slice(0, most),
  more: Math.max(0, messages.length - most),
});
