// A message is a template with named gaps, so that a page can word it again in another language:
//
//   {name}             the value; nothing for null, and a nested reason in its own words
//   {name:q:list}      the value through these formats, in turn
//   {name?one|other}   `one` for true, 1 or a list of one, and else `other`; `#` is the number

/** A cause: a code and its values, which last, and their English wording, which may change. */
export type Reason = {
  reason: string;
  values: { [name: string]: Value };
  message: string;
};

export type Value = string | number | boolean | null | Reason | readonly Value[];

/** How one language writes values. */
export interface Style {
  word: (reason: Reason) => string;
  quote: (text: string) => string;
  number: (value: number) => string;
  /** 1 is Monday. */
  weekday: (weekday: number) => string;
  duration: (minutes: number) => string;
  date: (isoDate: string) => string;
  list: (items: string[]) => string;
  or: (items: string[]) => string;
  none: string;
}

const GAP = /\{(\w+)(?:\?([^{}|]*)\|([^{}]*)|((?::\w+)*))\}/g;

export function fill(template: string, values: Reason['values'], style: Style): string {
  return template.replace(GAP, (_, name: string, one?: string, other = '', formats = '') => {
    const value = values[name] ?? null;
    if (one === undefined) {
      const steps = (formats as string).split(':').slice(1);
      return textOf(
        steps.reduce((last, format) => formatted(last, format, style), value),
        style,
      );
    }
    const amount = isList(value) ? value.length : Number(value);
    return (amount === 1 ? one : (other as string)).replace('#', style.number(amount));
  });
}

const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

function textOf(value: Value, style: Style): string {
  if (isList(value)) return value.map((item) => textOf(item, style)).join(' ');
  if (value === null) return '';
  return typeof value === 'object' ? style.word(value) : String(value);
}

function formatted(value: Value, format: string, style: Style): Value {
  if (format === 'cap') return textOf(value, style).replace(/^./u, (first) => first.toUpperCase());
  if (format === 'lower') return textOf(value, style).toLowerCase();
  if (isList(value)) {
    if (!['list', 'or', 'commas'].includes(format))
      return value.map((item) => formatted(item, format, style));
    const items = value.map((item) => textOf(item, style));
    if (items.length === 0) return style.none;
    return format === 'commas' ? items.join(', ') : style[format as 'list' | 'or'](items);
  }
  if (format === 'q' && value !== null && (typeof value !== 'object' || value.reason === 'TERM')) {
    return style.quote(textOf(value, style));
  }
  if (typeof value === 'object') return value;
  if (format === 'date') return style.date(String(value));
  return style[format as 'number' | 'weekday' | 'duration'](Number(value));
}
