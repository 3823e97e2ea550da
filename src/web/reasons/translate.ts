import { fill, type Style } from '../../reasons';
import type { Formats } from '../language/formats';

type Declared = Record<string, ((values: never) => { message: string }) & { wording: unknown }>;

/** A template, or a function where a template cannot say it. */
type Texts<Reasons extends Declared> = {
  [Code in keyof Reasons]:
    string | ((values: NonNullable<Parameters<Reasons[Code]>[0]>, formats: Formats) => string);
};

type Given = string | ((values: never, formats: Formats) => string);

export type Text = ((values: never, formats: Formats, style: Style) => string) & {
  template?: string;
};

/** Each code's text in both languages. */
export type ReasonTexts = Record<string, { en: Text; nb: Text }>;

const textOf = (given: Given): Text =>
  typeof given === 'string'
    ? Object.assign((values: never, _: Formats, style: Style) => fill(given, values, style), {
        template: given,
      })
    : given;

/**
 * Gives the server's reasons their Bokmål texts. The English text is the server's own, unless `en`
 * has a better one for a page: one that names no API field, id or flag.
 */
export function translate<Reasons extends Declared>(
  reasons: Reasons,
  { nb, en = {} }: { nb: NoInfer<Texts<Reasons>>; en?: NoInfer<Partial<Texts<Reasons>>> },
): ReasonTexts {
  const entries = Object.entries(nb as Record<string, Given>).map(([code, bokmal]) => {
    const english = (en[code] ?? reasons[code].wording) as Given;
    return [code, { en: textOf(english), nb: textOf(bokmal) }] as const;
  });
  return Object.fromEntries(entries);
}

export const quoted = (text: string): string => `«${text}»`;

export const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;
