import { z } from 'zod';
import { type Fault, InputError, type Path, showValue } from './faults.js';
import { suggestion } from './suggestion.js';
import { type Reason } from './template.js';
import { faultReasons } from './reasons.js';

/** A file whose misshapen values have been taken out, so that the rest can still be checked. */
export type Draft<Value> = Value extends object
  ? { [Key in keyof Value]?: Draft<Value[Key]> }
  : Value;

/** Zod takes only text for an error, so the reason travels through it as JSON. */
export const asError = (reason: Reason): string => JSON.stringify(reason);

export const id = z.string().min(1, asError(faultReasons.EMPTY_ID()));

export function wholeNumber(min: number, max: number): z.ZodNumber {
  const notWhole = asError(faultReasons.NOT_WHOLE());
  return z
    .number({ error: ({ input }) => (input === undefined ? undefined : notWhole) })
    .refine(Number.isInteger, { error: notWhole, abort: true })
    .min(min, asError(faultReasons.TOO_SMALL({ least: min })))
    .max(max, asError(faultReasons.TOO_GREAT({ most: max })));
}

/** Says so once if this is another kind of file, where every field would be a fault. */
export function refuseOtherFormat(json: unknown, format: string): void {
  const value = valueAt(json, ['format']);
  if (typeof value !== 'string' || value === format || !/^bokbuss-\w+\/\d+$/.test(value)) return;
  throw new InputError([
    { path: ['format'], ...faultReasons.NOT_ONE_OF({ allowed: [showValue(format)] }), value },
  ]);
}

export function readShape<Value>(
  schema: z.ZodType<Value>,
  json: unknown,
): { draft: Draft<Value>; faults: Fault[] } {
  const result = schema.safeParse(json, { error: (issue) => asError(explain(issue)) });
  if (result.success) return { draft: result.data as Draft<Value>, faults: [] };
  const faults = result.error.issues.flatMap((issue) => {
    const path = issue.path as Path;
    const fault = (at: Path, reason: Reason): Fault => ({
      path: at,
      ...reason,
      value: valueAt(json, at),
    });
    const reason = JSON.parse(issue.message) as Reason;
    if (issue.code !== 'unrecognized_keys') return fault(path, reason);
    return issue.keys.map((key) => {
      const hint = suggestion(key, reason.values.fields as string[]) ?? reason;
      return fault([...path, key], faultReasons.UNKNOWN_FIELD({ hint }));
    });
  });
  const paths = faults.map(({ path }) => path);
  return { draft: (without(json, paths) ?? {}) as Draft<Value>, faults };
}

const WRONG_TYPES: Record<string, Reason> = {
  string: faultReasons.NOT_TEXT(),
  number: faultReasons.NOT_A_NUMBER(),
  boolean: faultReasons.NOT_TRUE_OR_FALSE(),
  array: faultReasons.NOT_A_LIST(),
  tuple: faultReasons.NOT_TWO_VALUES(),
  object: faultReasons.NOT_AN_OBJECT(),
};

function explain(issue: z.core.$ZodRawIssue): Reason {
  if (issue.code === 'invalid_value')
    return faultReasons.NOT_ONE_OF({ allowed: issue.values.map(showValue) });
  if (issue.input === undefined) return faultReasons.MISSING();
  const notPair = faultReasons.NOT_A_PAIR();
  switch (issue.code) {
    case 'invalid_type':
      return WRONG_TYPES[issue.expected] ?? faultReasons.NOT_ONE_OF({ allowed: [issue.expected] });
    case 'too_small':
      return issue.origin === 'array'
        ? notPair
        : faultReasons.TOO_SMALL({ least: Number(issue.minimum) });
    case 'too_big':
      return issue.origin === 'array'
        ? notPair
        : faultReasons.TOO_GREAT({ most: Number(issue.maximum) });
    case 'unrecognized_keys':
      // Only here is the object's schema at hand.
      return faultReasons.FIELDS_HERE({ fields: Object.keys((issue.inst as z.ZodObject).shape) });
    default:
      return faultReasons.NOT_ALLOWED_HERE();
  }
}

function valueAt(json: unknown, path: Path): unknown {
  return path.reduce((value, step) => (value as Record<string, unknown> | undefined)?.[step], json);
}

/** Copies only the objects on the way to a path, and leaves the caller's value alone. */
function without(value: unknown, paths: Path[]): unknown {
  if (typeof value !== 'object' || paths.some((path) => path.length === 0)) return undefined;
  const pathsBelow = new Map<string | number, Path[]>();
  for (const [step, ...rest] of paths) {
    const below = pathsBelow.get(step) ?? [];
    below.push(rest);
    pathsBelow.set(step, below);
  }
  const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Record<string, unknown>;
  for (const [step, below] of pathsBelow) copy[step] = without(copy[step], below);
  return copy;
}

/** The items that are left in a draft's list, each with its place in the file. */
export function itemsOf<Item>(list: (Item | undefined)[] | undefined): [number, Item][] {
  return (list ?? []).flatMap((item, index) => (item === undefined ? [] : [[index, item]]));
}
