import { z } from 'zod';
import { type Fault, InputError, type Path, showValue } from './faults.js';
import { suggestion } from './suggestion.js';

/** A file whose misshapen values have been taken out, so that the rest can still be checked. */
export type Draft<Value> = Value extends object
  ? { [Key in keyof Value]?: Draft<Value[Key]> }
  : Value;

export const id = z.string().min(1, 'must not be empty');

export function wholeNumber(min: number, max: number): z.ZodNumber {
  const message = 'must be a whole number';
  return z
    .number({ error: ({ input }) => (input === undefined ? undefined : message) })
    .refine(Number.isInteger, { error: message, abort: true })
    .min(min, `must be at least ${min}`)
    .max(max, `must be at most ${max}`);
}

/** Says so once if this is another kind of file, where every field would be a fault. */
export function refuseOtherFormat(json: unknown, format: string): void {
  const value = valueAt(json, ['format']);
  if (typeof value !== 'string' || value === format || !/^bokbuss-\w+\/\d+$/.test(value)) return;
  throw new InputError([{ path: ['format'], message: `must be "${format}"`, value }]);
}

export function readShape<Value>(
  schema: z.ZodType<Value>,
  json: unknown,
): { draft: Draft<Value>; faults: Fault[] } {
  const result = schema.safeParse(json, { error: explain });
  if (result.success) return { draft: result.data as Draft<Value>, faults: [] };
  const faults = result.error.issues.flatMap((issue) => {
    const path = issue.path as Path;
    const fault = (at: Path, message: string): Fault => ({
      path: at,
      message,
      value: valueAt(json, at),
    });
    if (issue.code !== 'unrecognized_keys') return fault(path, issue.message);
    const fields = issue.message.split(' ');
    return issue.keys.map((key) => {
      const hint = suggestion(key, fields) || `; the fields here are ${fields.join(', ')}`;
      return fault([...path, key], `is not a known field${hint}`);
    });
  });
  const paths = faults.map(({ path }) => path);
  return { draft: (without(json, paths) ?? {}) as Draft<Value>, faults };
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list of two values',
  object: 'an object',
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_value') return `must be ${issue.values.map(showValue).join(' or ')}`;
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case 'too_small':
      return issue.origin === 'array' ? 'must be a pair' : `must be at least ${issue.minimum}`;
    case 'too_big':
      return issue.origin === 'array' ? 'must be a pair' : `must be at most ${issue.maximum}`;
    case 'unrecognized_keys':
      // Only here is the object's schema at hand, so the message carries its fields to `readShape`.
      return Object.keys((issue.inst as z.ZodObject).shape).join(' ');
    default:
      return undefined;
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
