// Columns that a librarian's sheet may have, and that stand for one of a lender's own.
import { MINUTES_A_DAY, showMinute } from '../../clock.js';
import { term } from '../../words.js';
import type { Entries } from '../document/document.js';
import { isMonthly } from '../document/every-weeks.js';
import { clockTime, flag, orBlank, text } from '../document/field.js';
import { hasUnit } from '../frequency/read.js';
import { withPart } from '../keys.js';
import { NO, oneOf, YES } from '../table/cells.js';
import type { AnyRow, Draft } from './draft.js';
import { sheetReasons } from './reasons.js';

type Lender = Entries['lenders'];

/** The median stay of British mobile libraries. */
const USUAL_MINUTES = 20;

const readPrivate = oneOf(
  [
    [true, [...YES, 'private', 'privat']],
    [false, [...NO, 'public', 'offentlig']],
  ],
  term(['private or public', 'privat eller offentlig']),
);

export const LENDER_EXTRAS = {
  arrival: orBlank(clockTime('Arrival|Ankomst|arrive|arrives|from|fra|frå|start time|start')),
  departure: orBlank(clockTime('Departure|Avgang|depart|departs|to|til|end time|end|slutt')),
  earliest: orBlank(clockTime('Earliest|Tidligst|earliest start|window start|tidlegast')),
  latest: orBlank(clockTime('Latest|Senest|latest start|window end|seinast')),
  postcode: orBlank(text('Postcode|Postnummer|postnr|postal code|zip')),
  private: flag('Private|Privat|household|husstand', readPrivate),
  compulsory: flag('Compulsory|Obligatorisk|mandatory|required|pliktig'),
};

/** The fields that the extra columns of a row give. `own` is what its other columns gave. */
export function readExtras(draft: Draft, row: AnyRow, own: Partial<Lender>): Partial<Lender> {
  const { has } = row.table;
  const time = (column: 'arrival' | 'departure' | 'earliest' | 'latest'): number | undefined =>
    draft.cell(row, column, LENDER_EXTRAS[column]) ?? undefined;
  const extras: Partial<Lender> = {
    ...oppositeOf(draft, row, own, 'private', 'public'),
    ...oppositeOf(draft, row, own, 'compulsory', 'optional'),
    ...stayBetween(draft, row, time('arrival'), time('departure'), own.durationMinutes),
  };

  const postcode = draft.cell(row, 'postcode', LENDER_EXTRAS.postcode);
  if (postcode && has('address')) extras.address = withPart(own.address ?? '', postcode);

  const [earliest, latest] = [time('earliest'), time('latest')];
  if (earliest !== undefined || latest !== undefined) {
    const window: [number, number] = [earliest ?? 0, latest ?? MINUTES_A_DAY];
    if (window[1] < window[0]) row.fault('latest', sheetReasons.LATEST_BEFORE_EARLIEST());
    extras.windows = [window];
  } else if (has('earliest') || has('latest')) extras.windows ??= null;
  if (own.windows) extras.windows = own.windows;

  if ((own.durationMinutes ?? 0) > MINUTES_A_DAY && !draft.options.isExact) {
    row.fault('durationMinutes', sheetReasons.VISIT_OVER_A_DAY());
  }
  if (own.weekdays && !draft.options.isExact) extras.weekdays = [...new Set(own.weekdays)];
  if (isMonthly(row.text('everyWeeks'))) {
    draft.note(sheetReasons.MONTH_AS_FOUR_WEEKS());
  } else if (/^\d+$/.test(row.text('everyWeeks')) && !hasUnit(row.table.headerOf('everyWeeks'))) {
    draft.note(sheetReasons.NUMBER_AS_WEEKS());
  }
  return extras;
}

/** A sheet may have both columns, and then whichever is filled in counts. */
function oppositeOf(
  draft: Draft,
  row: AnyRow,
  own: Partial<Lender>,
  column: 'private' | 'compulsory',
  field: 'public' | 'optional',
): Partial<Lender> {
  const { has } = row.table;
  if (!has(column) || (has(field) && !row.text(column))) return {};
  const value = draft.cell(row, column, LENDER_EXTRAS[column]);
  if (value !== undefined && row.text(field) && value === own[field]) {
    row.fault(
      column,
      sheetReasons.COLUMNS_DISAGREE({
        one: row.table.headingOf(column),
        other: row.table.headingOf(field),
      }),
    );
  }
  return { [field]: !value };
}

function stayBetween(
  draft: Draft,
  row: AnyRow,
  arrival: number | undefined,
  departure: number | undefined,
  given: number | undefined,
): Partial<Lender> {
  if (arrival === undefined || departure === undefined) {
    if (arrival !== departure && given !== undefined) {
      draft.note(sheetReasons.LONE_TIME());
    }
    return {};
  }
  const span = `${showMinute(arrival)}–${showMinute(departure)}`;
  const slack = departure - arrival - (given ?? 0);
  if (slack < 0) {
    const reason =
      given && arrival <= departure
        ? sheetReasons.STAY_TOO_SHORT({ span, given })
        : sheetReasons.STAY_ENDS_FIRST({ span });
    row.fault('departure', reason);
  } else if (given !== undefined && slack > 0) {
    draft.note(sheetReasons.STAY_WITHIN_TIMES());
    return { windows: [[arrival, arrival + slack]] };
  }
  draft.note(sheetReasons.STAY_FROM_TIMES());
  return { durationMinutes: departure - arrival };
}

/** What a new lender has where the file is silent. */
export function assumeForNew(draft: Draft, row: AnyRow, lender: Partial<Lender>): void {
  const { has } = row.table;
  if (!has('public') && !has('private')) {
    draft.note(sheetReasons.NEW_ARE_PRIVATE());
  }
  if (!has('everyWeeks')) draft.note(sheetReasons.NEW_ONCE_A_CYCLE());
  if (lender.durationMinutes !== undefined) return;
  const given = draft.options.durationMinutes;
  const column = ['durationMinutes', 'departure'].find(has);
  if (column && given === undefined) {
    if (row.table.faults.at(-1)?.row === row.number) return;
    return row.fault(column, sheetReasons.NO_DURATION());
  }
  lender.durationMinutes = given ?? USUAL_MINUTES;
  draft.note(sheetReasons.ASSUMED_DURATION({ minutes: lender.durationMinutes }));
}
