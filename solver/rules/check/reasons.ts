import { defineReasons } from '../../files/wording.js';

export const ruleReasons = defineReasons({
  WRONG_PRIZE: 'The plan states a prize of {stated}, but its runs collect {prize}.',
  WRONG_ELAPSED:
    'The plan states {stated} periods elapsed ({statedLength}), but its runs take {elapsed} ({length}).',
  DAY_WITHOUT_STOP: '{day:cap} has no stop.',
  TIME_BETWEEN_PERIODS: '{day:cap} has a time, {time}, that is not a whole period.',
  LEG_WITHOUT_WAY: '{day:cap} has no direct way from {from} to {to}.',
  NO_TIME_TO_DRIVE:
    '{day:cap} is due at {to} at {due}, but cannot be there before {arrival}: it leaves {from} at {leaves} and drives for {drive}.',
  AN_UNKNOWN_PLACE: 'an unknown place',
  STARTS_TOO_EARLY: '{day:cap} starts at {start}, before {earliest}.',
  ENDS_TOO_LATE: '{day:cap} ends at {end}, after {latest}.',
  DAY_TOO_LONG: '{day:cap} lasts {length}, but the longest day of {vehicle} is {most}.',
  WRONG_BREAK_COUNT: '{day:cap} has {count?# break|# breaks}, but must have {wanted?one|none}.',
  BREAK_MISPLACED:
    '{day:cap} starts its break at {time}, after {lender}; in a day from {start} to {end} the {isLate?latest|earliest} start is {nearest}.',
  THE_DEPOT: 'depot {key:q}{aside}',
  THE_VEHICLE: 'vehicle {key:q}{aside}',
  THE_HOTEL: 'hotel {key:q}{aside}',
  THE_RUN: 'run {key:q}{aside}',
  THE_LENDER: 'lender {key:q}{aside}',
  WRONG_VISIT_COUNT:
    '{lender:cap} gets {count?# visit|# visits}{where}, but must get {limit}{optional? or none|}.',
  ON_RUNS: ' (on {runs:q:commas})',
  REPEATS_IN_WRONG_WEEKS:
    '{lender:cap} is served in week {one} on {day} and in week {other} on {otherDay}, but its visits must be {weeks?# week|# weeks} apart.',
  REPEATS_BY_TWO_VEHICLES:
    '{lender:cap} is served by {one} on {day} and by {other} on {otherDay}, but its visits must share a vehicle.',
  REPEATS_ON_TWO_WEEKDAYS:
    '{lender:cap} is served on a {one:weekday} on {day} and on a {other:weekday} on {otherDay}, but its visits must share a weekday.',
  REPEATS_AT_TWO_TIMES:
    '{lender:cap} is served at {one} on {day} and at {other} on {otherDay}, but its visits must share a time.',
  ALTERNATES_SHARE_WEEK:
    '{one:cap} and {other} must alternate, but both are served in week {week}.',
  LENDER_OFF_ITS_PIN: '{lender:cap} is pinned to {pinned}, but {day} serves it {served}.',
  PINNED_LENDER_UNSERVED: '{lender:cap} is pinned, but is not served.',
  FROM_DEPOT: 'from {depot}',
  AT_TIME: 'at {time}',
  ON_DAY_OF_WEEK: 'on {weekday:weekday} of week {week}',
  RUN_PINNED_OUT_IS_DRIVEN: '{run:cap} is pinned as not driven, but is driven.',
  PINNED_RUN_NOT_DRIVEN: '{run:cap} is pinned, but is not driven.',
  NIGHT_OFF_ITS_PIN: '{run:cap} is pinned to {pinned} for night {night}, but stays at {hotel}.',
  NO_HOTEL: 'no hotel',
  PINNED_DAY_MISSING: '{run:cap} is pinned, but day {day} is missing.',
  PINNED_DAY_DIFFERS: '{run:cap} is pinned, but day {day} has {found} in place of {wanted}.',
  A_START_AT: 'a start at {time}',
  LENDER_AT: '{lender} at {time}',
  THE_BREAK: 'the break',
  AN_END_AT: 'an end at {time}',
  THE_RETURN: 'the return to the depot',
  RUN_LISTED_TWICE: '{run:cap} is listed twice.',
  UNKNOWN_RUN_DRIVEN: '{run:cap} is not in the problem.',
  COMPULSORY_RUN_NOT_DRIVEN: '{run:cap} is compulsory, but is not driven.',
  WRONG_DAY_COUNT: '{run:cap} has {count?# day|# days}, but must have {limit}.',
  NIGHT_WITHOUT_HOTEL: '{day:cap} must end at a hotel, but names none.',
  LAST_DAY_AT_HOTEL: '{day:cap} ends at {hotel}, but must return to its depot.',
  UNKNOWN_HOTEL_USED: '{day:cap} ends at {hotel}, which the problem does not have.',
  HOTEL_NOT_ALLOWED: '{day:cap} ends at {hotel}, where it may not stay.',
  TOO_MANY_STAYS: '{hotel:cap} has {count?# stay|# stays} a cycle, but may have at most {most}.',
  AVERAGE_DAY_TOO_LONG:
    '{vehicle:cap} averages {length} over {days?# day|# days}, but may average at most {most}.',
  UNKNOWN_LENDER_SERVED: '{day:cap} serves {lender}, which the problem does not have.',
  VISIT_OUTSIDE_WINDOWS: '{day:cap} serves {lender} at {time}, outside its windows: {open:commas}.',
  VISIT_FROM_WRONG_DEPOT:
    '{day:cap} serves {lender} from {depot}, but its depots are: {depots:commas}.',
  VISIT_ON_WRONG_RUN: '{day:cap} serves {lender}, but its runs are: {runs:commas}.',
  VISIT_ON_WRONG_WEEKDAY:
    '{day:cap} serves {lender} on a {weekday:weekday}, but its weekdays are: {weekdays:weekday:commas}.',
  WRONG_DISTANCE: 'The plan states a distance of {stated} m, but its runs drive {distance} m.',
  WRONG_COST: 'The plan states a cost of {stated}, but its runs and nights cost {cost}.',
  DAY_OUTSIDE_HOURS: '{day:cap} lasts from {start} to {end}, but the hours of {owner} are {hours}.',
  BREAK_AT_WRONG_PLACE:
    '{day:cap} takes its break after {lender}, at {place:q}, which is not a place for breaks.',
  BREAK_APART_FROM_SERVICE:
    '{day:cap} starts its break at {time}, but the visit to {lender} ends at {end}.',
  BREAK_OUTSIDE_WINDOW:
    '{day:cap} starts its break at {time}, after {lender}, but must start it within {window}.',
  THE_BREAK_AT: 'the break at {time}',
  VISIT_BY_WRONG_VEHICLE:
    '{day:cap} serves {lender} with {vehicle}, but its vehicles are: {vehicles:commas}.',
  WEEK_TOO_LONG: '{vehicle:cap} works {length} in week {week}, but may work at most {most}.',
  DAY_TOO_FAR:
    '{day:cap} drives {kilometres:number} km, but the range of {vehicle} is {most:number} km.',
  VISITS_TOO_CLOSE:
    '{one:cap} and {other} must be at least {least?# day|# days} apart, but {day} and {otherDay} are {days?# day|# days} apart.',
  WRONG_COUNT_IN_GROUP:
    'Group {group:q} has {count?# lender|# lenders} served, but {isOver?may have at most|must have at least} {limit}.',
  PLAN_OVER_BUDGET: 'The plan costs {cost}, which is {excess} over the budget of {budget}.',
});
