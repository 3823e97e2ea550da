import { defineReasons } from '../../reasons.js';

export const appraisalReasons = defineReasons({
  NOTHING_TO_APPRAISE_AGAINST:
    'Options are measured against a cycle in force, an imported timetable or a working plan, and this scenario has none. Solve it first.',
  REFERENCE_SERVES_NOBODY:
    "The plan that the options are measured against serves none of this scenario's lenders.",
  REFERENCE_CYCLE_DIFFERS:
    'The plan that the options are measured against has a cycle of {weeks?# week|# weeks}, and the scenario one of {own}. Solve the scenario, and measure against that plan.',
  OPTION_COUNT: 'must list from 1 to {most} options',
  ONLY_FOR_SAVINGS: 'must be left out unless the kind is SAVINGS',
  CUT_OUT_OF_RANGE: 'must be above 0 and below 100',
  CUT_AND_BUDGET: 'must be left out when cutPercent is given',
  BUDGET_WITHOUT_COSTS:
    'The scenario has no costs, so it can have no budget. Give its vehicles costs, or ask for a cut in percent, which is then of its hours.',
  BUDGET_BELOW_STANDING:
    'A budget of {budget:number}{currency} leaves nothing to drive for, since the vehicles that are kept have standing costs of {standing:number}{currency}. Cut less, or do without a vehicle.',
  BUDGET_OUT_OF_RANGE: 'must be above 0 and at most {most}',
  NO_VISITORS_COUNTED:
    'No lender has a count of visitors. Give them some, or keep the most time at stops or visits.',
  NOT_A_VEHICLE_KEY: 'must be keys of vehicles in this scenario',
  NO_VEHICLE_LEFT: 'An option must keep at least one vehicle.',
  APPRAISAL_UNFINISHED:
    '{count?# option is|# options are} still being solved. Wait until they end, or stop them.',
});
