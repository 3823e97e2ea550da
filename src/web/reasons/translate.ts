import type { Formats } from '../language/formats';

type Declared = Record<string, (values: never) => { message: string }>;

type Texts<Reasons extends Declared> = {
  [Code in keyof Reasons]: (values: Parameters<Reasons[Code]>[0], formats: Formats) => string;
};

type Text = (values: never, formats: Formats) => string;

/** Each code's text in both languages. */
export type ReasonTexts = Record<string, { en: Text; nb: Text }>;

/**
 * Gives the server's reasons their Bokmål texts. The English text is the server's own, unless `en`
 * has a better one for a page: one that names no API field, id or flag.
 */
export function translate<Reasons extends Declared>(
  reasons: Reasons,
  { nb, en = {} }: { nb: NoInfer<Texts<Reasons>>; en?: NoInfer<Partial<Texts<Reasons>>> },
): ReasonTexts {
  const entries = Object.entries<Text>(nb).map(([code, bokmal]) => {
    const english: Text = en[code] ?? ((values) => reasons[code](values).message);
    return [code, { en: english, nb: bokmal }] as const;
  });
  return Object.fromEntries(entries);
}

export const quoted = (text: string): string => `«${text}»`;

export const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;
