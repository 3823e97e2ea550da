import { defineReasons } from '../../reasons.js';

export const frequencyReasons = defineReasons({
  NOT_A_FREQUENCY:
    '{text:q} is not a frequency. Write one such as "every 4 weeks", "second Monday of the month" or FREQ=WEEKLY;INTERVAL=2.',
  TOO_SELDOM: '{text:q} must come round every 1 to {mostWeeks} weeks.',
  NOT_WHOLE_WEEKS:
    '{text} under {header:q} is no whole number of weeks between visits. Write a frequency such as "every 2 weeks".',
  RULE_NOT_PLANNED: '{text:q} cannot be planned: {why}.',
  RULE_PART_UNKNOWN: '{part:q} is not understood. Use only {known:commas}',
  RULE_PART_TWICE: 'it gives {name} twice',
  RULE_PART_RANGE: '{name} must be one whole number from 1 to {most}',
  RULE_DAYS_UNREAD: 'BYDAY must be days such as MO,TH or 2MO, and BYSETPOS go with one day',
  RULE_LACKS_ORDINAL: 'a monthly rule must say which of the month, such as BYDAY=2MO',
  RULE_NOT_MONTHLY: 'a day of the month needs FREQ=MONTHLY',
  RULE_WEEK_START: 'WKST must be a day such as MO',
  RULE_UNIT: 'FREQ must be WEEKLY or MONTHLY',
  RULE_CHANGES_WEEKDAY: 'its visits fall on changing weekdays',
});
