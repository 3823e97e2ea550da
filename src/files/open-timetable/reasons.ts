import { defineReasons } from '../../reasons.js';

export const openTimetableReasons = defineReasons({
  STOPS_OVERLAP: '{vehicle}, {weekday:weekday}: {stops:list}.',
  GAP_TOO_SHORT: '{vehicle}, {weekday:weekday}: {gap} min from {from} to {to}, for about {drive}.',
  DAYS_MAY_LAST: 'may last {allowed:duration}',
  DAYS_SPAN: 'span {spanned:duration} from first arrival to last departure',
  SERVICE_OVER_TIME:
    '{vehicle} has {service:duration} at stops in a cycle, but its {days?# day|# days} {time}. These rows have its longest stays.',
  TOO_MANY_STOP_ROWS: 'The timetable has {count:number} rows, and the most is {most:number}.',
  TOO_MANY_STOPS:
    'The timetable has {count:number} places with its depots, and the most is {most:number}.',
  DAY_TOO_CROWDED:
    '{vehicle} has {count} stops on one {weekday:weekday}, and the most is {most}. Check the vehicles and the start dates.',
  NO_STOP_IN_FORCE:
    'No stop is in force. Check the start and end dates, or take the timetable as of another date.',
  NO_STOPS: 'The timetable lists no stop. Add a row for each below the header.',
  CYCLE_TOO_LONG:
    'Stops that come every {every:list} weeks need a cycle of {weeks} weeks, and the most is {most}. Change the rarest frequency: {rarest}, in {rows}.',
  DAY_AGAINST_FREQUENCY:
    '{name} is on {weekday:weekday}, but its frequency says {weekdays:weekday:list}.',
  DAY_AGAINST_START:
    '{name} is on {weekdays:weekday:list}, but starts on {weekday:weekday} {start:date}.',
  ASSUMED_DEPOT: '{name} starts and ends each day at its most central stop: {stop}.',
  DEPOT_TOO_FAR:
    "puts {depot:q} {km} km from the stops of {name}, so its latitude and longitude, or the stops', may be swapped",
  NEAREST_DEPOT: '{name} belongs to the nearest depot: {depot}.',
  DEPOT_VEHICLE_UNKNOWN: 'names the vehicle {vehicle:q}, but the timetable has only {names:q:list}',
  TWO_DEPOTS: 'gives {vehicle:q} two depots',
  EXTRA_VEHICLES:
    'A plan may use {amount?# more vehicle|# more vehicles}, with the depot, days and limits of {name}.',
  NOT_PRINTED: 'The printed timetable does not list it.',
  MONTHLY_ROWS: '{vehicle} has {count?# monthly row|# monthly rows}.',
  PRIVATE_ROWS: 'Private stops are served, and hidden from the public: {rows}.',
  DYNAMIC_ROWS: 'Dynamic stops are served like any other, and hidden from the public: {rows}.',
  BREAK_ROWS: "Breaks are not stops. The day's break stands for them: {rows}.",
  ERRAND_ROWS: "Fuel and other errands are left out of today's plan and of new ones: {rows}.",
  ASSUMED_CYCLE:
    "The cycle repeats {cycle}. A plan may use today's {days?# day|# days} on the road, and leave out any that it does not need.",
  SEPARATE_LENDERS:
    'Visits to one stop on different days or at different times are separate lenders, which keep their days: {lenders} at {stops?# stop|# stops}.',
  ASSUMED_TRAVEL: 'Travel times are estimated from coordinates, not measured on roads.',
  ASSUMED_WINDOW: 'A visit may start up to {minutes} minutes earlier or later than today.',
  ASSUMED_ANY_DAY:
    'A stop may move to any day and vehicle in the timetable. It keeps its stay and frequency.',
  ASSUMED_TOLERANCE: 'The break lies within {tolerance} minutes of the middle of its day.',
  ASSUMED_PERIOD: 'Times keep to steps of {minutes} minutes, so drives and stays are rounded up.',
  BREAK_AS_LISTED:
    'Every day has a break of {minutes} minutes, the usual length in {rows?# break row|# break rows}.',
  DAYS_WITH_ROOM: "{some} of today's {all?# day|# days} leave room for one",
  ASSUMED_BREAK: 'Every day has a break of {minutes} minutes, since {evidence}.',
  ASSUMED_NO_BREAK: 'Days have no break, since only {evidence}.',
  ASSUMED_DAY_START: "No vehicle leaves before {dayStart}, going by today's earliest day.",
  ASSUMED_DAY_END: "Every vehicle is back by {dayEnd}, going by today's latest day.",
  ASSUMED_LONGEST_DAY:
    'A day of {name} lasts at most {maxDay:duration}, {isCut?though today has a longer one|going by its longest today}.',
  NO_SAVING: 'No saving can be given: {obstacle}.',
  SAVING: '{verdict}, serving the same {lenders?# lender|# lenders}{more}.',
  AND_MORE_VISITS: ' and making {added?# more visit|# more visits}',
  REMOVED_NOT_COUNTED:
    'Neither side counts {removed?# lender|# lenders} since removed from the scenario.',
  BASELINE_INVALID:
    "Today's plan breaks a rule on these travel times, and is counted as if it could be driven.",
  DOUBTFUL_DAYS:
    "The timetable's own times cannot be kept on {doubtfulDays?# day|# days}, so part of any saving may come from mistakes in the file.",
  SAVING_IS_ESTIMATE: 'This is an estimate, since travel times are {note}.',
  CYCLES_DIFFER: "the plan repeats {plan}, and today's {today}",
  FEWER_VISITS: 'the plan gives {lenders?# lender|# lenders} fewer visits than today',
  SAVING_OF_INVALID: 'the plan is not valid',
  NO_LENDER_OF_TODAY: "the scenario has none of today's lenders",
  RUNS_REPLACED: "other runs have taken the place of some of today's",
  TAKES_AS_LONG: "This plan takes as long as today's",
  SAVES: 'This plan would save {minutes:duration} {cycle} ({percent:number}%)',
  TAKES_LONGER:
    "This plan would take {minutes:duration} more than today's {cycle} ({percent:number}%)",
  LENDERS_MOVED:
    'It gives {newDay:number} of {shared?# lender|# lenders} a new day ({percent}%), and {newTime:number} more a new time.',
  DRIVES_TIME: 'It drives {minutes:duration} {isLess?less|more}{distance}{cost}.',
  DRIVES_KILOMETRES: ' and {km:number} km {isLess?less|more}',
  COSTS_AMOUNT: ', and costs {amount:number}{currency} {isLess?less|more}',
  STAY_BACKWARDS:
    '{name} arrives at {arrival} and leaves at {departure}; taken as {usualStay} min.',
  STOP_AT: '{name} at {arrival}.',
});
