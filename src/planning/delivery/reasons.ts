import { defineReasons } from '../../reasons.js';

export const deliveryReasons = defineReasons({
  CYCLE_NOT_IN_FORCE_THEN: 'That cycle is not in force on {date}.',
  NO_RUN_ON_DATE: 'The run {run:q} was not planned for {date}.',
  VISIT_NOT_ON_RUN: 'The run {run:q} has no visit to {lender:q} that was planned for {date}.',
  VISIT_IS_TO_COME: 'The visit to {lender:q} is on {date}, so it cannot be reported yet.',
  NOT_YOUR_VEHICLE: 'This is not driven by one of your vehicles: {vehicleKeys:list}.',
  REPORTED_IN_FUTURE: 'must not be in the future',
  CAUSE_ONLY_IF_MISSED: 'A visit that was made has no cause. Leave it out, or report it as missed.',
  VISITORS_ONLY_IF_MADE:
    'A visit that was missed has no visitors. Leave them out, or report it as made.',
  REPORT_ID_IS_TAKEN: 'Another report has the same id. Give a correction an id of its own.',
  REPORT_OF_CANCELLED:
    'The visit to {lender:q} on {date} is cancelled. The report is kept, and counts if the visit is reinstated.',
  NO_VISIT_ON_DATE: 'There is no visit to {lender:q} on {date}.',
  SEVERAL_VISITS_ON_DATE:
    'Several lenders that were visited on {date} are called {lender:q}. Give the key: {keys:or}.',
  VISIT_TWICE_IN_SHEET: 'Row {row} says something else of the same visit.',
  NOT_DRIVEN_TODAY: 'The vehicle {vehicle:q} has no visit today.',
  DELAY_NOT_OF_TODAY: 'A delay can only be reported on its own day.',
  NO_VISITORS_REPORTED: 'No lender of this scenario has a count of visitors on these dates.',
  WORTH_NOT_COUNTED:
    '{count?One optional lender has|# optional lenders have} no count of visitors, so a plan is likely to leave out {names:list}. Give them one by hand.',
});
