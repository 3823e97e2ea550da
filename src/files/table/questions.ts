// Some faults are questions: the file allows two readings, and an option of the import picks one.

export type ImportOption =
  | 'mapping'
  | 'headerRow'
  | 'sheet'
  | 'dateOrder'
  | 'coordinates'
  | 'positions'
  | 'everyWeeks'
  | 'asOf'
  | 'durationMinutes'
  | 'unit'
  | 'holes';

const ANSWERED_BY: Record<ImportOption, string[]> = {
  mapping: [
    'NO_COLUMN',
    'NO_HEADER',
    'HEADER_TWICE',
    'NO_TIME_COLUMN',
    'WHICH_TIME_COLUMN',
    'NO_TRAVEL_HEADER',
  ],
  headerRow: ['HEADER_OR_DATA', 'NO_ROW_BELOW_HEADER'],
  sheet: ['NO_SHEET_FOR_SEASON'],
  dateOrder: ['DAY_OR_MONTH_FIRST'],
  coordinates: ['LOOKS_LIKE_UTM', 'LOOKS_LIKE_BRITISH_GRID', 'ALL_SWAPPED', 'ROW_SWAPPED'],
  positions: ['NO_POSITIONS', 'STOP_HAS_NO_POSITION', 'SITE_HAS_NO_POSITION'],
  everyWeeks: ['NO_FREQUENCY_COLUMN', 'NO_FREQUENCY'],
  asOf: ['NO_STOP_IN_FORCE'],
  durationMinutes: ['NO_DURATION'],
  unit: ['WHICH_UNIT'],
  holes: ['WHAT_OF_HOLES'],
};

const OPTIONS = new Map(
  Object.entries(ANSWERED_BY).flatMap(([option, codes]) =>
    codes.map((code) => [code, option as ImportOption] as const),
  ),
);

export const QUESTION_CODES = [...OPTIONS.keys()];

export const optionAnswering = (code: string | undefined): ImportOption | undefined =>
  OPTIONS.get(code ?? '');

/** These hold for a whole column, so the first row that shows one speaks for the rest. */
export const ASKED_ONCE = ['DAY_OR_MONTH_FIRST', 'LOOKS_LIKE_UTM', 'LOOKS_LIKE_BRITISH_GRID'];
