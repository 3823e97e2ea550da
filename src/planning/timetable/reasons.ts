import { defineReasons } from '../../reasons.js';

export const timetableReasons = defineReasons({
  BEFORE_FIRST_DATE: ({ from }: { from: string }) => `must not be before ${from}`,
  TOO_MANY_YEARS: ({ from, years }: { from: string; years: number }) =>
    `must be within ${years} years of ${from}`,
  UNKNOWN_HOLIDAY_REGION: () =>
    'must be a country with known holidays, such as "NO", or a part of one, such as "GB-SCT"',
  NOT_YOURS_TO_HIDE: ({ lender, depots }: { lender: string; depots: string[] }) =>
    `Hiding "${lender}" needs a planner for a depot that visits it: ${depots.join(', ')}.`,
});
