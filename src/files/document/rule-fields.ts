// The rules of a whole scenario, described as its entities are.
import { MINUTES_A_DAY } from '../../clock.js';
import { currency, money } from './amount-fields.js';
import type { Rules } from './document.js';
import { MAX_WEEKS } from './every-weeks.js';
import { clockTime, flag, orBlank, text, whole, wholeMinutes, type Field } from './field.js';
import { references, span } from './list-fields.js';

/** The sheet of rules has a row for each. */
export const RULE_FIELDS = {
  name: text('Name|Navn'),
  weeks: whole('Weeks in the cycle|Uker i syklusen', 1, MAX_WEEKS),
  dayStart: { ...clockTime('Day starts|Dagen starter'), column: 'dayStartMinute' },
  dayEnd: {
    ...clockTime('Day ends|Dagen slutter'),
    column: 'dayEndMinute',
    inProblem: 'dayLength',
  },
  periodMinutes: whole('Time step (min)|Tidssteg (min)', 1, MINUTES_A_DAY),
  breakMinutes: {
    ...orBlank(wholeMinutes('Break (min)|Pause (min)', 'up')),
    inProblem: 'break.duration',
  },
  breakToleranceMinutes: {
    ...orBlank(wholeMinutes('Break tolerance (min)|Pauseslakk (min)', 'down')),
    inProblem: 'break.tolerance',
  },
  activeSeason: text('Active season|Aktiv sesong'),
  timeZone: text('Time zone|Tidssone'),
  locale: text('Language|Språk'),
  monthly: flag('Monthly|Månedlig'),
  breakWindow: { ...span('Break starts|Pausen starter'), inProblem: 'break.window' },
  breakIfLongerThanMinutes: {
    ...orBlank(
      wholeMinutes('Break only on days over (min)|Pause bare på dager over (min)', 'down'),
    ),
    inProblem: 'break.ifLongerThan',
  },
  breakPlaceKeys: {
    ...references('Break places|Pausesteder', 'places'),
    inProblem: 'break.places',
  },
  currency: currency('Currency|Valuta'),
  maxCost: money('Budget for a cycle|Budsjett for en syklus', Number.MAX_SAFE_INTEGER),
} satisfies { [Name in keyof Rules]: Field<Rules[Name]> };

/** The service keeps these two. A workbook has them, for an import that makes the service. */
export const SERVICE_RULES: readonly string[] = ['timeZone', 'locale'];
