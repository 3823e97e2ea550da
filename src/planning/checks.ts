import { documentReasons } from '../files/document/reasons.js';
import { textFault, textReasons } from '../text-rule.js';
import { invalid, type UserError } from './refusal.js';

/** What `refuseIfAny` takes: an error, or nothing wrong. */
export type Check = UserError | false | undefined;

/** As a change has them: a field that is left out stays, and null asks to clear it. */
export type Changes<Fields> = { [Field in keyof Fields]?: Fields[Field] | null };

/** A null that is not allowed gets through here, to be refused by the field's own check. */
export function withChanges<Fields extends object>(
  fields: Fields,
  changes: Changes<Fields>,
): Fields {
  const given = Object.entries(changes).filter(
    ([name, value]) => name in fields && value !== undefined,
  );
  return { ...fields, ...Object.fromEntries(given) };
}

export function textCheck(field: string, text: string | null): Check {
  const rule = text === null || text.trim() === '' ? textReasons.BLANK() : textFault(text);
  return rule !== undefined && invalid(field, rule, text);
}

export const optionalTextCheck = (field: string, text: string | null): Check =>
  text !== null && textCheck(field, text);

export const rangeCheck = (
  field: string,
  value: number | null,
  least: number,
  most: number,
): Check =>
  (value === null || value < least || value > most) &&
  invalid(field, documentReasons.OUT_OF_RANGE({ least, most }), value);

export const optionalRangeCheck: typeof rangeCheck = (field, value, least, most) =>
  value !== null && rangeCheck(field, value, least, most);

export function latitudeCheck(latitude: number | null): Check {
  if (latitude === null || Math.abs(latitude) <= 90) return false;
  if (Math.abs(latitude) > 180) return rangeCheck('latitude', latitude, -90, 90);
  return invalid('latitude', documentReasons.LATITUDE_MAY_BE_LONGITUDE(), latitude);
}

export const flagCheck = (field: string, flag: boolean | null): Check =>
  flag === null && invalid(field, documentReasons.NOT_A_FLAG(), flag);

export function referenceCheck(field: string, id: string | null, rows: { id: string }[]): Check {
  if (rows.some((row) => row.id === id)) return false;
  return { ...invalid(field, documentReasons.NOT_IN_SCENARIO(), id), code: 'NOT_FOUND' };
}

export function listChecks<Item>(
  field: string,
  items: Item[] | null,
  check: (item: Item) => Check,
): Check[] {
  const seen = new Set<Item>();
  return (items ?? []).map((item, index) => {
    const error =
      check(item) || (seen.has(item) && invalid(field, documentReasons.LISTED_TWICE(), item));
    seen.add(item);
    return error && { ...error, field: [field, index] };
  });
}
