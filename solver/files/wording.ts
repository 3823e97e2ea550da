import { weekdayName } from './clock.js';
import { fill, type Reason, type Style, type Value } from './template.js';

/** A template (see template.ts), or a function where a template cannot say it. */
type Wording = string | ((values: never) => string);

type NameIn<Gap extends string> = Gap extends `${infer Name}?${string}`
  ? Name
  : Gap extends `${infer Name}:${string}`
    ? Name
    : Gap;

type GapsIn<Template> = Template extends `${string}{${infer Gap}}${infer Rest}`
  ? NameIn<Gap> | GapsIn<Rest>
  : never;

type ValuesOf<Given> = Given extends (...values: infer Values) => string
  ? Values
  : [GapsIn<Given>] extends [never]
    ? [values?: Record<string, Value>]
    : [values: Record<GapsIn<Given>, Value | undefined> & Record<string, Value | undefined>];

export type Reasons<Given> = {
  [Code in keyof Given]: ((...values: ValuesOf<Given[Code]>) => Reason) & { wording: Wording };
};

const MOST_QUOTED = 60;
/** Longer than any name. A cell of a file may be far longer, and is cut. */
const LONGEST_VALUE = 600;

export const shortened = (text: string, most = MOST_QUOTED): string =>
  text.length > most ? `${text.slice(0, most).toWellFormed()}…` : text;

const joined =
  (joint: string) =>
  (items: string[]): string =>
    [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(` ${joint} `);

/** Of the API and the command line. */
export const ENGLISH: Style = {
  word: ({ message }) => message,
  quote: (text) => JSON.stringify(shortened(text)),
  number: (value) => (value < 1000 ? String(value) : value.toLocaleString('en-GB')),
  weekday: weekdayName,
  duration: (minutes) =>
    minutes < 60
      ? `${minutes} min`
      : `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')} min`,
  date: (date) => date,
  list: joined('and'),
  or: joined('or'),
  none: 'none',
};

const codes = new Set<string>();

/**
 * Declares a folder's reasons, each with its wording. Clients word a reason by its code alone, so
 * no two may share one.
 */
export function defineReasons<const Given extends Record<string, Wording>>(
  wordings: Given,
): Reasons<Given> {
  const reasons = Object.entries(wordings).map(([reason, wording]) => {
    if (codes.has(reason)) throw new Error(`The reason ${reason} is declared twice.`);
    codes.add(reason);
    const create = (given: Record<string, Value | undefined> = {}): Reason => {
      if (typeof wording !== 'string') {
        return { reason, values: given as Reason['values'], message: wording(given as never) };
      }
      const values: Reason['values'] = {};
      for (const [name, value = null] of Object.entries(given)) {
        values[name] = typeof value === 'string' ? shortened(value, LONGEST_VALUE) : value;
      }
      return { reason, values, message: fill(wording, values, ENGLISH) };
    };
    return [reason, Object.assign(create, { wording })];
  });
  return Object.fromEntries(reasons) as Reasons<Given>;
}

/** Only the reason, of something that has more. */
export const reasonOf = ({ reason, values, message }: Reason): Reason => ({
  reason,
  values,
  message,
});
