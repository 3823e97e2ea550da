// The sheets of a workbook whose rows are no entries.
import { RULE_FIELDS } from '../document/rule-fields.js';
import { clockTime, flag, orBlank, reference, text, whole } from '../document/field.js';

/** The sheet of rules has a row for each. */
export const RULES = {
  names: ['Rules', 'Regler'],
  columns: { rule: text('Rule|Regel'), value: text('Value|Verdi') },
  fields: RULE_FIELDS,
};

/** A row for each visit of a run that is pinned whole, and for a day of it that has none. */
export const PINNED_RUNS = {
  names: ['Pinned runs', 'Låste turer'],
  fields: {
    run: reference('Run|Tur', 'runs'),
    day: whole('Day|Dag', 1, 7),
    dayStart: clockTime('Day starts|Dagen starter'),
    dayEnd: clockTime('Day ends|Dagen slutter'),
    hotel: orBlank(reference('Hotel|Hotell', 'hotels')),
    lender: orBlank(reference('Lender|Låner', 'lenders')),
    start: clockTime('Start|Start'),
    breakAfter: flag('Break after|Pause etter'),
    breakStart: orBlank(clockTime('Break starts|Pausen starter')),
  },
};

/** Of the sheet of seasons: where each one's travel times and distances are. */
export const TRAVEL_SHEET = orBlank(text('Sheet|Ark'));
export const DISTANCE_SHEET = orBlank(text('Sheet of distances|Ark med avstander'));

/** A copy of the roads that gave a sheet its travel times, which tells typed times from stale ones. */
export const EXPORTED_ROADS = ['Roads as exported', 'Veier ved eksport'];
