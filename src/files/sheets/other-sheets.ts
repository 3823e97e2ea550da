// The sheets of a workbook whose rows are no entries.
import type { Rules } from './book.js';
import { clockTime, flag, orBlank, reference, text, whole, wholeMinutes } from './fields.js';
import { MAX_WEEKS } from './frequency.js';
import type { Layout } from './layout.js';

/** The sheet of rules has a row for each. */
export const RULES = {
  names: ['Rules', 'Regler'],
  columns: { rule: text('Rule|Regel'), value: text('Value|Verdi') },
  fields: {
    name: text('Name|Navn'),
    weeks: whole('Weeks in the cycle|Uker i syklusen', 1, MAX_WEEKS),
    dayStart: clockTime('Day starts|Dagen starter'),
    dayEnd: clockTime('Day ends|Dagen slutter'),
    periodMinutes: whole('Time step (min)|Tidssteg (min)', 1, 24 * 60),
    breakMinutes: orBlank(wholeMinutes('Break (min)|Pause (min)')),
    breakToleranceMinutes: orBlank(wholeMinutes('Break tolerance (min)|Pauseslakk (min)')),
    activeSeason: text('Active season|Aktiv sesong'),
    timeZone: text('Time zone|Tidssone'),
    locale: text('Language|Språk'),
    monthly: flag('Monthly|Månedlig'),
  } satisfies Layout<Rules>['fields'],
};

/** A row for each visit of a run that is pinned whole. */
export const PINNED_RUNS = {
  names: ['Pinned runs', 'Låste turer'],
  fields: {
    run: reference('Run|Tur', 'runs'),
    day: whole('Day|Dag', 1, 7),
    dayStart: clockTime('Day starts|Dagen starter'),
    dayEnd: clockTime('Day ends|Dagen slutter'),
    hotel: orBlank(reference('Hotel|Hotell', 'hotels')),
    lender: reference('Lender|Låner', 'lenders'),
    start: clockTime('Start|Start'),
    breakAfter: flag('Break after|Pause etter'),
  },
};

/** Of the sheet of seasons: where each one's travel times are. */
export const TRAVEL_SHEET = orBlank(text('Sheet|Ark'));
