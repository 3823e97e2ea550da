// A travel matrix is megabytes, and copying it to a thread takes longer than the edit that needs it.
// So such a value crosses as JSON in shared memory, which each thread parses once and then keeps.
import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { KEEP_WHILE_USED } from '../recent.js';

interface Serialised {
  /** SHA-256 of the JSON. */
  sharedDigest: string;
  json: SharedArrayBuffer;
}

/** About two matrices of 3,000 places. */
const MOST_JSON_BYTES = 80_000_000;
/** How deep in a task's arguments or result a shared value may lie: `{ problem: { travel } }`. */
const DEPTH = 2;

/** Null until it is first needed. */
const serialisedForms = new WeakMap<object, Serialised | null>();

const byDigest = new LRUCache<string, object>({
  ...KEEP_WHILE_USED,
  maxSize: MOST_JSON_BYTES,
  sizeCalculation: (value) => serialised(value).json.byteLength,
});

/** Marks a large value that will never change, so that threads may keep it. */
export function share<Value extends object>(value: Value): Value {
  if (!serialisedForms.has(value)) serialisedForms.set(value, null);
  return value;
}

export const parseShared = (json: string): object => keep(JSON.parse(json) as object, json);

/** A shared value that this thread has used lately. */
export const findShared = (digest: string): object | undefined => byDigest.get(digest);

/** SHA-256 of a value's JSON. That of a shared value is worked out only once. */
export const digestOf = (value: object): string => serialised(value).sharedDigest;

export const jsonOf = (value: object): string => Buffer.from(serialised(value).json).toString();

/** A message for another thread, with its shared values serialised. */
export const pack = (message: unknown): unknown =>
  replace(message, (part) => serialisedForms.has(part) && serialised(part));

export const unpack = (message: unknown): unknown =>
  replace(message, (part) => 'sharedDigest' in part && valueOf(part as Serialised));

function valueOf(form: Serialised): object {
  const kept = byDigest.get(form.sharedDigest);
  return kept ?? keep(JSON.parse(Buffer.from(form.json).toString()) as object, form);
}

function serialised(value: object): Serialised {
  if (!serialisedForms.has(value)) return serialise(JSON.stringify(value));
  if (!serialisedForms.get(value)) keep(value, JSON.stringify(value));
  return serialisedForms.get(value) as Serialised;
}

function keep(value: object, source: string | Serialised): object {
  const form = typeof source === 'string' ? serialise(source) : source;
  serialisedForms.set(Object.freeze(value), form);
  byDigest.set(form.sharedDigest, value);
  return value;
}

function serialise(text: string): Serialised {
  const json = new SharedArrayBuffer(Buffer.byteLength(text));
  const bytes = Buffer.from(json);
  bytes.write(text);
  return { sharedDigest: createHash('sha256').update(bytes).digest('hex'), json };
}

/** Copies only the objects on the way to a part that is replaced. It does not look into lists. */
function replace(value: unknown, other: (part: object) => object | false, depth = DEPTH): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const replacement = other(value);
  if (replacement) return replacement;
  if (depth === 0 || Array.isArray(value) || ArrayBuffer.isView(value)) return value;
  const replaced = Object.entries(value).flatMap(([key, part]) => {
    const next = replace(part, other, depth - 1);
    return Object.is(next, part) ? [] : [[key, next] as const];
  });
  return replaced.length === 0 ? value : { ...value, ...Object.fromEntries(replaced) };
}
