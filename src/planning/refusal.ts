import type { Location } from '../files/table/fault.js';
import { type Reason, shortened } from '../reasons.js';
import { generalReasons, type Use } from './reasons.js';

export type UserErrorCode =
  'INVALID' | 'NOT_FOUND' | 'CONFLICT' | 'TOO_LARGE' | 'FORBIDDEN' | 'RATE_LIMITED' | 'UNAVAILABLE';

export interface UserError extends Reason, Location {
  code: UserErrorCode;
  /** The path to the cause, within the input of the function that refused. */
  field: (string | number)[];
}

/** Something that the caller can put right. Thrown inside a transaction, it undoes the change. */
export class Refusal extends Error {
  constructor(
    readonly errors: UserError[],
    /** After a conflict, the entity as it now stands. */
    readonly current?: unknown,
  ) {
    super(errors.map(({ message }) => message).join('\n'));
  }
}

export function refuseIfAny(errors: (UserError | false | undefined)[]): void {
  const found = errors.filter((error) => typeof error === 'object');
  if (found.length > 0) throw new Refusal(found);
}

/** A refusal with one cause. A null field blames no part of the input. */
export const refusal = (
  code: UserErrorCode,
  field: string | null,
  reason: Reason,
  current?: unknown,
): Refusal => new Refusal([{ code, field: field === null ? [] : [field], ...reason }], current);

/** @param rule Its message goes on from the field's name: "must be a Monday". */
export function invalid(field: string, rule: Reason, value: unknown): UserError {
  const { message, ...coded } = rule;
  return {
    ...coded,
    code: 'INVALID',
    field: [field],
    values: { ...coded.values, found: brief(value) },
    message: `${field} ${message} (found ${brief(value)}).`,
  };
}

/** Also for what the actor may not see, so that an id gives nothing away. */
export const notFound = (field: string, kind: string, id: string): Refusal =>
  refusal('NOT_FOUND', field, generalReasons.UNKNOWN_ID({ kind, id: shortened(id) }));

/** For what the actor may see but not change. */
export const forbidden = (field: string, reason: Reason): Refusal =>
  refusal('FORBIDDEN', field, reason);

/** Refuses a change that was based on an earlier version. */
export function requireVersion(
  current: { key?: string; name?: string | null; version: number },
  expected: number,
): void {
  const { key, name, version } = current;
  if (version === expected) return;
  const reason = generalReasons.OUTDATED_VERSION({ name: key ?? name ?? null, version, expected });
  throw refusal('CONFLICT', 'expectedVersion', reason, current);
}

const MOST_USES_NAMED = 50;

/** Refuses to delete something, with an error for each thing that uses it. */
export function refuseIfUsed(field: string, what: string, uses: Use[]): void {
  const count = uses.length - MOST_USES_NAMED;
  const named = uses
    .slice(0, MOST_USES_NAMED)
    .map((use) => generalReasons.IN_USE({ what, ...use }));
  const all = count > 0 ? [...named, generalReasons.IN_USE_BY_MORE({ what, count })] : named;
  refuseIfAny(all.map((reason) => ({ code: 'INVALID', field: [field], ...reason })));
}

const brief = (value: unknown): string => shortened(JSON.stringify(value ?? null));
