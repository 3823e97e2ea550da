import { type Reason } from './template.js';
import { faultReasons } from './reasons.js';
export type Path = (string | number)[];

/** One thing wrong with a file. */
export interface Fault extends Partial<Reason> {
  path: Path;
  /** Reads on from the path: "must be a whole number". */
  message: string;
  /** What stands at the path; `undefined` if nothing does. */
  value: unknown;
}

/** Beyond this many, faults share one cause, such as a matrix written as text. */
const MAX_FAULTS = 200;
const MAX_VALUE_LENGTH = 60;

/** A file that cannot be used, with everything that is wrong with it. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    const listed = faults.length > MAX_FAULTS ? capped(faults) : faults;
    super(listed.map(describeFault).join('\n'));
    this.faults = listed;
  }
}

/** Keeps the first fault of every kind before the second of any, so that a flood hides nothing. */
function capped(faults: Fault[]): Fault[] {
  const seen = new Map<string, number>();
  const ranked = faults.map((fault) => {
    const kind = fault.path.filter((step) => typeof step === 'string').join('.');
    const rank = seen.get(kind) ?? 0;
    seen.set(kind, rank + 1);
    return { fault, rank };
  });
  const kept = new Set(ranked.toSorted((a, b) => a.rank - b.rank).slice(0, MAX_FAULTS));
  const reason = faultReasons.MORE_FAULTS_ALIKE({ count: faults.length - MAX_FAULTS });
  return [
    ...ranked.filter((entry) => kept.has(entry)).map(({ fault }) => fault),
    { path: [], ...reason, value: undefined },
  ];
}

/** One line, such as `lenders[3].duration: must be at least 0 (found -5)`. */
export function describeFault({ path, message, value }: Fault): string {
  const found = value === undefined ? '' : ` (found ${showValue(value)})`;
  return `${showPath(path) || 'the file'}: ${message}${found}`;
}

export function showPath(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[a-z]\w*$/i.test(step) ? `.${step}` : `[${showValue(step)}]`,
  );
  return steps.join('').replace(/^\./, '');
}

/** Short JSON. It looks one level down only, because a faulty value may be of any size or depth. */
export function showValue(value: unknown): string {
  const text = Array.isArray(value)
    ? `[${value.slice(0, MAX_VALUE_LENGTH).map(showLeaf).join(', ')}]`
    : showLeaf(value);
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH).trimEnd()}…` : text;
}

function showLeaf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return '[…]';
  return typeof value === 'object' && value !== null ? '{…}' : String(value);
}
