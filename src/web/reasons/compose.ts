import { shortened, type Style } from '../../reasons';
import { FIELD_LABELS } from '../language/field-labels';
import type { Formats } from '../language/formats';
import type { ReasonTexts } from './translate';

/** A refusal, warning or other message of the API. One that a page made has only a `message`. */
export interface Cause {
  message: string;
  reason?: string | null;
  values?: unknown;
  field?: string[] | null;
}

export interface WordingOptions {
  /** What to call the field. Null where the text stands beside it. Absent: its usual label. */
  label?: string | null;
}

export type Wording = (cause: Cause, options?: WordingOptions) => string;

const FOUND = { en: 'found', nb: 'fant' };

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A rule, such as "must not be blank", is a phrase that follows a field's label. */
const isRule = (text: string): boolean => /^\p{Ll}/u.test(text) && !/[.?!]$/.test(text);

function styleIn(language: 'en' | 'nb', formats: Formats, word: Style['word']): Style {
  const isEnglish = language === 'en';
  return {
    word,
    quote: (text) => (isEnglish ? `"${shortened(text)}"` : `«${shortened(text)}»`),
    number: (value) => formats.number(value),
    weekday: (day) => (isEnglish ? formats.weekday(day) : formats.weekday(day).toLowerCase()),
    duration: (minutes) => formats.duration(minutes),
    date: (date) => formats.date(date, { day: 'numeric', month: 'short', year: 'numeric' }),
    list: (items) => formats.list(items),
    or: (items) =>
      new Intl.ListFormat(isEnglish ? 'en-GB' : 'nb', { type: 'disjunction' }).format(items),
    none: isEnglish ? 'none' : 'ingen',
  };
}

export function wordingIn(language: 'en' | 'nb', formats: Formats, texts: ReasonTexts): Wording {
  const labelOf = ({ field }: Cause): string | undefined => {
    const name = field?.findLast((step) => Object.hasOwn(FIELD_LABELS, step));
    return name && FIELD_LABELS[name][language === 'en' ? 0 : 1];
  };

  const textOf = ({ reason, values = {}, message }: Cause): string =>
    reason && Object.hasOwn(texts, reason)
      ? texts[reason][language](values as never, formats, style)
      : message;
  const style = styleIn(language, formats, textOf);

  return (cause, { label = labelOf(cause) } = {}) => {
    const { reason, message, field } = cause;
    const named = (rule: string): string => (label ? `${label} ${rule}` : capitalised(rule));
    if (!reason || !Object.hasOwn(texts, reason)) {
      const [first, ...rest] = message.split(' ');
      return field?.includes(first) ? named(rest.join(' ')) : message;
    }
    const values = (cause.values ?? {}) as { found?: unknown; path?: string };
    const text = textOf({ ...cause, values });
    // Only in a problem file is a path the planner's own word.
    if (values.path && field?.includes('problem') && isRule(text))
      return `${values.path}: ${text}.`;
    if (!isRule(text)) return text;
    const found = isWorthShowing(values.found, field) && ` (${FOUND[language]} ${values.found})`;
    return `${named(text)}${found || ''}.`;
  };
}

/** `found` is JSON. An id, a structure or an empty value would tell a reader nothing. */
const isWorthShowing = (found: unknown, field: Cause['field']): found is string =>
  typeof found === 'string' &&
  !/^(null$|"\s*"$|[[{])/.test(found) &&
  !field?.some((step) => /Ids?$/.test(step));
