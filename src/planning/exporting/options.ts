import { mondayOf, readDay, showDay, type DateRange, type Day } from '../../dates.js';
import { documentReasons } from '../../files/document/reasons.js';
import type { Reason } from '../../reasons.js';
import { invalid, refusal, Refusal, refuseIfAny } from '../refusal.js';
import { exportReasons } from './reasons.js';

export interface Options {
  /** Leaves out private lenders, and all that could tell of them. */
  public?: boolean;
  startsOn?: Day;
  on?: Day;
  from?: Day;
  to?: Day;
  knownOn?: Day;
  /** Empty for the places that name none. */
  municipality?: string;
  stop?: string;
  vehicle?: string;
  depot?: string;
  locale?: string;
}

export type OptionName = keyof Options;

/** As they come from an address or a command line. */
export type GivenOptions = Partial<Record<OptionName, unknown>>;

const DATE = { rule: exportReasons.NOT_A_DATE_OPTION(), read: readDay };
const KEY = { rule: exportReasons.NOT_ONE_KEY(), read: (text: string) => text };

const READERS: Record<OptionName, { rule: Reason; read: (text: string) => unknown }> = {
  public: {
    rule: documentReasons.NOT_A_FLAG(),
    read: (text) => (text === 'true' ? true : text === 'false' ? false : undefined),
  },
  startsOn: {
    rule: exportReasons.NOT_A_MONDAY_OPTION(),
    read: (text) => [readDay(text)].find((day) => day !== undefined && day === mondayOf(day)),
  },
  on: DATE,
  from: DATE,
  to: DATE,
  knownOn: DATE,
  municipality: KEY,
  stop: KEY,
  vehicle: KEY,
  depot: KEY,
  locale: {
    rule: exportReasons.NOT_A_LOCALE_OPTION(),
    read: (text) => (/^[a-z]{2,3}(-[a-z]{2})?$/i.test(text) ? text : undefined),
  },
};

/** An option that does not apply is refused: passing over `public` would give away too much. */
export function readOptions(given: GivenOptions, takes: OptionName[]): Options {
  const names = (Object.keys(READERS) as OptionName[]).filter((name) => given[name] !== undefined);
  const read = names.map((name) => {
    const text = given[name];
    return { name, text, value: typeof text === 'string' ? READERS[name].read(text) : undefined };
  });
  refuseIfAny(
    read.map(({ name, text, value }) =>
      takes.includes(name)
        ? value === undefined && invalid(name, READERS[name].rule, text)
        : invalid(name, exportReasons.OPTION_DOES_NOT_APPLY(), text),
    ),
  );
  return Object.fromEntries(read.map(({ name, value }) => [name, value]));
}

export function requireAtMost({ from, to }: DateRange, days: number): void {
  refuseIfAny([
    to < from &&
      invalid('to', exportReasons.EXPORT_ENDS_FIRST({ from: showDay(from) }), showDay(to)),
    to - from >= days &&
      invalid(
        'to',
        exportReasons.EXPORT_TOO_LONG({ last: showDay(from + days - 1), days }),
        showDay(to),
      ),
  ]);
}

export function requireFew(
  count: number,
  most: number,
  reason: (values: { count: number; most: number }) => Reason,
): void {
  if (count > most) throw refusal('TOO_LARGE', null, reason({ count, most }));
}

/** The same for a private stop as for an unknown one. */
export function unknownKey(option: 'stop' | 'vehicle' | 'depot', key: string): Refusal {
  const error = invalid(option, exportReasons.NOT_IN_TIMETABLE({ option }), key);
  return new Refusal([{ ...error, code: 'NOT_FOUND' }]);
}

type Driven = Record<'vehicle' | 'depot', { key: string }>;

/** A filter for the days of the chosen vehicle and depot, which must be among `known`. */
export function chosenDays(options: Options, known: Driven[]): (day: Driven) => boolean {
  const chosen = (['vehicle', 'depot'] as const).filter((owner) => options[owner] !== undefined);
  for (const owner of chosen) {
    const key = options[owner] as string;
    if (!known.some((day) => day[owner].key === key)) throw unknownKey(owner, key);
  }
  return (day) => chosen.every((owner) => day[owner].key === options[owner]);
}
