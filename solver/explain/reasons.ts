import { defineReasons } from '../files/wording.js';

export const explainReasons = defineReasons({
  FIRST_UNDER_PINS: 'under {pins:list}, ',
  MISS_ON_DAY: '{under}{hasOthers?even |}on {day}, {miss}',
  VISITS_SHARE_NO_TIME:
    'its visits can share no time: one cannot start before {earliest}, one must start by {latest}, and no window lies between',
  PAST_AVERAGE_ALONE:
    'serving it takes at least {least}; {vehicle} may average {average} a day, which leaves at most {most}',
  SERVING: 'serving {lender}',
  DRIVING: 'driving {run}',
  ALTERNATING: 'alternating {one} with {other}',
  AT_MOST_STAYS: 'at most {most} stays at {hotel}',
  DAY_LIMIT: '{isLongest?a longest|an average} day of {length} for {vehicle}',
  COMPULSORY_LENDER_IMPOSSIBLE: '{lender:cap} must be served, but cannot be: {why} ({rule}).',
  LENDER_WITH_TIMES: '{lender} for {length} from {starts:or}',
  LENDERS_CLASH:
    'No plan can serve {isPair?both|all of} {lenders:list} on the days open to them: {days:list}{alternate?, in alternate weeks|}{apart}{under}.',
  DEMANDS_CLASH:
    '{proved?These cannot hold together|No plan was found with all of these}: {demands:list}.',
  COMPULSORY_LENDERS: '{count} compulsory lenders',
  SO_MANY_DAYS: '{count} days',
  MORE_WORK_THAN_HOURS:
    '{who:list:cap} must have {service} of service and at least {driving} of driving on {where:list}, where {vehicles:list} can work {hours}{hasBreak? beside the breaks|}{under}.',
  HAS_NO_WINDOW: 'it has no window',
  VISIT_ENDS_TOO_LATE: 'a visit of {length} at {start} ends at {end}; the day ends at {dayEnd}',
  AT_THE_EARLIEST: 'at the earliest, {late}',
  PIN_OUTSIDE_WINDOWS: '{pin} is outside its windows: {open:list}',
  LATE_UNDER_PIN: 'under {pin}, {late}',
  WITH_WEEKDAYS: 'its weekdays ({weekdays:weekday:list})',
  NO_RUN_SUITS: 'no run suits {limits:list}',
  NO_RUN_AT_ALL: 'there is no run',
  WITHIN_LIMITS: ' within {limits:list}',
  TOO_FEW_LINKED_RUNS:
    'it needs {visits} runs of one vehicle {days} days apart, but the calendar has at most {most}{within}',
  PINS_LEAVE_NO_DAY: 'no day that suits it is left by {pins:list}',
  RUN_HAS_NO_HOTEL: 'the run has no hotel that it may stay at',
  DEPOT_OR_HOTEL: '{isDepot?the depot|a hotel}',
  NO_WAY_THERE: 'no way leads from {origin} to it within a day, not even past other lenders',
  NO_WAY_BACK: 'no way leads from it to {end} within a day, not even past other lenders',
  ARRIVES_AFTER_WINDOW:
    'the earliest arrival is {arrival}; the {windows?window|last window} closes at {closes}',
  BACK_TOO_LATE:
    'the earliest visit, at {start}, reaches {end} at {back}; the day ends at {dayEnd}',
  AND_BREAK: ', {length} of break',
  TOO_LONG_ALONE:
    'its day takes at least {least} ({out} out, {service} of service{rest} and {back} back); the longest day of {vehicle} is {most}',
  NO_PLACE_FOR_BREAK:
    'the break of {length} cannot come within {tolerance} of the middle of the day, after this visit or any other{atPlaces? at a place for breaks|}',
  IF_LEFT_OUT: '{lender} is left out',
  IF_REORDERED: '{lender} takes another turn that day',
  IF_MOVED: '{lender} moves to {days:list}',
  IF_LIMIT_RISES: 'the {isLongest?longest|average} day of {vehicle} rises from {from} to {to}',
  NO_LONGER: 'no longer',
  LESS_OR_MORE: '{length} {isLess?less|more}',
  PROVIDED: ' if {conditions:list}',
  REMEDY: 'It fits on {days:list}{provided}; the plan then takes {price}{spending}.',
  BREAK_LONGER_THAN_DAY: 'The break takes {length}, but the longest day of {vehicle} is {most}.',
  PINS_PAST_AVERAGE:
    'Under {pins:list}, {vehicle} is {excess} over its average of {average} a day, which its other days cannot make up.',
  ONLY_SO_MANY_STAYS: 'only {count?# stay|# stays} can be had at {hotels:list}',
  NO_HOTEL_ALLOWED: 'no hotel is allowed',
  NIGHTS_LACK_STAYS: '{runs:list:cap} must stay {nights?# night|# nights}, but {supply} (R10).',
  TOO_FEW_LENDERS_THEN: 'only {lenders:list} can be served then, which is too few',
  NO_LENDER_THEN: 'no lender can be served then{isBreakToBlame? with room for the break|}',
  DAYS_LACK_LENDERS:
    '{days:list:cap} must {days?|each }have a stop, but {supply}{under} (R1).{hint}',
  IMPOSSIBLE_EVEN_ALONE: '{why:cap} ({rule}).',
  WORTH_NOTHING: 'It is optional and its prize is 0, so a visit to it is worth nothing.',
  FITS_ALONE: 'It fits on a day of its own.',
  FITS_NOT_ALONE: 'It fits on no day of its own, but might beside other lenders.',
  SERVED_BY_BROKEN_PIN: 'A pinned run serves it, but this plan does not keep that pin.',
  NO_REMEDY: '{alone} No change was found that lets it in.',
  AND_COSTS: ', and costs {amount} {isLess?less|more}',
  SOME_DAYS_APART: ', {days?# day|# days} apart',
  A_BUDGET_OF: 'a budget of {budget}',
  DAYS_BETWEEN: '{days?# day|# days} between {one} and {other}',
  SERVING_OF_GROUP: 'serving {count} of group {group:q}',
  THE_HOURS_OF: 'the hours of {owner} ({hours:commas})',
  A_RANGE_OF: 'a range of {kilometres:number} km for {vehicle}',
  A_WEEK_OF: 'a week of {length} for {vehicle}',
  IF_WEEK_RISES: 'the longest week of {vehicle} rises from {from} to {to}',
  IF_RANGE_RISES: 'the range of {vehicle} rises from {from:number} to {to:number} km',
  IF_BUDGET_RISES: 'the budget rises from {from} to {to}',
  RUNS_WITHOUT_HOURS: "the hours of {runs:list}, which lie outside the vehicle's or the day",
  PAST_WEEK_ALONE: 'its day takes at least {least}; {vehicle} has {most} to work that week',
  PAST_RANGE_ALONE:
    'its day is at least {least:number} km; the range of {vehicle} is {most:number} km',
  PAST_BUDGET_ALONE: 'serving it costs at least {least}; the budget leaves {most}',
  NO_TIME_FOR_BREAK:
    'the break of {length} cannot start within {window}, after this visit or any other{atPlaces? at a place for breaks|}',
  GROUP_HAS_NO_ROOM: 'group {group:q} may have {most} served, which leaves it no room',
  GROUP_IS_FULL:
    'Group {group:q} already has the {most?one lender|# lenders} that it may have served.',
  GROUP_OVERFILLED:
    'Group {group:q} may have at most {most} served, but {lenders:list} must be. Raise the maximum, or make a lender optional (R16).',
  GROUP_OUT_OF_REACH:
    'Group {group:q} must have at least {least} served, but {lenders:list} cannot be served at all. Lower the minimum to {reachable}, or add lenders (R16).',
  BUDGET_TOO_SMALL:
    'The budget is {budget}, but the compulsory lenders and runs cost at least {least}. Raise the budget, or make some of them optional (R17).',
  NO_PLAN_WITHIN_BUDGET:
    'No valid plan was found within the budget of {budget}. Raise it to {enough}, which is enough, or make some lenders optional (R17).',
  BREAK_MISSES_HOURS:
    '{runs:list:cap} must be driven within {hours:or}, where a break of {length} cannot start within {window}. Move the window, widen the hours, or let short days go without a break (R6).',
  ALLOW_TRAVEL_DAYS: ' If a day may be spent only driving, set {field} on its run.',
});
